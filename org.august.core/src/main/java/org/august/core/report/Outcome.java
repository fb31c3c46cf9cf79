package org.august.core.report;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.august.core.AugustResult;
import org.august.core.DecidingPart;
import org.august.core.PValue;
import org.august.core.explanation.Differences;
import org.august.core.explanation.Explanation;
import org.august.core.explanation.Side;
import org.august.core.multivariate.MultivariateResult;
import org.august.core.outcome.Caution;
import org.august.core.outcome.Conclusion;
import org.august.core.outcome.Finding;
import org.august.core.outcome.Gap;
import org.august.core.outcome.Sampling;

/**
 * What became of one test of a run. Its sentences are made when they are asked for.
 *
 * <p>A test was {@link Skipped} or {@link Completed}. The latter has what every kind of test has, which is all that a
 * report, its Results table and its overview need. {@link Tested} adds what only the AUGUST statistic has, and
 * {@link CategoryOutcome} the counts of categories.
 */
public sealed interface Outcome {

    /** Returns what was compared. */
    Subject subject();

    /** Returns the sizes of the samples. */
    Sizes sizes();

    /** Returns why the test was skipped, or its cautions and notes in one text; empty if there is nothing to say. */
    String message();

    /**
     * Returns the reasons to distrust the result. Their sentences are part of the {@link #message()}.
     *
     * @since 1.1
     */
    List<Caution> cautions();

    /**
     * Returns this outcome with these cautions in place of its own.
     *
     * @since 1.1
     */
    Outcome withCautions(List<Caution> newCautions);

    /**
     * A test that could not run, and takes no part in the adjustment.
     *
     * @param subject what would have been compared
     * @param sizes the sizes of the samples
     * @param reason the cause and the remedy
     * @param cautions what is amiss with the data. Since 1.1.
     */
    record Skipped(Subject subject, Sizes sizes, String reason, List<Caution> cautions) implements Outcome {

        /** Refuses null, and copies the cautions. */
        public Skipped {
            Objects.requireNonNull(subject, "subject");
            Objects.requireNonNull(sizes, "sizes");
            Objects.requireNonNull(reason, "reason");
            cautions = List.copyOf(cautions);
        }

        /** Makes an outcome without cautions. */
        public Skipped(Subject subject, Sizes sizes, String reason) {
            this(subject, sizes, reason, List.of());
        }

        /** Returns the reason, and then the sentence of each caution that the reason does not already hold. */
        @Override
        public String message() {
            Stream<String> more = cautions.stream().map(Caution::sentence).filter(text -> !reason.contains(text));
            return Stream.concat(Stream.of(reason), more).collect(Collectors.joining(" "));
        }

        @Override
        public Skipped withCautions(List<Caution> newCautions) {
            return new Skipped(subject, sizes, reason, newCautions);
        }
    }

    /**
     * A test that ran, by whatever method.
     *
     * @since 1.1
     */
    sealed interface Completed extends Outcome permits Tested, CategoryOutcome, CrossOutcome {

        /** Returns what kind of values were compared, as scripts name it: number, date, time, ordered, category or missing. */
        String kind();

        /** Returns the test, as scripts name it: august (the paper's), broad, rings, cross or pearson. */
        String method();

        /** Returns whether the rows have units or weights, and the effective sizes. */
        Sampling sampling();

        /** Returns the test's statistic. */
        double statistic();

        /** Returns the unadjusted p-value. */
        PValue significance();

        /** Returns the decision, which allows for the other tests of the run. */
        Verdict verdict();

        /** Returns the size of the difference; empty in a result that release 1.0 stored. */
        Optional<Gap> gap();

        /** Returns whether the samples differ, are alike, or neither is shown. */
        Conclusion conclusion();

        /** Returns the result in plain words, with the shares that they quote. */
        Finding findingWithShares();

        /** Returns the result in plain words. */
        default String finding() {
            return findingWithShares().text();
        }

        /** Returns what a reader should know before trusting the result, starting with the cautions. */
        List<String> notes();

        @Override
        default String message() {
            return String.join(" ", notes());
        }
    }

    /** A test that ran with the AUGUST statistic, and so has a depth, symmetries and regions. */
    sealed interface Tested extends Completed {

        /** Returns the sample whose quantiles make the regions, unless the reader chooses the other. */
        Side defaultReference();

        /** Returns where the samples differ. In a joint test it is of the distances from the reference's centre. */
        Explanation explanation(Side reference);

        /** Returns the statistic, the unadjusted p-value and the symmetries. */
        default AugustResult result() {
            return explanation(defaultReference()).result();
        }

        /** Returns the depth that was used. */
        default int depth() {
            return result().depth();
        }

        /** Returns the index of the symmetry that contributes most. */
        default int topSymmetry() {
            return explanation(defaultReference()).topSymmetry().symmetry().index();
        }

        @Override
        default String kind() {
            return explanation(defaultReference()).scale().kind();
        }

        @Override
        default String method() {
            return result().decidedBy() == DecidingPart.SYMMETRIES ? "august" : "broad";
        }

        @Override
        default Sampling sampling() {
            return explanation(defaultReference()).sampling();
        }

        /** Returns the statistic S. */
        @Override
        default double statistic() {
            return result().statistic();
        }

        @Override
        default PValue significance() {
            return result().significance();
        }

        @Override
        default List<String> notes() {
            return Notes.of(this, result().warnings());
        }

        @Override
        default Sizes sizes() {
            AugustResult result = result();
            return new Sizes(result.nX(), result.nY(), result.missingX(), result.missingY());
        }
    }

    /**
     * The test of one column.
     *
     * @param subject what was compared
     * @param explanation the result, and where the samples differ
     * @param verdict the decision
     * @param cautions the reasons to distrust the result. Since 1.1.
     */
    record OneColumn(Subject subject, Explanation explanation, Verdict verdict, List<Caution> cautions)
            implements Tested {

        /** Refuses null, and copies the cautions. */
        public OneColumn {
            Objects.requireNonNull(subject, "subject");
            Objects.requireNonNull(explanation, "explanation");
            Objects.requireNonNull(verdict, "verdict");
            cautions = List.copyOf(cautions);
        }

        /** Makes an outcome without cautions. */
        public OneColumn(Subject subject, Explanation explanation, Verdict verdict) {
            this(subject, explanation, verdict, List.of());
        }

        @Override
        public Side defaultReference() {
            return Side.Y;
        }

        @Override
        public Explanation explanation(Side reference) {
            return explanation;
        }

        @Override
        public Optional<Gap> gap() {
            return explanation.gap();
        }

        @Override
        public Conclusion conclusion() {
            Differences differences = explanation.differences();
            return Conclusion.of(
                    verdict.significant(), differences != null && differences.isNegligible(verdict.minGap()));
        }

        @Override
        public Finding findingWithShares() {
            return subject.placed(
                    explanation.finding(subject.names(), verdict.significant(), Side.Y, verdict.minGap()));
        }

        @Override
        public OneColumn withCautions(List<Caution> newCautions) {
            return new OneColumn(subject, explanation, verdict, newCautions);
        }
    }

    /**
     * The test of several columns together. Its gap is that of the distances from the deciding sample's centre. Samples
     * can be alike in those and still differ in a column, so its conclusion is never negligible.
     *
     * @param subject what was compared
     * @param joint the result around each sample's centre
     * @param verdict the decision
     * @param cautions the reasons to distrust the result. Since 1.1.
     */
    record Joint(Subject subject, MultivariateResult joint, Verdict verdict, List<Caution> cautions) implements Tested {

        /** Refuses null, and copies the cautions. */
        public Joint {
            Objects.requireNonNull(subject, "subject");
            Objects.requireNonNull(joint, "joint");
            Objects.requireNonNull(verdict, "verdict");
            cautions = List.copyOf(cautions);
        }

        /** Makes an outcome without cautions. */
        public Joint(Subject subject, MultivariateResult joint, Verdict verdict) {
            this(subject, joint, verdict, List.of());
        }

        @Override
        public Side defaultReference() {
            return joint.decidingSide();
        }

        @Override
        public Explanation explanation(Side reference) {
            return joint.around(reference).distances();
        }

        @Override
        public Optional<Gap> gap() {
            return joint.deciding().gap();
        }

        @Override
        public Conclusion conclusion() {
            return Conclusion.of(verdict.significant(), false);
        }

        @Override
        public Finding findingWithShares() {
            return subject.placed(joint.finding(subject.names(), verdict.significant(), defaultReference()));
        }

        @Override
        public String method() {
            return "rings";
        }

        @Override
        public List<String> notes() {
            return Notes.ofJoint(this);
        }

        @Override
        public Joint withCautions(List<Caution> newCautions) {
            return new Joint(subject, joint, verdict, newCautions);
        }
    }
}
