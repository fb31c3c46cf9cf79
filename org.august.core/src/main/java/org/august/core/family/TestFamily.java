package org.august.core.family;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.august.core.AugustResult;
import org.august.core.AugustTest;
import org.august.core.InvalidInputException;
import org.august.core.PValueMethod;
import org.august.core.Progress;
import org.august.core.Sample;
import org.august.core.concurrent.Schedule;
import org.august.core.concurrent.Streams;
import org.august.core.concurrent.Workers;
import org.august.core.design.DesignResult;
import org.august.core.design.DesignTest;
import org.august.core.design.Rows;
import org.august.core.outcome.PearsonResult;
import org.august.core.pvalue.DrawPolicy;
import org.august.core.pvalue.TestSettings;
import org.august.core.pvalue.UnivariateTest;
import org.august.core.report.Criterion;

/** Runs the one-column tests of a run, with as many draws as their adjustment calls for. */
public final class TestFamily {

    /** The samples of one test, each of which is large enough for it. Its methods may be called from any thread. */
    public interface Member {

        /** Returns the first sample. */
        Sample x();

        /** Returns the second sample. It may be built anew on each call, in time that grows with its size. */
        Sample y();

        /** Returns at no cost either Y or, if Y is all the other groups, X and Y together. */
        Sample yOrPooled();
    }

    /** The counts of two samples in the same unordered categories. As a sample, category k is the value k. */
    public static final class Counts implements Member {
        private final long[] inX;
        private final long[] inY;

        /** Takes over the arrays. Neither sample may be empty. */
        public Counts(long[] inX, long[] inY) {
            this.inX = inX;
            this.inY = inY;
        }

        @Override
        public Sample x() {
            return sample(inX);
        }

        @Override
        public Sample y() {
            return sample(inY);
        }

        @Override
        public Sample yOrPooled() {
            return y();
        }

        private static Sample sample(long[] counts) {
            return Sample.ofCounts(
                    IntStream.range(0, counts.length).asDoubleStream().toArray(), counts);
        }
    }

    /**
     * A test whose rows belong to units or have survey weights. The rows are made on demand, on any thread.
     *
     * @param member the same rows as samples or as {@link Counts}, in which any weights are counts on a large scale
     */
    public record WithDesign(Member member, Supplier<Rows> rowsOfX, Supplier<Rows> rowsOfY) implements Member {
        @Override
        public Sample x() {
            return member.x();
        }

        @Override
        public Sample y() {
            return member.y();
        }

        @Override
        public Sample yOrPooled() {
            return member.yOrPooled();
        }
    }

    /** What became of one test. */
    public sealed interface Run {}

    /**
     * The test ran under its design. The sizes and the smallest p-value are those of {@link DesignResult}.
     *
     * @param run {@link Completed} or {@link Counted}
     */
    public record Designed(Run run, double effectiveX, double effectiveY, double smallestPValue) implements Run {
        private static <R> Designed of(DesignResult<R> found, Function<R, Run> run) {
            return new Designed(
                    run.apply(found.result()), found.effectiveX(), found.effectiveY(), found.smallestPValue());
        }
    }

    /** The test of categories ran. */
    public record Counted(PearsonResult result) implements Run {}

    /** The test of ordered values ran. */
    public record Completed(AugustResult result) implements Run {}

    /** The test's settings do not suit its samples. The reason gives the cause and the remedy. */
    public record Refused(String reason) implements Run {}

    private TestFamily() {}

    /**
     * Runs the tests, and returns what became of each, in their order.
     */
    public static List<Run> run(
            List<? extends Member> members, AugustTest test, Criterion criterion, Progress progress) {
        UnivariateTest series = new UnivariateTest(new TestSettings(
                test.depth(), test.pValueMethod(), test.missingValues(), test.seed(), draws(members, test, criterion)));
        int[] order = mostDifferentFirst(members);
        List<Run> inOrderRun = Schedule.map(
                order.length,
                test.threads(),
                progress,
                (position, threads, own) -> runOne(series, members.get(order[position]), threads, own));
        Run[] runs = new Run[order.length];
        for (int position = 0; position < order.length; position++) {
            runs[order[position]] = inOrderRun.get(position);
        }
        return List.of(runs);
    }

    private static DrawPolicy draws(List<? extends Member> members, AugustTest test, Criterion criterion) {
        if (!test.hasAutomaticDraws()) {
            return DrawPolicy.fixed(test.draws());
        }
        int tests = members.size();
        double smallestLevel = criterion.smallestLevel(tests);
        if (tests <= 1) {
            return DrawPolicy.single(test.draws(), smallestLevel, 0);
        }
        // Holm's levels rise to alpha too, but come near it only when nearly every test is a discovery.
        double largestLevel =
                switch (criterion.adjustment()) {
                    case HOLM, BONFERRONI -> smallestLevel;
                    case BENJAMINI_HOCHBERG, NONE -> criterion.alpha();
                };
        long salt = members.stream().mapToLong(TestFamily::fingerprint).sum();
        boolean automaticMethod = test.pValueMethod() == PValueMethod.AUTOMATIC;
        return DrawPolicy.family(test.draws(), smallestLevel, largestLevel, tests, automaticMethod, salt);
    }

    private static Run runOne(UnivariateTest series, Member member, int threads, Progress progress) {
        try {
            Workers workers = new Workers(threads, progress);
            if (member instanceof WithDesign designed) {
                DesignTest test = new DesignTest(
                        designed.rowsOfX().get(), designed.rowsOfY().get(), series.settings(), workers);
                return designed.member() instanceof Counts counts
                        ? Designed.of(test.ofCategories(counts.inX, counts.inY), Counted::new)
                        : Designed.of(test.ofRanks(member.x(), member.y()), Completed::new);
            }
            return member instanceof Counts counts
                    ? new Counted(series.test(counts.inX, counts.inY, workers))
                    : new Completed(series.test(member.x(), member.y(), workers));
        } catch (InvalidInputException refusal) {
            return new Refused(String.valueOf(refusal.getMessage()));
        }
    }

    /**
     * Puts the test whose samples differ most first, because the first has all the threads to itself. A likely
     * discovery needs the most draws, and later tests can share them.
     */
    private static int[] mostDifferentFirst(List<? extends Member> members) {
        int[] order = IntStream.range(0, members.size()).toArray();
        double largest = 0;
        for (int position = 0; position < order.length; position++) {
            int candidate = order[position];
            double difference = roughDifference(members.get(candidate));
            if (difference > largest) {
                largest = difference;
                order[position] = order[0];
                order[0] = candidate;
            }
        }
        return order;
    }

    /** Returns the largest difference between the samples' shares below an octile of X. */
    private static double roughDifference(Member member) {
        Sample x = member.x();
        Sample y = member.yOrPooled();
        double largest = 0;
        for (int octile = 1; octile < 8; octile++) {
            double value = x.valueAt(octile * x.size() / 8);
            largest = Math.max(largest, Math.abs(shareBelow(x, value) - shareBelow(y, value)));
        }
        return largest;
    }

    private static double shareBelow(Sample sample, double value) {
        return (double) sample.countBelow(value) / (double) sample.size();
    }

    /** Hashes a few ranks. Like the test, it ignores which sample is first, and any increasing transformation. */
    private static long fingerprint(Member member) {
        Sample x = member.x();
        Sample y = member.yOrPooled();
        return hashOfRanks(x, y) + hashOfRanks(y, x);
    }

    private static long hashOfRanks(Sample own, Sample other) {
        long hash = 0;
        for (int quartile = 1; quartile <= 3; quartile++) {
            hash = Streams.of(hash, other.countBelow(own.valueAt(quartile * own.size() / 4)))
                    .nextLong();
        }
        return hash;
    }
}
