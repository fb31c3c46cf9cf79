package org.august.core.power;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.august.core.Symmetry;
import org.august.core.explanation.RankedSymmetry;
import org.august.core.statistic.Depths;

/** How two populations differ, as the test sees it at each depth. */
record PopulationDifference(Strata strata) {
    private static final int DEEPEST = 6;
    private static final double ROUNDING_ERROR = 1e-12;

    /** S is usually several times the square of Kolmogorov's distance. Under this share of it, a depth is blind. */
    private static final double BLIND_SHARE = 0.01;

    boolean isNone() {
        return strata.distance() <= ROUNDING_ERROR;
    }

    /** The population symmetries, the most important first. */
    List<PopulationSymmetry> symmetries(int depth) {
        double[] x = Influence.of(strata, depth).symmetries();
        double[] y = Influence.of(strata.swapped(), depth).symmetries();
        List<Symmetry> symmetries = new ArrayList<>();
        for (int j = 0; j < x.length; j++) {
            symmetries.add(new Symmetry(j + 1, withoutNoise(x[j]), withoutNoise(y[j]), 0, 1));
        }
        return RankedSymmetry.rank(symmetries).stream()
                .map(ranked -> new PopulationSymmetry(
                        ranked.rank(),
                        ranked.symmetry().index(),
                        ranked.pattern(),
                        ranked.name(),
                        ranked.symmetry().x(),
                        ranked.symmetry().y(),
                        ranked.share()))
                .toList();
    }

    double statistic(int depth) {
        return symmetries(depth).stream()
                .mapToDouble(PopulationSymmetry::contribution)
                .sum();
    }

    boolean isVisibleAt(int depth) {
        return statistic(depth) > BLIND_SHARE * strata.distance() * strata.distance();
    }

    OptionalInt firstDepthThatSeesIt() {
        return IntStream.rangeClosed(1, DEEPEST).filter(this::isVisibleAt).findFirst();
    }

    /** The mean statistic of two samples of these sizes, either of which may be infinite, from one population. */
    double chanceStatistic(int depth, double sizeX, double sizeY) {
        Strata pooled = strata.pooled((1 / sizeY) / (1 / sizeX + 1 / sizeY));
        double[][] covariance = new AsymptoticAlternative(pooled, Depths.of(depth)).covariance(sizeX, sizeY);
        return IntStream.range(0, covariance.length / 2)
                .mapToDouble(j -> covariance[j][j])
                .sum();
    }

    private static double withoutNoise(double value) {
        return Math.abs(value) <= ROUNDING_ERROR ? 0 : value;
    }
}
