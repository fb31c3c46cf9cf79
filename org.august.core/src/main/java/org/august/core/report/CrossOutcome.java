package org.august.core.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.august.core.PValue;
import org.august.core.cross.CrossResult;
import org.august.core.explanation.Side;
import org.august.core.outcome.Caution;
import org.august.core.outcome.Conclusion;
import org.august.core.outcome.Finding;
import org.august.core.outcome.Gap;
import org.august.core.outcome.Sampling;
import org.jspecify.annotations.Nullable;

/**
 * The test of several columns together by cross symmetries. Samples can be alike in every column and still differ in how
 * the columns go together, so its conclusion is never negligible.
 *
 * @since 1.1
 */
public final class CrossOutcome implements Outcome.Completed {
    private final Subject subject;
    private final CrossResult result;
    private final String design;
    private final Verdict verdict;
    private final List<Caution> cautions;

    private CrossOutcome(Subject subject, CrossResult result, String design, Verdict verdict, List<Caution> cautions) {
        this.subject = Objects.requireNonNull(subject, "subject");
        this.result = Objects.requireNonNull(result, "result");
        this.design = Objects.requireNonNull(design, "design");
        this.verdict = Objects.requireNonNull(verdict, "verdict");
        this.cautions = List.copyOf(cautions);
    }

    /** Returns an outcome without cautions. */
    public static CrossOutcome of(Subject subject, CrossResult result, Verdict verdict) {
        return new CrossOutcome(subject, result, "", verdict, List.of());
    }

    /** Returns this outcome with a sentence on the units of its rows, such as "30 users, 14 against 16.". */
    public CrossOutcome withDesign(String description) {
        return new CrossOutcome(subject, result, description, verdict, cautions);
    }

    /** Returns the p-value, the terms, and the summaries of the columns and pairs. */
    public CrossResult result() {
        return result;
    }

    @Override
    public Subject subject() {
        return subject;
    }

    @Override
    public Sizes sizes() {
        return new Sizes(result.size(Side.X), result.size(Side.Y), result.missing(Side.X), result.missing(Side.Y));
    }

    /** Returns the kind of values that all the columns have, or "ordered" if their kinds differ. */
    @Override
    public String kind() {
        List<String> kinds = IntStream.range(0, result.columns().size())
                .mapToObj(column -> result.explanation(column).scale().kind())
                .distinct()
                .toList();
        return kinds.size() == 1 ? kinds.get(0) : "ordered";
    }

    @Override
    public String method() {
        return "cross";
    }

    /** Returns {@link CrossResult#statistic()}. */
    @Override
    public double statistic() {
        return result.statistic();
    }

    @Override
    public PValue significance() {
        return result.significance();
    }

    @Override
    public Verdict verdict() {
        return verdict;
    }

    @Override
    public Sampling sampling() {
        return result.explanation(0).sampling().isIndependent()
                ? Sampling.INDEPENDENT
                : Sampling.of(design, false, result.effectiveSize(Side.X), result.effectiveSize(Side.Y));
    }

    /** Returns {@link CrossResult#gap()}. */
    @Override
    public Optional<Gap> gap() {
        return result.gap();
    }

    @Override
    public Conclusion conclusion() {
        return Conclusion.of(verdict.significant(), false);
    }

    @Override
    public Finding findingWithShares() {
        return subject.placed(result.finding(subject.names(), verdict.significant()));
    }

    @Override
    public List<String> notes() {
        List<String> ofMethod = new ArrayList<>(result.warnings());
        if (verdict.minGap() > 0) {
            ofMethod.add("The minimum gap was not applied: samples can be alike in every column and still differ in how"
                    + " the columns go together.");
        }
        return Notes.of(this, ofMethod);
    }

    @Override
    public List<Caution> cautions() {
        return cautions;
    }

    @Override
    public CrossOutcome withCautions(List<Caution> newCautions) {
        return new CrossOutcome(subject, result, design, verdict, newCautions);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CrossOutcome outcome && parts().equals(outcome.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    @Override
    public String toString() {
        return "CrossOutcome" + parts();
    }

    private List<Object> parts() {
        return List.of(subject, result, design, verdict, cautions);
    }
}
