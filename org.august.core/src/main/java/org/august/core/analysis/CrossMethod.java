package org.august.core.analysis;

import java.util.List;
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

    private record Rows(CrossSample.Builder builder) implements Collector<CrossSample> {

        @Override
        public void add(double[] values, long count) {
            builder.add(values, count);
        }

        @Override
        public long bytesNeeded() {
            return builder.bytesNeeded();
        }

        @Override
        public CrossSample get() {
            return builder.build();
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
        return new Attempt.Ran(result.significance(), verdict -> CrossOutcome.of(subject, result, verdict));
    }
}
