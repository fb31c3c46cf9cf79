package org.august.core.explanation;

import java.util.function.ToDoubleFunction;
import org.august.core.Sample;
import org.august.core.explanation.CdfLeads.Lead;
import org.august.core.explanation.Highlight.Kind;
import org.jspecify.annotations.Nullable;

/** Finds the simplest set of values that carries most of the gap: one value, else one bound, else a range. */
final class GapHighlights {
    /** A simpler set is preferred if it carries this part of the gap. */
    private static final double MOST_OF_THE_GAP = 0.75;

    /** A value is a spike if its share of one sample is this many times its share of the other. */
    private static final double SPIKE_RATIO = 3;

    /** A scale, such as one of ratings, is short if it has at most this many values. */
    private static final int SHORT_SCALE = 12;

    /** A range around the median is "the middle" only if it holds this share of a sample. */
    private static final double LEAST_MIDDLE = 1.0 / 3;

    /** For a rounder bound, the quoted difference may shrink by this part of it, but by no more than MOST_LOST. */
    private static final double PART_LOST = 0.1;

    private static final double MOST_LOST = 0.03;

    /** The search for a common value looks at no more than this many quantiles of each sample. */
    private static final int MOST_QUANTILES = 1000;

    private final TwoSamples samples;
    private final CdfLeads leads;
    private final @Nullable Highlight commonValue;

    GapHighlights(TwoSamples samples, CdfLeads leads) {
        this.samples = samples;
        this.leads = leads;
        this.commonValue = mostUnequalValue(samples, leads.gap() / 2);
    }

    /** The highlight for a finding about the other sample against this reference. The gap must not be 0. */
    Highlight against(Side reference) {
        Side other = reference.other();
        Highlight widest = widest(other);
        boolean apart = leads.of(other).size() == 1 || leads.of(reference).size() == 1;
        if (apart) {
            Kind kind = widest.kind() == Kind.LOWER ? Kind.ALL_LOWER : Kind.ALL_HIGHER;
            Range own = Range.of(samples.of(other));
            return own.isOneValue() ? samples.at(kind, own.lower()) : rounded(widest.as(kind), other, 0);
        }
        if (commonValue != null) {
            boolean carries = samples.gap(commonValue) >= MOST_OF_THE_GAP * leads.gap();
            boolean oneWay = widest.kind() == Kind.LOWER || widest.kind() == Kind.HIGHER;
            if (isSpike(commonValue, oneWay) ? carries || outweighs(commonValue, widest) : carries && !oneWay) {
                return commonValue;
            }
            if (carries && isLowestOrHighest(commonValue.range().lower())) {
                return commonValue.as(widest.kind());
            }
        }
        double gap = samples.gap(widest);
        return widest.isOneValue()
                ? widest.as(Kind.VALUE)
                : rounded(widest, samples.fuller(widest), Math.min(PART_LOST * gap, MOST_LOST));
    }

    /** The bound that carries most of the gap if there is one, and else the range that carries all of it. */
    private Highlight widest(Side other) {
        Lead lower = leads.of(other);
        Lead higher = leads.of(other.other());
        if (lower.size() >= MOST_OF_THE_GAP * leads.gap()) {
            return samples.count(Kind.LOWER, samples.next(lower.at()), Double.POSITIVE_INFINITY, true);
        }
        if (higher.size() >= MOST_OF_THE_GAP * leads.gap()) {
            return samples.count(Kind.HIGHER, Double.NEGATIVE_INFINITY, higher.at(), true);
        }
        double from = samples.next(Math.min(lower.at(), higher.at()));
        double to = Math.max(lower.at(), higher.at());
        Sample reference = samples.of(other.other());
        double median = reference.valueAt(reference.size() / 2);
        Highlight range = samples.count(Kind.RANGE, from, to, false);
        if (median < from || median > to || samples.share(range, samples.fuller(range)) < LEAST_MIDDLE) {
            return range;
        }
        return lower.at() < higher.at() ? samples.count(Kind.ENDS, from, to, true) : range.as(Kind.MIDDLE);
    }

    private Highlight rounded(Highlight exact, Side fuller, double allowedLoss) {
        ToDoubleFunction<Highlight> excess = values -> samples.excess(values, fuller);
        return RoundBounds.of(samples, exact, excess, excess.applyAsDouble(exact) - allowedLoss);
    }

    /** On a short scale a plain shift makes some value far more common, so there a spike must be new to one sample. */
    private boolean isSpike(Highlight value, boolean oneWay) {
        Side fuller = samples.fuller(value);
        if (oneWay && Math.max(samples.x().distinctCount(), samples.y().distinctCount()) <= SHORT_SCALE) {
            return value.count(fuller.other()) == 0;
        }
        return samples.share(value, fuller) >= SPIKE_RATIO * samples.share(value, fuller.other());
    }

    /** Chance adds a little to the widest set, so a value that gives nearly as much evidence is the better account. */
    private boolean outweighs(Highlight value, Highlight widest) {
        return samples.evidence(value) >= (1 - PART_LOST) * samples.evidence(widest);
    }

    private boolean isLowestOrHighest(double value) {
        Range x = Range.of(samples.x());
        Range y = Range.of(samples.y());
        return value == Math.min(x.lower(), y.lower()) || value == Math.max(x.upper(), y.upper());
    }

    /**
     * The tied value whose shares differ most, if they differ by the given amount. Such a value fills at least that
     * share of a sample, so it is found among quantiles that far apart.
     */
    private static @Nullable Highlight mostUnequalValue(TwoSamples samples, double leastGap) {
        Highlight best = null;
        for (Side side : Side.values()) {
            Sample sample = samples.of(side);
            long step = Math.max(1, (long) (sample.size() * Math.max(leastGap, 1.0 / MOST_QUANTILES)));
            long rank = sample.distinctCount() == sample.size() ? sample.size() : 0;
            while (rank < sample.size()) {
                double value = sample.valueAt(rank);
                Highlight candidate = samples.at(Kind.VALUE, value);
                boolean qualifies = candidate.count(side) > 1 && samples.excess(candidate, side) >= leastGap;
                if (qualifies && (best == null || tellsMore(samples, candidate, best))) {
                    best = candidate;
                }
                rank = Math.max(rank + step, sample.countAtMost(value));
            }
        }
        return best;
    }

    /** Between equal gaps, as a yes-or-no column has, the rarer value tells more: 12% against 10%, not 88% against 90%. */
    private static boolean tellsMore(TwoSamples samples, Highlight value, Highlight than) {
        double ratio = samples.gap(value) / samples.gap(than);
        return Math.abs(ratio - 1) > 1e-6
                ? ratio > 1
                : value.count(Side.X) + value.count(Side.Y) < than.count(Side.X) + than.count(Side.Y);
    }
}
