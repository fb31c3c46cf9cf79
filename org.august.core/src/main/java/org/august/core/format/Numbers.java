package org.august.core.format;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;

/** Writes numbers for people, in ASCII and the same in every locale. */
public final class Numbers {
    private static final int MOST_DECIMALS = 12;

    /** Two percentages are written finely enough to be this many units of their last digit apart. */
    private static final int UNITS_APART = 3;

    private Numbers() {}

    /** A value with every digit that it needs and no more, such as 16, 0.25, 1,250,000, 3e-9 or infinity. */
    public static String number(double value) {
        if (Double.isInfinite(value)) {
            return value > 0 ? "infinity" : "-infinity";
        }
        return write(BigDecimal.valueOf(value));
    }

    /** A value rounded to so many significant digits. */
    public static String number(double value, int digits) {
        return Double.isInfinite(value)
                ? number(value)
                : write(BigDecimal.valueOf(value).round(new MathContext(digits)));
    }

    /** A count, such as 1,250. */
    public static String count(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    /** A count with its noun, such as "1 pair" or "1,250 pairs". */
    public static String count(long count, String noun) {
        return count(count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** A share as a whole percentage, with decimals only where it would otherwise pass for none or all. */
    public static String percent(long count, long total) {
        return percent(count, total, 0);
    }

    /** Two shares as percentages, with the decimals that it takes to tell them apart. */
    public static List<String> percents(long count, long total, long otherCount, long otherTotal) {
        double points = 100 * Math.abs((double) count / total - (double) otherCount / otherTotal);
        int decimals = 0;
        while (points > 0 && points < UNITS_APART && decimals < MOST_DECIMALS) {
            points *= 10;
            decimals++;
        }
        return List.of(percent(count, total, decimals), percent(otherCount, otherTotal, decimals));
    }

    /**
     * A p-value to two significant digits, such as 0.034 or 8.9e-2312.
     *
     * @param log10 its logarithm, which is used where the value is too small for a double
     */
    public static String pValue(double value, double log10) {
        if (value >= 1e-4) {
            return number(value, 2);
        }
        long exponent = (long) Math.floor(log10);
        long tenths = Math.round(10 * Math.pow(10, log10 - exponent));
        return tenths == 100 ? "1.0e" + (exponent + 1) : tenths / 10 + "." + tenths % 10 + "e" + exponent;
    }

    /** A share as a percentage with at least so many decimals, unless it is none or all. */
    public static String percent(long count, long total, int decimals) {
        if (count == 0 || count == total) {
            return count == 0 ? "0%" : "100%";
        }
        BigDecimal percent = BigDecimal.valueOf(count)
                .movePointRight(2)
                .divide(BigDecimal.valueOf(total), decimals, RoundingMode.HALF_UP);
        boolean noneOrAll = percent.signum() == 0 || percent.intValue() == 100;
        return noneOrAll ? percent(count, total, decimals + 1) : percent.toPlainString() + "%";
    }

    /** A difference of shares in percentage points, to two significant digits: "31" for 0.312, "0.4" for 0.004. */
    public static String points(double share) {
        return write(BigDecimal.valueOf(share).movePointRight(2).round(new MathContext(2)));
    }

    /** An interval of shares in percentage points, rounded outwards to two digits of its upper end: "4 to 36". */
    public static String pointsInterval(double lower, double upper) {
        BigDecimal to = BigDecimal.valueOf(upper).movePointRight(2).round(new MathContext(2, RoundingMode.CEILING));
        int decimals = Math.max(0, to.scale() - to.precision() + 2);
        return write(BigDecimal.valueOf(lower).movePointRight(2).setScale(decimals, RoundingMode.FLOOR)) + " to "
                + write(to);
    }

    /** A share that the user chose, in percentage points with all its digits and the unit, such as "2.5 points". */
    public static String exactPoints(double share) {
        return withUnit(
                write(BigDecimal.valueOf(share).round(MathContext.DECIMAL32).movePointRight(2)));
    }

    /** A number of percentage points followed by "point" or "points". */
    public static String withUnit(String points) {
        return points + (points.equals("1") ? " point" : " points");
    }

    private static String write(BigDecimal value) {
        BigDecimal digits = value.stripTrailingZeros();
        int exponent = digits.precision() - digits.scale() - 1;
        if (exponent < -5 || exponent >= 15) {
            return digits.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
        }
        // Four digits stay together, as they may be a year.
        return exponent < 4
                ? digits.toPlainString()
                : String.format(Locale.ROOT, "%,." + Math.max(0, digits.scale()) + "f", digits);
    }
}
