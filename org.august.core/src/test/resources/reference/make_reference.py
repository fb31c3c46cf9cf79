"""Recomputes the JSON files beside it from their inputs, independently of the Java code.

Without arguments it prints each field's largest difference, and fails if one is beyond the
file's tolerance. With --write it first stores its own values for the fields that a case lacks,
so a new case needs only its inputs.

The statistic is Algorithms 1 and 2 of Brown and Zhang (arXiv 2109.14013), in exact rational
arithmetic. The rule for ties and the limiting distribution are those of docs/method.md.
"""

import argparse
import cmath
import json
import sys
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Sequence
from fractions import Fraction
from functools import cache
from itertools import product
from math import comb, inf, log, pi, prod
from pathlib import Path
from typing import Any

import numpy as np
from scipy import integrate, linalg, optimize, special, stats

Case = dict[str, Any]
# How many values of one sample lie in each group of equal pooled values, from low to high.
Counts = Sequence[int]


def tie_groups(x: Sequence[float], y: Sequence[float]) -> tuple[Counts, Counts]:
    in_x, in_y = Counter(x), Counter(y)
    values = sorted(in_x | in_y)
    return [in_x[value] for value in values], [in_y[value] for value in values]


@cache
def augmented_cdf(below: int, tied: int, size: int, depth: int) -> list[Fraction]:
    """The cell probabilities of one value, averaged over every way of breaking its ties."""
    r = 2 ** (depth + 1) - 1
    ways = [0] * 2**depth
    for rank, k in product(range(below, below + tied + 1), range(r + 1)):
        ways[k // 2] += comb(rank, k) * comb(size - rank, r - k)
    return [Fraction(count, comb(size, r) * (tied + 1)) for count in ways]


def cells(own: Counts, other: Counts, depth: int) -> list[Fraction]:
    total = [Fraction(0)] * 2**depth
    below = 0
    for count, tied in zip(own, other):
        if count:
            one_value = augmented_cdf(below, tied, sum(other), depth)
            total = [so_far + count * p for so_far, p in zip(total, one_value)]
        below += tied
    return [cell / sum(own) for cell in total]


@cache
def signs(depth: int) -> Any:
    """Sylvester's Hadamard matrix without its first row: one row for each symmetry."""
    return linalg.hadamard(2**depth)[1:].tolist()


def symmetries(probabilities: list[Fraction], depth: int) -> list[Any]:
    return [sum(sign * p for sign, p in zip(row, probabilities)) for row in signs(depth)]


def august(x: Counts, y: Counts, depth: int) -> Case:
    p_x, p_y = cells(x, y, depth), cells(y, x, depth)
    s_x, s_y = symmetries(p_x, depth), symmetries(p_y, depth)
    s = -sum(a * b for a, b in zip(s_x, s_y))
    return {"statistic": s, "cellsX": p_x, "cellsY": p_y, "symmetriesX": s_x, "symmetriesY": s_y}


def statistic(case: Case) -> Case:
    return august(*tie_groups(case["x"], case["y"]), case["depth"])


def exact_p(case: Case) -> Case:
    """The share of all relabellings of the pooled values whose statistic is at least as large."""
    observed = statistic(case)
    pooled = [a + b for a, b in zip(*tie_groups(case["x"], case["y"]))]
    size_x = len(case["x"])
    hits = 0
    for x in product(*(range(size + 1) for size in pooled)):
        if sum(x) == size_x:
            y = [size - count for size, count in zip(pooled, x)]
            if august(x, y, case["depth"])["statistic"] >= observed["statistic"]:
                hits += prod(map(comb, pooled, x))
    p = Fraction(hits, comb(sum(pooled), size_x))
    return observed | {"exactPValue": p, "exactPFraction": str(p)}


def multivariate(case: Case) -> Case:
    def around(sample: list[list[float]]) -> Any:
        mean, precision = np.mean(sample, axis=0), linalg.inv(np.cov(sample, rowvar=False))
        # Squared Mahalanobis distances, which have the ranks of the distances.
        x, y = ([(row - mean) @ precision @ (row - mean) for row in case[key]] for key in "xy")
        return august(*tie_groups(x, y), case["depth"])["statistic"]

    around_x, around_y = around(case["x"]), around(case["y"])
    return {"aroundX": around_x, "aroundY": around_y, "statistic": max(around_x, around_y)}


def limit_weights(depth: int, groups: list[int] | None) -> Any:
    """The positive eigenvalues of the integral of g g^T over [0, 1], largest first.

    g(u) is the vector of symmetry statistics of a value at quantile u of an infinite sample.
    """
    r = 2 ** (depth + 1) - 1
    k = np.arange(r + 1)[:, None]
    if groups is None:
        # Gauss-Legendre quadrature is exact here, as g g^T is a polynomial of degree 2r.
        nodes, widths = special.roots_sh_legendre(r + 1)
        binomials = stats.binom.pmf(k, r, nodes)
    else:
        # Each binomial probability is replaced by its mean over the tie group's share of [0, 1].
        edges = np.cumsum([0, *groups]) / sum(groups)
        widths = np.diff(edges)
        binomials = np.diff(special.betainc(k + 1, r - k + 1, edges)) / (r + 1) / widths
    g = np.repeat(signs(depth), 2, axis=1) @ binomials
    rank = min(len(g), len(widths) - 1)
    return linalg.eigvalsh((g * widths) @ g.T)[::-1][:rank]


def log_tail(weights: Any, q: float) -> float:
    """log P(sum of weights * chi-squared(1) > q), by inverting the moment-generating function.

    The path of integration leaves the saddle point at 60 degrees to the real axis. There the
    integrand decays exponentially, so the result keeps its relative accuracy far into the tail.
    """

    def exponent(s: complex) -> complex:
        return complex(-np.log(1 - 2 * weights * s).sum() / 2 - s * q - cmath.log(s))

    def slope(s: float) -> float:
        return float((weights / (1 - 2 * weights * s)).sum() - q - 1 / s)

    pole = 1 / (2 * weights[0])
    saddle = optimize.brentq(slope, 1e-12 * pole, (1 - 1e-12) * pole)
    peak = exponent(saddle).real
    step = cmath.rect(min(saddle, pole - saddle), pi / 3)
    area, _ = integrate.quad(
        lambda t: (cmath.exp(exponent(saddle + t * step) - peak) * step).imag, 0, inf, epsabs=0
    )
    return peak + log(area / pi)


def limit(case: Case) -> Case:
    weights = limit_weights(case["depth"], case["tieGroups"])
    return {
        "weights": weights.tolist(),
        "critical05": optimize.brentq(lambda q: log_tail(weights, q) - log(0.05), 1e-3, 100),
        "tail": [
            {"q": point["q"], "log10P": log_tail(weights, point["q"]) / log(10)}
            for point in case["tail"]
        ],
    }


# For each file, what computes a case and the tolerance, which is relative for values beyond 1.
FILES: dict[str, tuple[Callable[[Case], Case], float]] = {
    "statistic.json": (statistic, 1e-12),
    "exact-p.json": (exact_p, 1e-12),
    "multivariate.json": (multivariate, 1e-10),
    "limit.json": (limit, 1e-6),
}


def differences(field: str, stored: Any, computed: Any) -> Iterator[tuple[str, float]]:
    """The difference at each computed number. It is infinite where the shapes do not match."""
    if isinstance(computed, dict) and isinstance(stored, dict):
        for key, value in computed.items():
            yield from differences(key, stored.get(key), value)
    elif isinstance(computed, list) and isinstance(stored, list) and len(stored) == len(computed):
        for pair in zip(stored, computed):
            yield from differences(field, *pair)
    elif isinstance(stored, (int, float)):
        difference = abs(stored - float(computed)) / max(1, abs(stored))
        yield field, inf if np.isnan(difference) else difference
    else:
        yield field, 0 if stored == computed else inf


def completed(stored: Any, computed: Any) -> Any:
    """What is stored, with the computed values where it has none."""
    if isinstance(stored, dict):
        return stored | {key: completed(stored.get(key), value) for key, value in computed.items()}
    if isinstance(stored, list):
        return [completed(*pair) for pair in zip(stored, computed, strict=True)]
    return computed if stored is None else stored


def check(path: Path, write: bool) -> bool:
    compute, tolerance = FILES[path.name]
    cases = json.loads(path.read_text())
    computed = [compute(case) for case in cases]
    if write:
        cases = completed(cases, computed)
        lines = ",\n".join(json.dumps(case, default=float) for case in cases)
        path.write_text(f"[\n{lines}\n]\n")
    largest: dict[str, float] = defaultdict(float)
    for field, difference in differences(path.name, cases, computed):
        largest[field] = max(largest[field], difference)
    for field, difference in largest.items():
        verdict = "" if difference <= tolerance else f"  FAILED: the tolerance is {tolerance}"
        print(f"{path.name:18} {field:15} {difference:.1e}{verdict}")
    return max(largest.values(), default=inf) <= tolerance


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--write", action="store_true", help="fill in the fields that cases lack")
    write = parser.parse_args().write
    passed = [check(Path(__file__).with_name(name), write) for name in FILES]
    sys.exit(0 if all(passed) else 1)
