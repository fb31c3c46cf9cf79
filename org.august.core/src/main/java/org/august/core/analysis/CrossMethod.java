package org.august.core.analysis;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.august.core.MissingValues;
import org.august.core.Progress;
import org.august.core.cross.CrossResult;
import org.august.core.cross.CrossSample;
import org.august.core.cross.CrossTest;
import org.august.core.report.CrossOutcome;
import org.august.core.report.Sizes;
import org.august.core.report.Subject;

/** The joint test by cross symmetries. */
record CrossMethod(CrossTest settings) implements JointMethod<CrossSample> {

    private static final class Rows implements Collector<CrossSample> {
        private final CrossSample.Builder builder;
        private IntUnaryOperator newNumber = IntUnaryOperator.identity();

        Rows(CrossSample.Builder builder) {
            this.builder = builder;
        }

        @Override
        public void add(double[] values, long count) {
            builder.add(values, count);
        }

        /** Weights were refused at the start. */
        @Override
        public void add(double[] values, long count, int unit, double weight) {
            builder.add(values, count, unit);
        }

        @Override
        public void renumberUnits(int[] newNumbers) {
            newNumber = unit -> newNumbers[unit];
        }

        @Override
        public long bytesNeeded() {
            return builder.bytesNeeded();
        }

        @Override
        public CrossSample get() {
            return builder.build().withUnitsRenumbered(newNumber);
        }
    }

    @Override
    public MissingValues missingValues() {
        return settings.missingValues();
    }

    @Override
    public int threads() {
        return settings.threads();
    }

    @Override
    public Collector<CrossSample> collector(int columns) {
        return new Rows(new CrossSample.Builder(columns));
    }

    @Override
    public CrossSample union(List<CrossSample> samples) {
        return CrossSample.union(samples);
    }

    @Override
    public Sizes sizes(CrossSample x, CrossSample y) {
        return new Sizes(x.size(), y.size(), x.missing(), y.missing());
    }

    @Override
    public Attempt.Ran test(Run run, Subject subject, CrossSample x, CrossSample y, int threads, Progress progress) {
        CrossResult result = settings.withResolution(run.smallestLevel())
                .withThreads(threads)
                .test(run.columns(), run.scales(), subject.names(), x, y, progress);
        String design = run.design().hasUnits()
                ? DesignedTest.describeUnits(run.design(), subject.names(), x.units(), y.units())
                : "";
        return new Attempt.Ran(result.significance(), verdict -> CrossOutcome.of(subject, result, verdict)
                .withDesign(design));
    }
}
