package org.august.core.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.august.core.InvalidInputException;
import org.august.core.PValue;
import org.august.core.distribution.Probabilities;

/**
 * When a test counts as significant, and when a difference is too small to matter.
 *
 * @param alpha the level, between 0 and 1
 * @param adjustment how p-values are adjusted before they are held against the level
 * @param minGap a difference whose gap is surely under this is negligible; from 0, for no minimum, to below 1. Since 1.1.
 */
public record Criterion(double alpha, Adjustment adjustment, double minGap) {

    /** Level 0.05, with Holm's adjustment. */
    public static final Criterion DEFAULT = new Criterion(0.05, Adjustment.HOLM);

    /** Checks the level and the minimum gap. */
    public Criterion {
        Objects.requireNonNull(adjustment, "adjustment");
        if (!(alpha > 0 && alpha < 1)) {
            throw new InvalidInputException(
                    "The significance level is " + alpha + ". Choose one above 0 and below 1, such as 0.05.");
        }
        if (!(minGap >= 0 && minGap < 1)) {
            throw new InvalidInputException("The minimum gap is " + minGap + ". Choose a share of at least 0 and below"
                    + " 1, such as 0.05 for 5 percentage points.");
        }
    }

    /** Makes a criterion with no minimum gap. */
    public Criterion(double alpha, Adjustment adjustment) {
        this(alpha, adjustment, 0);
    }

    /**
     * Returns this criterion with a minimum gap, such as 0.05 for 5 percentage points, or 0 for none.
     *
     * @throws InvalidInputException unless it is at least 0 and below 1
     * @since 1.1
     */
    public Criterion withMinGap(double newMinGap) {
        return new Criterion(alpha, adjustment, newMinGap);
    }

    /** Returns the smallest level that the p-value of one among so many tests may have to reach. */
    public double smallestLevel(int tests) {
        return alpha / adjustment.factor(1, Math.max(1, tests));
    }

    /** Adjusts the p-values of a family of tests and returns their verdicts, in the same order. */
    public List<Verdict> verdicts(List<PValue> family) {
        int tests = family.size();
        Integer[] ascending = new Integer[tests];
        Arrays.setAll(ascending, test -> test);
        Arrays.sort(
                ascending,
                Comparator.<Integer>comparingDouble(test -> family.get(test).value())
                        .thenComparingDouble(test -> family.get(test).log10()));

        // Adjusted p-values must keep the order of the raw ones. Benjamini-Hochberg takes a running minimum from the
        // largest down for that, and the other methods a running maximum from the smallest up.
        boolean stepsUp = adjustment == Adjustment.BENJAMINI_HOCHBERG;
        Verdict[] verdicts = new Verdict[tests];
        double value = stepsUp ? 1 : 0;
        double log10 = stepsUp ? 0 : Double.NEGATIVE_INFINITY;
        for (int step = 0; step < tests; step++) {
            int rank = stepsUp ? tests - step : step + 1;
            PValue p = family.get(ascending[rank - 1]);
            double factor = adjustment.factor(rank, tests);
            double scaledLog10 = Math.min(0, p.log10() + Math.log10(factor));
            double scaled = p.value() > Double.MIN_NORMAL
                    ? Math.min(1, p.value() * factor)
                    : Math.max(p.value(), Math.pow(10, scaledLog10));
            value = stepsUp ? Math.min(value, scaled) : Math.max(value, scaled);
            log10 = stepsUp ? Math.min(log10, scaledLog10) : Math.max(log10, scaledLog10);
            verdicts[ascending[rank - 1]] = new Verdict(
                    Probabilities.withoutRoundingError(value), log10, Probabilities.isAtMost(value, alpha), minGap);
        }
        return List.of(verdicts);
    }
}
