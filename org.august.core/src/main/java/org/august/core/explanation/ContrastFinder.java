package org.august.core.explanation;

import java.util.Comparator;
import java.util.List;
import org.august.core.Symmetry;
import org.august.core.explanation.Contrast.Kind;
import org.august.core.explanation.RegionShares.Run;
import org.august.core.format.Numbers;

/** Describes the regions that a symmetry shades, claiming only what the samples' counts in them support. */
final class ContrastFinder {
    /** The most ranges that a sentence lists. */
    private static final int MOST_RANGES = 4;

    /** A difference in shares is ignored beside another if it is less than this fraction of it. */
    private static final double MINOR = 1.0 / 3;

    /** A difference is small if less than this share of a sample would have to change regions to remove it. */
    private static final double SMALL_SHARE = 0.05;

    /** A difference is not small, however few points it is, if one share is this many times the other. */
    private static final double LARGE_RATIO = 1.5;

    private final Explanation explanation;
    private final Side reference;
    private final RegionShares shares;
    private final RegionShares withRolesSwapped;

    ContrastFinder(Explanation explanation, Side reference) {
        this.explanation = explanation;
        this.reference = reference;
        this.shares = RegionShares.of(explanation, reference);
        this.withRolesSwapped = RegionShares.of(explanation, reference.other());
    }

    /**
     * The contrast of the top symmetry. Symmetries are computed from smoothed probabilities, so under ties or in small
     * samples the observed counts may barely support the top one. Then the next in rank is taken.
     */
    Contrast strongest() {
        List<Symmetry> order =
                explanation.ranking().stream().map(RankedSymmetry::symmetry).toList();
        Range other = explanation.range(reference.other());
        Range own = explanation.range(reference);
        if (other.upper() < own.lower()) {
            return apart(order.get(0), Kind.ALL_LOWER, "below ", Decimals.lowerBound(other.upper(), own.lower()));
        }
        if (other.lower() > own.upper()) {
            return apart(order.get(0), Kind.ALL_HIGHER, "above ", Decimals.upperBound(own.upper(), other.lower()));
        }
        double[] excesses = order.stream()
                .mapToDouble(symmetry -> shares.excess(shares.runs(symmetry)))
                .toArray();
        double largest = 0;
        for (double excess : excesses) {
            largest = Math.max(largest, excess);
        }
        for (int i = 0; i < excesses.length; i++) {
            if (excesses[i] > MINOR * largest) {
                return of(order.get(i));
            }
        }
        return of(order.get(0));
    }

    /** The contrast of the regions that a symmetry shades. */
    Contrast of(Symmetry symmetry) {
        List<Run> runs = shares.runs(symmetry);
        Kind kind = kind(runs);
        if (runs.size() > MOST_RANGES) {
            runs = List.of(runs.stream()
                    .max(Comparator.comparingDouble(run -> shares.excess(run.from(), run.to())))
                    .orElseThrow());
        }
        long count = shares.count(runs, reference.other());
        long referenceCount = shares.count(runs, reference);
        return new Contrast(
                symmetry.index(),
                kind,
                new RegionWords(shares.regions()).where(runs),
                count,
                shares.size(),
                referenceCount,
                shares.referenceSize(),
                kind != Kind.NONE
                        && isSmall((double) count / shares.size(), (double) referenceCount / shares.referenceSize()));
    }

    private Contrast apart(Symmetry symmetry, Kind kind, String direction, double bound) {
        Range other = explanation.range(reference.other());
        String where = other.isOneValue() && !Decimals.isLong(other.lower())
                ? "at " + Numbers.number(other.lower())
                : direction + Numbers.number(bound);
        return new Contrast(
                symmetry.index(), kind, where, shares.size(), shares.size(), 0, shares.referenceSize(), false);
    }

    private Kind kind(List<Run> runs) {
        if (shares.excess(runs) <= 0) {
            return Kind.NONE;
        }
        if (runs.size() > MOST_RANGES) {
            return Kind.DETAIL;
        }
        Run first = runs.get(0);
        Run last = runs.get(runs.size() - 1);
        boolean reachesLowEnd = first.from() == 0;
        boolean reachesHighEnd = last.to() == shares.regions().size();
        if (reachesLowEnd != reachesHighEnd) {
            boolean oneWay = runs.size() == 1 && tendsLower(reachesLowEnd ? reference.other() : reference);
            return !oneWay ? Kind.SHAPE : reachesLowEnd ? Kind.LOWER : Kind.HIGHER;
        }
        if (runs.size() == 1) {
            return surroundsMedian(first) ? Kind.MIDDLE : Kind.SHAPE;
        }
        boolean eachInExcess = runs.stream().allMatch(run -> shares.excess(run.from(), run.to()) > 0);
        boolean sidesOfMedian = runs.size() == 2 && surroundsMedian(new Run(first.to(), last.from()));
        if (!reachesLowEnd) {
            return eachInExcess && sidesOfMedian ? Kind.SHOULDERS : Kind.SHAPE;
        }
        if (runs.size() == 2) {
            return eachInExcess ? Kind.ENDS : sidesOfMedian ? Kind.OUTSIDE : Kind.SHAPE;
        }
        return runs.size() == 3 && eachInExcess && surroundsMedian(runs.get(1)) ? Kind.ENDS_AND_MIDDLE : Kind.SHAPE;
    }

    private boolean surroundsMedian(Run run) {
        return shares.referenceShareBelow(run.from()) <= 0.5 && shares.referenceShareBelow(run.to()) >= 0.5;
    }

    private boolean tendsLower(Side side) {
        return largestLead(side.other()) < MINOR * largestLead(side);
    }

    private double largestLead(Side side) {
        return Math.max(shares.largestLead(side), withRolesSwapped.largestLead(side));
    }

    private boolean isSmall(double share, double referenceShare) {
        Differences differences = explanation.differences();
        return Math.max(shares.totalExcess(), withRolesSwapped.totalExcess()) < SMALL_SHARE
                && areClose(share, referenceShare)
                && (differences == null || !differences.endsDiffer());
    }

    /** Whether neither of two shares is much greater than the other, and the same holds for what each leaves over. */
    static boolean areClose(double one, double other) {
        double greater = Math.max(one, other);
        double lesser = Math.min(one, other);
        return greater < LARGE_RATIO * lesser && 1 - lesser < LARGE_RATIO * (1 - greater);
    }
}
