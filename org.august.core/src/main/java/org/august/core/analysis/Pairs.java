package org.august.core.analysis;

import java.util.Arrays;
import java.util.Optional;
import org.august.core.data.Observations;
import org.august.core.outcome.PairChanges;

/** Matches the rows of two samples by their units, where those are pairs. */
final class Pairs {
    private Pairs() {}

    /** Compares rows that all have a value. Empty if there is no pair, or a unit has several observations in a sample. */
    static Optional<PairChanges> changes(Observations x, Observations y) {
        int units = 1 + Math.max(lastUnit(x), lastUnit(y));
        return valueByUnit(x, units)
                .flatMap(inX -> valueByUnit(y, units).map(inY -> changes(inX, inY)))
                .filter(changes -> changes.pairs() > 0);
    }

    private static PairChanges changes(double[] x, double[] y) {
        long rose = 0;
        long fell = 0;
        long equal = 0;
        for (int unit = 0; unit < x.length; unit++) {
            rose += y[unit] > x[unit] ? 1 : 0;
            fell += y[unit] < x[unit] ? 1 : 0;
            equal += y[unit] == x[unit] ? 1 : 0;
        }
        return new PairChanges(rose + fell + equal, rose, fell);
    }

    private static int lastUnit(Observations rows) {
        return Arrays.stream(rows.units()).max().orElse(0);
    }

    /** NaN stands for a unit that the sample lacks. */
    private static Optional<double[]> valueByUnit(Observations rows, int units) {
        double[] values = new double[units];
        Arrays.fill(values, Double.NaN);
        for (int row = 0; row < rows.values().length; row++) {
            int unit = rows.units()[row];
            if (rows.counts()[row] > 1 || !Double.isNaN(values[unit])) {
                return Optional.empty();
            }
            values[unit] = rows.values()[row];
        }
        return Optional.of(values);
    }
}
