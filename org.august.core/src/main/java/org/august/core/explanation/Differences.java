package org.august.core.explanation;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.august.core.Sample;
import org.august.core.explanation.Highlight.Kind;
import org.august.core.outcome.Gap;
import org.august.core.outcome.Sampling;
import org.august.core.outcome.ValueScale;
import org.jspecify.annotations.Nullable;

/**
 * How much two samples differ and in which values, counted from the data.
 *
 * @since 1.1
 */
public final class Differences {
    /** Extremes lead a finding only if they are at most this share of their sample. More make a plain shift. */
    private static final double MOST_EXTREME_SHARE = 0.25;

    /** Extremes rival the values that carry the gap if they give this part of their evidence. */
    private static final double RIVAL_EVIDENCE = 0.9;

    /** Less will do if the ends decided the test. */
    private static final double DECIDING_EVIDENCE = 0.7;

    /** Extremes are a matter apart if the gap is this many times what they account for. */
    private static final double APART = 2;

    private final Gap gap;
    private final @Nullable Highlight againstX;
    private final @Nullable Highlight againstY;
    private final @Nullable Highlight extremes;
    private final boolean endsDiffer;
    private final boolean extremesStandOut;

    private Differences(
            Gap gap,
            @Nullable Highlight againstX,
            @Nullable Highlight againstY,
            @Nullable Highlight extremes,
            boolean endsDiffer,
            boolean extremesStandOut) {
        this.gap = Objects.requireNonNull(gap, "gap");
        this.againstX = againstX;
        this.againstY = againstY;
        this.extremes = extremes;
        this.endsDiffer = endsDiffer;
        this.extremesStandOut = extremesStandOut;
    }

    /**
     * Counts two samples. The values that carry the gap are highlighted, unless a few extreme values give as much
     * evidence and the gap's interval does not show that there is more to the difference.
     *
     * @param endsDecided whether the test's strongest evidence came from the ends
     */
    static Differences of(Sample x, Sample y, ValueScale scale, Sampling sampling, boolean endsDecided) {
        CdfLeads leads = new CdfLeads(x, y);
        Gap gap = Gap.of(leads.gap(), sampling.effectiveSizeX(x.size()), sampling.effectiveSizeY(y.size()));
        if (gap.value() == 0) {
            return new Differences(gap, null, null, null, false, false);
        }
        TwoSamples samples = new TwoSamples(x, y, scale, new ShareTests(x.size(), y.size(), sampling));
        GapHighlights highlights = new GapHighlights(samples, leads);
        Highlight againstX = highlights.against(Side.X);
        Highlight againstY = highlights.against(Side.Y);
        Extremes found = Extremes.find(samples).orElse(null);
        if (found == null) {
            return new Differences(gap, againstX, againstY, null, false, false);
        }
        Highlight extremes = found.values();
        double evidence = Math.max(samples.evidence(againstX), samples.evidence(againstY));
        boolean rival = samples.evidence(extremes) >= (endsDecided ? DECIDING_EVIDENCE : RIVAL_EVIDENCE) * evidence;
        boolean few = samples.share(extremes, samples.fuller(extremes)) <= MOST_EXTREME_SHARE;
        boolean moreToTell = gap.lower() > samples.gap(extremes);
        boolean plainShift = found.mirrored() && (againstY.kind() == Kind.LOWER || againstY.kind() == Kind.HIGHER);
        if (rival && few && !moreToTell && !plainShift && againstY.kind() != Kind.VALUE) {
            return new Differences(gap, extremes, extremes, extremes, found.significant(), false);
        }
        boolean apart = samples.gap(againstY) >= APART * samples.gap(extremes);
        boolean standOut = apart && (endsDecided || (found.significant() && (rival || found.detached())));
        return new Differences(gap, againstX, againstY, extremes, found.significant(), standOut);
    }

    /** Returns the size of the difference. */
    public Gap gap() {
        return gap;
    }

    /** Returns the values that best tell how the other sample differs from the reference; empty if the gap is 0. */
    public Optional<Highlight> highlight(Side reference) {
        return Optional.ofNullable(Objects.requireNonNull(reference, "reference") == Side.X ? againstX : againstY);
    }

    /** Returns whether, at either end, one sample's share is significantly over twice the other's. */
    public boolean endsDiffer() {
        return endsDiffer;
    }

    /** Returns whether the gap's interval lies below a minimum and the ends do not differ. */
    public boolean isNegligible(double minGap) {
        return gap.upper() < minGap && !endsDiffer;
    }

    /**
     * Returns the extreme values that the highlight does not tell of and a finding must: those that stand out from the
     * rest of the difference, or that alone keep it from being negligible.
     */
    public Optional<Highlight> furtherExtremes(double minGap) {
        boolean keepFromNegligible = endsDiffer && gap.upper() < minGap;
        return extremes().filter(values -> (extremesStandOut || keepFromNegligible) && !isHighlighted(values));
    }

    /** Returns the extreme values in which one sample's share is most clearly over twice the other's, if any are. */
    public Optional<Highlight> extremes() {
        return Optional.ofNullable(extremes);
    }

    private boolean isHighlighted(Highlight values) {
        return againstY != null && values.as(againstY.kind()).equals(againstY);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Differences differences && parts().equals(differences.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    @Override
    public String toString() {
        return "Differences" + parts();
    }

    private List<@Nullable Object> parts() {
        return Arrays.<@Nullable Object>asList(gap, againstX, againstY, extremes, endsDiffer, extremesStandOut);
    }
}
