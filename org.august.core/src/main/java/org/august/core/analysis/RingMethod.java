package org.august.core.analysis;

import java.util.List;
import org.august.core.MissingValues;
import org.august.core.Progress;
import org.august.core.multivariate.MultivariateResult;
import org.august.core.multivariate.MultivariateSample;
import org.august.core.multivariate.MultivariateSampleBuilder;
import org.august.core.multivariate.MultivariateTest;
import org.august.core.report.Outcome;
import org.august.core.report.Sizes;
import org.august.core.report.Subject;

/** The paper's joint test, by rings of Mahalanobis distance. */
record RingMethod(MultivariateTest settings) implements JointMethod<MultivariateSample> {

    private record Rows(MultivariateSampleBuilder builder) implements Collector<MultivariateSample> {

        @Override
        public void add(double[] values, long count) {
            builder.add(values, count);
        }

        @Override
        public long bytesNeeded() {
            return builder.bytesNeeded();
        }

        @Override
        public MultivariateSample get() {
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
    public Collector<MultivariateSample> collector(int columns) {
        return new Rows(new MultivariateSampleBuilder(columns));
    }

    @Override
    public MultivariateSample union(List<MultivariateSample> samples) {
        return MultivariateSample.union(samples);
    }

    @Override
    public Sizes sizes(MultivariateSample x, MultivariateSample y) {
        return new Sizes(x.size(), y.size(), x.missing(), y.missing());
    }

    @Override
    public Attempt.Ran test(
            Run run, Subject subject, MultivariateSample x, MultivariateSample y, int threads, Progress progress) {
        MultivariateResult result = settings.withResolution(run.smallestLevel())
                .withThreads(threads)
                .test(run.columns(), subject.names().x(), x, subject.names().y(), y, progress);
        return new Attempt.Ran(result.test().significance(), verdict -> new Outcome.Joint(subject, result, verdict));
    }
}
