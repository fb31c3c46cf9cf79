package org.august.core.explanation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.august.core.outcome.CategoryCounts;
import org.august.core.outcome.Finding;
import org.august.core.outcome.Gap;
import org.august.core.outcome.Sampling;

/**
 * Says in which categories two samples differ. It is cheap to make, and works things out when they are asked for.
 *
 * @since 1.1
 */
public final class CategoryExplanation {
    /** A finding names up to this many categories, and stops once they carry this part of the gap. */
    private static final int MOST_NAMED = 3;

    private static final double MOST_OF_THE_GAP = 2.0 / 3;

    /** One category is named alone if it gives this part of the evidence of the best few. */
    private static final double RIVAL_EVIDENCE = 0.75;

    /** The level of the search for a category that is over twice as common, shared among categories and samples. */
    private static final double LEVEL = 0.05;

    private final CategoryCounts counts;
    private final Gap gap;
    private final long sizeX;
    private final long sizeY;
    private final ShareTests tests;

    private CategoryExplanation(CategoryCounts counts, Gap gap, Sampling sampling) {
        this.counts = counts;
        this.gap = gap;
        this.sizeX = counts.sizeX();
        this.sizeY = counts.sizeY();
        this.tests = new ShareTests(sizeX, sizeY, sampling);
    }

    /** Returns the explanation of two samples' counts, whose gap is over any set of the categories. */
    public static CategoryExplanation of(CategoryCounts counts, Gap gap, Sampling sampling) {
        return new CategoryExplanation(
                Objects.requireNonNull(counts, "counts"),
                Objects.requireNonNull(gap, "gap"),
                Objects.requireNonNull(sampling, "sampling"));
    }

    /** Returns the categories. The other methods take and give positions in this list. */
    public List<String> labels() {
        return counts.labels();
    }

    /** Returns the sum of one sample's counts, which with weights are scaled weights. */
    public long size(Side side) {
        return side.choose(sizeX, sizeY);
    }

    /** Returns one sample's count of some categories together. */
    public long count(List<Integer> categories, Side side) {
        long count = 0;
        for (int category : categories) {
            count += side.choose(counts.countX(category), counts.countY(category));
        }
        return count;
    }

    /** Returns one sample's share of some categories together, from 0 to 1. */
    public double share(List<Integer> categories, Side side) {
        return (double) count(categories, side) / size(side);
    }

    /** Returns whether the gap's interval lies below a minimum, and no category is significantly over twice as common. */
    public boolean isNegligible(double minGap) {
        return gap.upper() < minGap && overTwiceAsCommon().isEmpty();
    }

    /**
     * Returns the categories that a finding of a difference names, all of which are more common in the same sample. They
     * are one category if that gives most of the evidence, and else the few that carry most of the gap.
     */
    public List<Integer> highlighted() {
        Comparator<List<Integer>> byEvidence = Comparator.comparingDouble(this::evidence);
        // With two categories each gives the same evidence, and the rarer one tells more.
        List<Integer> one = categories()
                .map(List::of)
                .max(counts.labels().size() == 2 ? Comparator.comparingLong(only -> -pooled(only)) : byEvidence)
                .orElseThrow();
        List<Integer> few = Stream.of(Side.values())
                .map(this::carryingTheGap)
                .max(byEvidence)
                .orElseThrow();
        return evidence(one) >= RIVAL_EVIDENCE * evidence(few) ? one : few;
    }

    /**
     * Returns the finding of a test of the categories.
     *
     * @param significant the verdict, after any adjustment for other tests
     * @param minGap a gap surely under this is negligible; 0 for no minimum
     */
    public Finding finding(Names names, boolean significant, double minGap) {
        return new CategoryFindingWriter(this, Objects.requireNonNull(names, "names"), minGap)
                .ofCategories(significant);
    }

    /** Returns the finding of a test of a column's share of missing values, whose first category is the missing one. */
    public Finding findingOfMissing(Names names, boolean significant, double minGap) {
        return new CategoryFindingWriter(this, Objects.requireNonNull(names, "names"), minGap).ofMissing(significant);
    }

    Gap gap() {
        return gap;
    }

    /** Returns the categories whose share of one sample is significantly over twice the other's, clearest first. */
    public List<Integer> overTwiceAsCommon() {
        double level = LEVEL / (2 * counts.labels().size());
        return categories()
                .filter(category -> {
                    List<Integer> one = List.of(category);
                    Side side = fuller(one);
                    return tests.isOverTwice(side, count(one, side), count(one, side.other()), level);
                })
                .sorted(Comparator.comparingDouble(category -> -evidence(List.of(category))))
                .toList();
    }

    /** The sample with the greater share of some categories. */
    Side fuller(List<Integer> categories) {
        return excess(categories, Side.X) >= 0 ? Side.X : Side.Y;
    }

    /** One sample's share of some categories less the other's. */
    double excess(List<Integer> categories, Side side) {
        return share(categories, side) - share(categories, side.other());
    }

    private List<Integer> carryingTheGap(Side side) {
        List<Integer> named = new ArrayList<>();
        List<Integer> largestFirst = categories()
                .filter(category -> excess(List.of(category), side) > 0)
                .sorted(Comparator.comparingDouble(category -> -excess(List.of(category), side)))
                .limit(MOST_NAMED)
                .toList();
        for (int category : largestFirst) {
            if (excess(named, side) < MOST_OF_THE_GAP * gap.value()) {
                named.add(category);
            }
        }
        return List.copyOf(named);
    }

    private double evidence(List<Integer> categories) {
        return tests.evidence(count(categories, Side.X), count(categories, Side.Y));
    }

    private long pooled(List<Integer> categories) {
        return count(categories, Side.X) + count(categories, Side.Y);
    }

    private Stream<Integer> categories() {
        return IntStream.range(0, counts.labels().size()).boxed();
    }
}
