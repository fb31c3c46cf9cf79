package org.august.benchmarks.speed;

import org.apache.commons.statistics.inference.KolmogorovSmirnovTest;
import org.august.core.AugustResult;
import org.august.core.AugustTest;
import org.august.core.Depth;
import org.openjdk.jmh.annotations.Benchmark;

/** What very unequal sizes, all depths, the broad test and a single thread cost at a million normal values. */
public class MillionValues extends Timed {
    private final double[] x = Values.NORMAL.draw(500_000, 1);
    private final double[] y = Values.NORMAL.draw(500_000, 2);
    private final double[] few = Values.NORMAL.draw(20, 1);
    private final double[] many = Values.NORMAL.draw(1_000_000, 2);

    @Benchmark
    public AugustResult equalSizes() {
        return AugustTest.withDefaults().test(x, y);
    }

    @Benchmark
    public AugustResult twentyAgainstAll() {
        return AugustTest.withDefaults().test(few, many);
    }

    @Benchmark
    public AugustResult allDepths() {
        return AugustTest.withDefaults().withDepth(Depth.ALL).test(x, y);
    }

    @Benchmark
    public AugustResult broad() {
        return AugustTest.withDefaults().withDepth(Depth.BROAD).test(x, y);
    }

    @Benchmark
    public double commonsStatistics() {
        return KolmogorovSmirnovTest.withDefaults().statistic(x, y);
    }

    @Benchmark
    public AugustResult oneThread() {
        return AugustTest.withDefaults().withThreads(1).test(x, y);
    }
}
