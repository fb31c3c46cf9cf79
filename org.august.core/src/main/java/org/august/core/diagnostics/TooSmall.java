package org.august.core.diagnostics;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.august.core.Depth;
import org.august.core.Sample;
import org.august.core.distribution.Probabilities;
import org.august.core.format.Numbers;
import org.august.core.outcome.Caution;
import org.august.core.pvalue.SmallestPValue;
import org.august.core.report.Adjustment;
import org.august.core.report.Criterion;

/** Looks for samples so small that no difference between them, however large, could be significant. Thread-safe. */
public final class TooSmall {

    /** With more values than this in both samples, a test that cannot succeed lacks variety and not rows. */
    private static final int LARGEST_SMALL_SAMPLE = 20;
    /** With more distinct values than this, there are so many ways to split them that the rarest is rare enough. */
    private static final int MOST_DISTINCT_VALUES = 100;

    /** All that the smallest p-value depends on. */
    private record Margins(long smallerSize, List<Long> tieSizes) {}

    private final Depth depth;
    private final Criterion criterion;
    private final int tests;
    private final Map<Margins, Double> smallestPValues = new ConcurrentHashMap<>();

    /** Prepares to check a family of so many tests. */
    public TooSmall(Depth depth, Criterion criterion, int tests) {
        this.depth = depth;
        this.criterion = criterion;
        this.tests = tests;
    }

    /** Checks the test of one column. Two equal constants are not too few: they are alike. */
    public Optional<Caution> caution(Sample x, Sample y) {
        long smaller = Math.min(x.size(), y.size());
        if (smaller > LARGEST_SMALL_SAMPLE || Math.max(x.distinctCount(), y.distinctCount()) > MOST_DISTINCT_VALUES) {
            return Optional.empty();
        }
        Sample pooled = Sample.union(List.of(x, y));
        if (pooled.distinctCount() == 1) {
            return Optional.empty();
        }
        List<Long> tieSizes = IntStream.range(0, pooled.distinctCount())
                .mapToObj(pooled::distinctFrequency)
                .toList();
        double smallest = smallestPValues.computeIfAbsent(
                new Margins(smaller, tieSizes), margins -> SmallestPValue.of(depth, x, y));
        String values = pooled.distinctCount() < pooled.size() ? " values, tied as these are" : " values";
        return caution(smallest, Numbers.count(x.size()) + " and " + Numbers.count(y.size()) + values, "rows");
    }

    /** Checks any other permutation test: at best, only the observed split and its mirror image are so extreme. */
    public Optional<Caution> bySizes(long sizeX, long sizeY, String unit) {
        if (Math.max(sizeX, sizeY) > LARGEST_SMALL_SAMPLE) {
            return Optional.empty();
        }
        double splits = CombinatoricsUtils.binomialCoefficientDouble((int) (sizeX + sizeY), (int) sizeX);
        return caution((sizeX == sizeY ? 2 : 1) / splits, sizeX + " and " + sizeY + " " + unit, "rows");
    }

    /** Checks a test of units or pairs, given the smallest p-value that their relabelling allows. */
    public Optional<Caution> ofUnits(double smallest) {
        return caution(smallest, "so few independent units", "units, such as subjects or pairs");
    }

    private Optional<Caution> caution(double smallest, String sizes, String lacking) {
        String opening = "With " + sizes + ", the p-value cannot fall below " + Numbers.number(smallest, 2);
        String consequence = " That none was found says nothing. Collect more " + lacking;
        if (!Probabilities.isAtMost(smallest, criterion.alpha())) {
            return Optional.of(new Caution(
                    Caution.Kind.TOO_SMALL,
                    opening + ", so no difference can be significant at level " + Numbers.number(criterion.alpha())
                            + "." + consequence + "."));
        }
        // Under Benjamini and Hochberg's rule, many p-values can be significant together where none would be alone.
        double level = criterion.smallestLevel(tests);
        if (!Probabilities.isAtMost(smallest, level) && criterion.adjustment() != Adjustment.BENJAMINI_HOCHBERG) {
            return Optional.of(new Caution(
                    Caution.Kind.TOO_SMALL,
                    opening + ", but among " + Numbers.count(tests) + " tests the first difference must reach "
                            + Numbers.number(level, 2) + "." + consequence + ", or run fewer tests."));
        }
        return Optional.empty();
    }
}
