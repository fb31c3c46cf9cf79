package org.august.core.text;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import org.august.core.naming.Quoting;

/**
 * A column's values that lie below or above a limit. They are read as minus or plus infinity, so that they tie beyond
 * the measured values. That ranks them correctly only if no measured value lies beyond a limit, in either sample.
 */
public final class Censoring {
    private final Tail below = new Tail(1, "below");
    private final Tail above = new Tail(-1, "above");

    /** Starts with no values. */
    public Censoring() {}

    /** Joins the columns that are compared with each other, such as those of one name in two tables. */
    public static Censoring of(Collection<Censoring> columns) {
        Censoring all = new Censoring();
        for (Censoring column : columns) {
            all.below.addAll(column.below);
            all.above.addAll(column.above);
        }
        return all;
    }

    /** Takes a value that was measured. NaN is ignored. */
    public void addMeasured(double value) {
        below.addMeasured(value);
        above.addMeasured(value);
    }

    /** Counts a cell, whose bound is NaN if it gives none, and returns the value that stands for it. */
    double add(Limit limit, double bound, String cell) {
        (limit.below() ? below : above).add(bound, limit.inclusive(), cell);
        return limit.below() ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }

    /** The cell that stands for all the values below a limit, such as {@code <0.5}; empty if there are none. */
    public String lowerLimit() {
        return below.widest;
    }

    /** The cell that stands for all the values above a limit; empty if there are none. */
    public String upperLimit() {
        return above.widest;
    }

    /** Says why the values cannot be ranked, and what to do; empty if they can. The column must then be skipped. */
    public Optional<String> conflict(String column) {
        if (below.reach > -above.reach) {
            return Optional.of("Column " + Quoting.cell(column) + " has both " + Quoting.cell(below.widest) + " and "
                    + Quoting.cell(above.widest) + ", which overlap and so cannot be ranked. Correct one of them.");
        }
        return below.conflict(column).or(() -> above.conflict(column));
    }

    /** Says how the values were ranked; empty if there are none, or if they cannot be. */
    public Optional<String> note(String column) {
        if (below.count + above.count == 0 || conflict(column).isPresent()) {
            return Optional.empty();
        }
        String both = below.count > 0 && above.count > 0 ? ", and " : "";
        return Optional.of("In column " + Quoting.cell(column) + ", " + below.phrase() + both + above.phrase() + ".");
    }

    /** One end of the column. The upper end's values are negated, so that both ends can be treated as lower ones. */
    private static final class Tail {
        private final int sign;
        private final String side;
        private long count;
        private String widest = "";
        /** The highest value that a censored cell can have. */
        private double reach = Double.NEGATIVE_INFINITY;

        private double leastMeasured = Double.POSITIVE_INFINITY;

        Tail(int sign, String side) {
            this.sign = sign;
            this.side = side;
        }

        void addMeasured(double value) {
            if (sign * value < leastMeasured) {
                leastMeasured = sign * value;
            }
        }

        void add(double bound, boolean inclusive, String cell) {
            count++;
            widen(inclusive ? sign * bound : Math.nextDown(sign * bound), cell);
        }

        void addAll(Tail other) {
            count += other.count;
            leastMeasured = Math.min(leastMeasured, other.leastMeasured);
            widen(other.reach, other.widest);
        }

        private void widen(double otherReach, String cell) {
            if (otherReach > reach) {
                reach = otherReach;
                widest = cell;
            } else if (widest.isEmpty()) {
                widest = cell;
            }
        }

        Optional<String> conflict(String column) {
            if (count == 0 || leastMeasured > reach) {
                return Optional.empty();
            }
            double value = sign * leastMeasured;
            String measured = Double.isFinite(value)
                    ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                    : String.valueOf(value);
            return Optional.of("Column " + Quoting.cell(column) + " has both " + Quoting.cell(widest)
                    + " and the measured value " + measured + ", so it is not known which is larger. Write every value "
                    + side + " that limit as " + Quoting.cell(widest) + ", in both samples: they then tie.");
        }

        String phrase() {
            if (count == 0) {
                return "";
            }
            return count == 1
                    ? Quoting.cell(widest) + " ranks " + side + " every measured value"
                    : String.format(
                            Locale.ROOT,
                            "%,d values such as %s tie %s every measured value",
                            count,
                            Quoting.cell(widest),
                            side);
        }
    }
}
