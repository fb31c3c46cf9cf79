package org.august.core.diagnostics;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.august.core.Sample;

/**
 * Decides whether two neighbouring values of a column are one number that was computed or stored in two ways. Being
 * close is not enough, since timestamps a millisecond apart agree to twelve digits. Each rule asks for a trace of
 * floating-point arithmetic, and two whole numbers are never the same.
 */
final class RoundOffRule {

    /** Values further apart than this share of their size differ even in single precision. */
    private static final double SINGLE_PRECISION = 0x1p-22;
    /** A short calculation is off by a few units in the last place of a double. */
    private static final int MOST_ULPS = 8;
    /** Half a microsecond. Epoch seconds have so many digits that a real microsecond is only four units there. */
    private static final double LARGEST_ERROR = 5e-7;
    /** Spreadsheets and R write 15 digits, which moves a value by up to this share. */
    private static final double PRINTING_ERROR = 5e-15;
    /** A value that needs more digits than this was computed, and not typed or read off an instrument. */
    private static final int MOST_TYPED_DIGITS = 13;
    /** Sums and differences of decimals miss the right decimal by less than this share of its last place. */
    private static final double GRID_TOLERANCE = 5e-9;
    /** The most digits that a decimal can have for that error to be told from the double's own. */
    private static final int MOST_GRID_DIGITS = 9;
    /** What is left when equal numbers cancel has only a few significant bits. */
    private static final int MOST_BITS_AFTER_CANCELLING = 10;

    private final boolean allPrintedFloats;
    /** The decimal place, such as 0.01, of which every value is a multiple but for round-off; 0 if there is none. */
    private final double gridStep;

    RoundOffRule(List<Sample> samples, double largest) {
        this.allPrintedFloats = samples.stream().allMatch(RoundOffRule::arePrintedFloats);
        this.gridStep = gridStep(samples, largest);
    }

    /** A quick test that all pairs pass which could be the same, given the column's largest magnitude. */
    static boolean areClose(double lower, double upper, double largest) {
        double distance = upper - lower;
        return (distance <= SINGLE_PRECISION * Math.abs(upper) && distance < Double.POSITIVE_INFINITY)
                || Math.max(-lower, upper) <= GRID_TOLERANCE * largest;
    }

    /** Returns whether two values that {@link #areClose} are the same number. */
    boolean areSame(double lower, double upper) {
        if (lower == Math.rint(lower) && upper == Math.rint(upper)) {
            return false;
        }
        double distance = upper - lower;
        if (distance <= MOST_ULPS * Math.ulp(upper) && distance < LARGEST_ERROR) {
            return true;
        }
        if (isNormalFloat(upper) && (float) lower == (float) upper) {
            if (allPrintedFloats || isWidenedFloat(lower) || isWidenedFloat(upper)) {
                return true;
            }
        }
        return gridStep > 0 && Math.rint(lower / gridStep) == Math.rint(upper / gridStep);
    }

    private static boolean isNormalFloat(double value) {
        return Math.abs(value) >= Float.MIN_NORMAL && Math.abs(value) <= Float.MAX_VALUE;
    }

    /** Whether a value is a float written with the digits of a double, such as 0.30000001192092896. */
    private static boolean isWidenedFloat(double value) {
        return Math.abs(value - (float) value) <= PRINTING_ERROR * Math.abs(value) && isComputed((float) value);
    }

    private static boolean isComputed(double value) {
        return digits(value) > MOST_TYPED_DIGITS;
    }

    /** Returns the number of significant digits that it takes to write a finite value. */
    static int digits(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().precision();
    }

    /**
     * Whether every value is some float, written to any number of digits: 0.3, 0.30000001 or 0.300000012. A column that
     * really has eight or more digits soon shows a value that is not.
     */
    private static boolean arePrintedFloats(Sample sample) {
        for (int i = 0; i < sample.distinctCount(); i++) {
            double value = sample.distinctValue(i);
            if (isNormalFloat(value) && value != (float) value) {
                BigDecimal printed = new BigDecimal((float) value).round(new MathContext(digits(value)));
                if (Math.abs(printed.doubleValue() - value) > PRINTING_ERROR * Math.abs(value)) {
                    return false;
                }
            }
        }
        return true;
    }

    private static double gridStep(List<Sample> samples, double largest) {
        double magnitude = Math.ceil(Math.log10(largest));
        for (int digits = 0; digits <= MOST_GRID_DIGITS; digits++) {
            double step = Math.pow(10, magnitude - digits);
            if (step <= 1 && samples.stream().allMatch(sample -> fitsGrid(sample, step))) {
                return step;
            }
        }
        return 0;
    }

    private static boolean fitsGrid(Sample sample, double step) {
        for (int i = 0; i < sample.distinctCount(); i++) {
            double value = sample.distinctValue(i);
            if (Double.isFinite(value) && !isOnGrid(value, step)) {
                return false;
            }
        }
        return true;
    }

    private static boolean isOnGrid(double value, double step) {
        double multiple = Math.rint(value / step) * step;
        double error = Math.abs(value - multiple);
        if (error <= 2 * Math.ulp(value)) {
            return true;
        }
        return error <= GRID_TOLERANCE * step
                && error < LARGEST_ERROR
                && isComputed(value)
                && (multiple != 0 || isLeftByCancelling(value));
    }

    /** Tells a zero that went wrong, such as 0.1 + 0.2 - 0.3, from a value that is really tiny, such as a p-value. */
    private static boolean isLeftByCancelling(double value) {
        double leadingBits = Math.scalb(value, MOST_BITS_AFTER_CANCELLING - 1 - Math.getExponent(value));
        return Math.abs(leadingBits - Math.rint(leadingBits)) <= PRINTING_ERROR * Math.abs(leadingBits);
    }
}
