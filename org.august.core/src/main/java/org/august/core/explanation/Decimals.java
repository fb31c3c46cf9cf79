package org.august.core.explanation;

import java.util.stream.DoubleStream;
import org.august.core.format.Numbers;

/** Finds the numbers that people like to read: those with few decimal digits. */
final class Decimals {
    /** The most significant digits that a value is likely to have been measured to. */
    static final int MOST_DIGITS = 9;

    /** A number with at most this many significant digits is short enough to quote as it is. */
    static final int FEW_DIGITS = 4;

    /** The relative error of a number that has been through single precision. */
    private static final double SINGLE_PRECISION = Math.ulp(1f);

    /** The powers of ten that a double holds exactly. */
    private static final double[] POWERS =
            DoubleStream.iterate(1, power -> 10 * power).limit(23).toArray();

    /** Whole numbers below this are exact in a double, and stay so when rounded or increased by 1. */
    static final double MOST_UNITS = 1e15;

    private Decimals() {}

    /** Whether a value is a fraction with more digits than anyone wants to read. */
    static boolean isLong(double value) {
        return value != Math.rint(value) && round(value, MOST_DIGITS) != value;
    }

    /**
     * A value as a sentence names it. A long fraction is shortened, as in "about 0.3333", unless it is so near the short
     * number that its last digits are what sets it apart, as with 0.30000000000000004.
     */
    static String name(double value) {
        double rounded = round(value, FEW_DIGITS);
        boolean shorten = isLong(value) && Math.abs(value - rounded) > SINGLE_PRECISION * Math.abs(value);
        return shorten ? "about " + Numbers.number(rounded) : Numbers.number(value);
    }

    /** The double nearest to a whole number of units of 10<sup>exponent</sup>. */
    static double of(double units, int exponent) {
        if (Math.abs(exponent) >= POWERS.length) {
            return Double.parseDouble((long) units + "e" + exponent);
        }
        return 0.0 + (exponent >= 0 ? units * POWERS[exponent] : units / POWERS[-exponent]);
    }

    /** The value in units of 10<sup>exponent</sup>. */
    static double units(double value, int exponent) {
        if (Math.abs(exponent) >= POWERS.length) {
            return value / of(1, exponent);
        }
        return exponent >= 0 ? value / POWERS[exponent] : value * POWERS[-exponent];
    }

    /** The place of a positive value's leading digit: 2 for 345, and -1 for 0.5. */
    static int exponent(double value) {
        return (int) Math.floor(Math.log10(value));
    }

    /** The value rounded to so many significant digits. */
    static double round(double value, int digits) {
        if (value == 0 || !Double.isFinite(value)) {
            return value;
        }
        int exponent = exponent(Math.abs(value)) - digits + 1;
        double units = Math.rint(units(value, exponent));
        return Double.isFinite(units) ? of(units, exponent) : value;
    }

    /** The number with the fewest digits that is above {@code low} and at most {@code high}. */
    static double roundestAbove(double low, double high) {
        if (low < 0 && high >= 0) {
            return 0;
        }
        double from = low == Double.NEGATIVE_INFINITY ? high - Math.abs(high) / 100 : low;
        double width = high - from;
        if (!(width > 0 && Double.isFinite(width))) {
            return high;
        }
        int coarsest = exponent(width) + 1;
        for (int exponent = coarsest; exponent >= coarsest - 1; exponent--) {
            double middle = Math.rint(units(from + width / 2, exponent));
            if (!(Math.abs(middle) < MOST_UNITS)) {
                break;
            }
            double candidate = of(middle, exponent);
            if (candidate <= from) {
                candidate = of(middle + 1, exponent);
            }
            if (candidate > from && candidate <= high) {
                return candidate;
            }
        }
        return high;
    }

    /**
     * A lower bound that includes {@code value} and excludes the next smaller value. It is the value itself if that is
     * short, since a number from the data reads best, and otherwise the roundest number between the two.
     */
    static double lowerBound(double neighbour, double value) {
        double roundest = roundestAbove(neighbour, value);
        double gap = value - neighbour;
        if (roundest == value || !Double.isFinite(gap)) {
            return roundest;
        }
        int exponent = exponent(gap) - 1;
        boolean brief = value == Math.rint(value) || round(value, FEW_DIGITS) == value;
        return brief && of(Math.rint(units(value, exponent)), exponent) == value ? value : roundest;
    }

    /** An upper bound that includes {@code value} and excludes the next larger value. */
    static double upperBound(double value, double neighbour) {
        return 0.0 - lowerBound(-neighbour, -value);
    }
}
