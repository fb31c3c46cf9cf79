"""Prints the median milliseconds of a loop of SciPy's ks_2samp over columns.

Arguments: a file of big-endian doubles, how many of them are the first sample, and the number of
columns, which each sample holds one after the other.
"""

import statistics
import sys
import timeit

import numpy
from scipy.stats import ks_2samp


def main(path: str, first_size: int, columns: int) -> None:
    values = numpy.fromfile(path, dtype=">f8").astype(numpy.float64)
    pairs = list(zip(*(part.reshape(columns, -1) for part in numpy.split(values, [first_size]))))
    seconds = timeit.repeat(lambda: [ks_2samp(x, y) for x, y in pairs], number=1, repeat=5)
    print(1000 * statistics.median(seconds))


if __name__ == "__main__":
    main(sys.argv[1], int(sys.argv[2]), int(sys.argv[3]))
