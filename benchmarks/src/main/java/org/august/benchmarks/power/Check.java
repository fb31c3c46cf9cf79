package org.august.benchmarks.power;

import static org.august.benchmarks.power.Source.laplace;
import static org.august.benchmarks.power.Source.normal;
import static org.august.benchmarks.power.Source.pilot;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.august.core.Depth;
import org.august.core.concurrent.Streams;

/** A planned study, with the sizes of X at which its predicted power is held against the real test. */
record Check(Kind kind, String title, Source x, Source y, List<Long> sizes, double ratio, Depth depth, double alpha) {
    enum Kind {
        SHIFT,
        SCALE,
        SHAPE,
        UNEQUAL,
        SETTINGS,
        TIED,
        BROAD
    }

    private static final Source NORMAL = normal(0, 1);

    static List<Check> untied() {
        return List.of(
                of(Kind.SHIFT, "normal 0.7", NORMAL, normal(0.7, 1), 10, 20, 30, 45),
                of(Kind.SHIFT, "normal 0.25", NORMAL, normal(0.25, 1), 60, 128, 256, 400, 512),
                of(Kind.SHIFT, "Laplace 0.12", laplace(0, 1), laplace(0.12, 1), 512, 1000, 2000),
                of(Kind.SHIFT, "log-normal 0.03", Source.logNormal(0, 1), Source.logNormal(0.03, 1), 5000, 20_000),
                of(Kind.SCALE, "normal 2", NORMAL, normal(0, 2), 30, 45, 60),
                of(Kind.SCALE, "Laplace 1.3", laplace(0, 1), laplace(0, 1.3), 128, 256, 400, 512),
                of(Kind.SCALE, "normal 1.03", NORMAL, normal(0, 1.03), 2000, 20_000),
                of(Kind.SHAPE, "two humps 3", NORMAL, Source.standardMixture(3), 30, 60, 90),
                of(Kind.SHAPE, "skewness 0.9", NORMAL, Source.standardGamma(0.9), 128, 256, 400, 512),
                of(Kind.SHAPE, "beta 2.15", Source.beta(2, 2), Source.beta(2, 2.15), 1000, 2000),
                of(Kind.SHAPE, "skewness 0.13", NORMAL, Source.standardGamma(0.13), 5000, 20_000),
                of(Kind.UNEQUAL, "shift 0.5", NORMAL, normal(0.5, 1), 30, 60).ratio(30),
                of(Kind.UNEQUAL, "scale 1.25", NORMAL, normal(0, 1.25), 300, 1000, 3000)
                        .ratio(0.1),
                of(Kind.UNEQUAL, "skewness 0.55", NORMAL, Source.standardGamma(0.55), 300, 512)
                        .ratio(4),
                of(Kind.UNEQUAL, "shift 0.05", NORMAL, normal(0.05, 1), 20_000).ratio(0.2),
                of(Kind.SETTINGS, "scale 1.15", NORMAL, normal(0, 1.15), 128, 512)
                        .depth(Depth.TWO),
                of(Kind.SETTINGS, "shift 0.1", NORMAL, normal(0.1, 1), 1500, 2048)
                        .depth(Depth.FIVE),
                of(Kind.SETTINGS, "two humps 1.2", NORMAL, Source.standardMixture(1.2), 300, 700, 1024)
                        .depth(Depth.ALL),
                of(Kind.SETTINGS, "shift 0.25", NORMAL, normal(0.25, 1), 256, 512)
                        .alpha(0.001));
    }

    static List<Check> tied() {
        Source five = counted(10, 20, 40, 20, 10);
        Source wider = counted(15, 21, 28, 21, 15);
        return List.of(
                of(Kind.TIED, "five-point, shifted", five, counted(4, 11, 30, 30, 25), 30, 60),
                of(Kind.TIED, "five-point, wider", five, wider, 128, 400, 850),
                of(Kind.TIED, "five-point, wider", five, wider, 100).ratio(5),
                of(Kind.TIED, "five-point, wider", five, wider, 200).depth(Depth.ALL),
                of(Kind.TIED, "five-point, wider", five, wider, 400).alpha(0.01),
                of(Kind.TIED, "five-point, close", five, counted(104, 203, 386, 203, 104), 20_000),
                of(Kind.TIED, "two values", counted(50, 50), counted(20, 80), 30, 50),
                of(Kind.TIED, "two values, close", counted(50, 50), counted(45, 55), 700, 1100),
                of(Kind.TIED, "70% and 55% zeros", zeros(140, 60), zeros(110, 90), 30, 128, 250),
                of(Kind.TIED, "1% and 3% rare", zeros(990, 10), zeros(970, 30), 200, 500, 1000),
                of(Kind.TIED, "1% and 5% rare", zeros(950, 50), zeros(990, 10), 50, 100)
                        .ratio(20),
                of(Kind.TIED, "0.05% and 0.13% ones", counted(9995, 5), counted(9987, 13), 20_000),
                of(Kind.TIED, "150 rounded values", rounded(0, 1), rounded(0.3, 2), 30, 128, 400));
    }

    static List<Check> broad() {
        double[] even = IntStream.range(0, 2000).asDoubleStream().toArray();
        double[] withOutlier =
                DoubleStream.concat(Arrays.stream(even), DoubleStream.of(5000)).toArray();
        return Stream.of(
                        of(Kind.BROAD, "shift 0.25", NORMAL, normal(0.25, 1), 60, 256, 512),
                        of(Kind.BROAD, "scale 1.1", NORMAL, normal(0, 1.1), 400, 512, 2000),
                        of(Kind.BROAD, "skewness 0.13", NORMAL, Source.standardGamma(0.13), 2000, 8000),
                        of(Kind.BROAD, "two humps 1.2", NORMAL, Source.standardMixture(1.2), 300, 700),
                        of(Kind.BROAD, "scale 1.2", NORMAL, normal(0, 1.2), 100, 600)
                                .ratio(5),
                        of(
                                Kind.BROAD,
                                "five-point, wider",
                                counted(10, 20, 40, 20, 10),
                                counted(15, 21, 28, 21, 15),
                                128,
                                850),
                        of(Kind.BROAD, "70% and 55% zeros", zeros(140, 60), zeros(110, 90), 30, 128),
                        of(Kind.BROAD, "0.05% outliers", pilot(even), pilot(withOutlier), 20_000))
                .map(check -> check.depth(Depth.BROAD))
                .toList();
    }

    private static Check of(Kind kind, String title, Source x, Source y, long... sizes) {
        return new Check(kind, title, x, y, LongStream.of(sizes).boxed().toList(), 1, Depth.AUTOMATIC, 0.05);
    }

    private Check ratio(double newRatio) {
        return new Check(kind, title, x, y, sizes, newRatio, depth, alpha);
    }

    private Check depth(Depth newDepth) {
        return new Check(kind, title, x, y, sizes, ratio, newDepth, alpha);
    }

    private Check alpha(double newAlpha) {
        return new Check(kind, title, x, y, sizes, ratio, depth, newAlpha);
    }

    /** A pilot that holds the values 0, 1, ... so many times each. */
    private static Source counted(int... counts) {
        return pilot(IntStream.range(0, counts.length)
                .boxed()
                .flatMapToDouble(value -> DoubleStream.generate(() -> value).limit(counts[value]))
                .toArray());
    }

    private static Source zeros(int zeros, int positives) {
        double[] values = Source.logNormal(0, 1).draw(positives, Streams.of(zeros, positives));
        return pilot(Arrays.copyOf(values, zeros + positives));
    }

    private static Source rounded(double mean, long seed) {
        return pilot(Arrays.stream(normal(mean, 1).draw(150, Streams.of(seed, 0)))
                .map(value -> Math.rint(20 * value))
                .toArray());
    }
}
