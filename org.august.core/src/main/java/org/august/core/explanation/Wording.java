package org.august.core.explanation;

import java.util.List;
import org.august.core.format.Numbers;

/**
 * Writes numbers for people, in ASCII and the same in every locale.
 *
 * @deprecated It served AUGUST's own front ends, and was not meant as API. There is no replacement.
 */
@Deprecated(since = "1.1")
public final class Wording {
    private Wording() {}

    /** A value with every digit that it needs and no more. */
    public static String number(double value) {
        return Numbers.number(value);
    }

    /** A value rounded to so many significant digits. */
    public static String number(double value, int digits) {
        return Numbers.number(value, digits);
    }

    /** A count, such as 1,250. */
    public static String count(long count) {
        return Numbers.count(count);
    }

    /** A share as a whole percentage, with decimals only where it would otherwise pass for none or all. */
    public static String percent(long count, long total) {
        return Numbers.percent(count, total);
    }

    /** A share as a percentage with at least so many decimals, unless it is none or all. */
    public static String percent(long count, long total, int decimals) {
        return Numbers.percent(count, total, decimals);
    }

    /** Two shares as percentages, with the decimals that it takes to tell them apart. */
    public static List<String> percents(long count, long total, long otherCount, long otherTotal) {
        return Numbers.percents(count, total, otherCount, otherTotal);
    }

    /** A p-value to two significant digits. The logarithm is used where the value is too small for a double. */
    public static String pValue(double value, double log10) {
        return Numbers.pValue(value, log10);
    }
}
