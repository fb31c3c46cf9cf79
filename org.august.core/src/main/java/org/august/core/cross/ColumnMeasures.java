package org.august.core.cross;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.ToLongFunction;
import org.august.core.Sample;
import org.august.core.cross.terms.PooledRows;
import org.august.core.outcome.ValueScale;

/** Counts each sample in the upper half and in the outer half of a column's pooled values, as near as ties allow. */
final class ColumnMeasures {
    /** A cut keeps this many digits, so that it stays close to a value of the data. */
    private static final int FEWEST_DIGITS = 3;

    private final PooledRows.Column column;
    private final ValueScale scale;
    private final double upperHalfFrom;
    private final double lowerQuartile;
    private final double upperQuartile;

    /** For a column that is not constant. */
    ColumnMeasures(PooledRows.Column column, ValueScale scale) {
        this.column = column;
        this.scale = scale;
        Sample pooled = Sample.union(List.of(column.x(), column.y()));
        long size = pooled.size();
        double median = pooled.valueAt(size / 2);
        long above = size - pooled.countAtMost(median);
        upperHalfFrom = roundDown(pooled.countBelow(median) >= above ? median : pooled.valueAt(size - above), pooled);
        lowerQuartile = roundDown(pooled.valueAt(size / 4), pooled);
        double upper = pooled.valueAt(size - 1 - size / 4);
        long notAbove = pooled.countAtMost(upper);
        upperQuartile = notAbove == size ? upper : 0 - roundest(-pooled.valueAt(notAbove), -upper);
    }

    private double roundDown(double value, Sample pooled) {
        long below = pooled.countBelow(value);
        return below == 0 ? value : roundest(pooled.valueAt(below - 1), value);
    }

    /** The number with the fewest digits that is above one value and at most the next, and so cuts the data alike. */
    private double roundest(double previous, double value) {
        if (scale.type() != ValueScale.Type.NUMBER || !Double.isFinite(previous + value)) {
            return value;
        }
        BigDecimal exact = BigDecimal.valueOf(value);
        for (int digits = FEWEST_DIGITS; digits < exact.precision(); digits++) {
            double rounded =
                    exact.round(new MathContext(digits, RoundingMode.FLOOR)).doubleValue();
            if (rounded > previous) {
                return rounded;
            }
        }
        return value;
    }

    Measure high(String name) {
        return measure(
                name + " is at least " + scale.name(upperHalfFrom),
                sample -> sample.size() - sample.countBelow(upperHalfFrom));
    }

    Measure atEnds(String name) {
        return measure(
                name + " is below " + scale.name(lowerQuartile) + " or above " + scale.name(upperQuartile),
                sample -> sample.countBelow(lowerQuartile) + sample.size() - sample.countAtMost(upperQuartile));
    }

    private Measure measure(String description, ToLongFunction<Sample> count) {
        return new Measure(
                description,
                (double) count.applyAsLong(column.x()) / (double) column.x().size(),
                (double) count.applyAsLong(column.y()) / (double) column.y().size());
    }
}
