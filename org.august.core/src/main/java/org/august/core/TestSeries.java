package org.august.core;

import java.util.Objects;
import org.august.core.concurrent.Workers;
import org.august.core.pvalue.TestSettings;
import org.august.core.pvalue.UnivariateTest;

/**
 * Many tests with the same settings. Each gives just what {@link AugustTest} would, but pairs of samples with equal
 * sizes and ties share one null distribution, so that after the first they cost little more than their statistic.
 * Thread-safe. A series holds up to about 128 MB; drop it when the tests are done.
 */
public final class TestSeries {
    private final UnivariateTest test;

    TestSeries(TestSettings settings) {
        test = new UnivariateTest(settings);
    }

    /** Tests two samples on the calling thread. */
    public AugustResult test(Sample x, Sample y) {
        return test(x, y, 1, Progress.NONE);
    }

    /**
     * Tests two samples on up to the given number of threads.
     *
     * @throws InvalidInputException if the samples do not suit the settings
     */
    public AugustResult test(Sample x, Sample y, int threads, Progress progress) {
        Objects.requireNonNull(x, "x");
        Objects.requireNonNull(y, "y");
        return test.test(x, y, new Workers(threads, progress));
    }
}
