package org.august.benchmarks.cautions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The kinds of simulated data. In none of them do the two samples' populations differ. */
final class Designs {

    /** Draws samples of the given sizes. */
    interface Design {
        Trial draw(SplittableRandom random, int sizeX, int sizeY);
    }

    private interface Series {
        double[] draw(SplittableRandom random, int size);
    }

    private static final double[] RATING_LIMITS = {-1.5, -0.7, 0.1, 1};

    private Designs() {}

    /** Data that deserves no caution. */
    static Map<String, Design> clean() {
        Map<String, Design> designs = new LinkedHashMap<>();
        designs.put("normal", independent(SplittableRandom::nextGaussian));
        designs.put("log-normal", independent(random -> Math.exp(2 * random.nextGaussian())));
        designs.put("Cauchy", independent(random -> {
            double numerator = random.nextGaussian();
            return numerator / random.nextGaussian();
        }));
        designs.put("one decimal", independent(random -> Math.rint(10 * random.nextGaussian()) / 10));
        designs.put("prices", independent(random -> Math.rint(2_000 * Math.exp(random.nextGaussian())) / 100));
        designs.put("five-point scale", independent(Designs::rating));
        designs.put("yes or no", independent(random -> random.nextInt(2)));
        designs.put("2% ones", independent(random -> random.nextInt(50) == 0 ? 1 : 0));
        designs.put("70% zeros", independent(random -> random.nextDouble() < 0.7 ? 0 : random.nextExponential()));
        designs.put("20% missing", independent(random -> random.nextInt(5) == 0 ? Double.NaN : random.nextGaussian()));
        designs.put("whole numbers to 100", independent(random -> random.nextInt(100)));
        designs.put("whole numbers to 100,000", independent(random -> random.nextInt(100_000)));
        designs.put("ratios of counts", independent(random -> random.nextInt(20) / (1.0 + random.nextInt(20))));
        designs.put("single precision", independent(random -> (float) (random.nextInt(500) * 0.1)));
        designs.put("milliseconds since 1970", independent(random -> 1.7e12 + random.nextInt(200)));
        designs.put("seconds to the microsecond", independent(random -> 1.7e9 + random.nextInt(200) / 1e6));
        designs.put("days to the millisecond", independent(random -> 45_000 + random.nextInt(200) / 864e5));
        designs.put("latitudes", independent(random -> (473_769_000 + random.nextInt(2_000)) / 1e7));
        designs.put("zeros, ones and tiny p-values", independent(Designs::tinyPValue));
        designs.put("sorted", each((random, size) -> sorted(draw(random, size, SplittableRandom::nextGaussian))));
        designs.put("sorted five-point scale", each((random, size) -> sorted(draw(random, size, Designs::rating))));
        // Side by side, two such columns would really go together.
        designs.put("sorted by a related column", inTwoTables(each(Designs::sortedByRelated)));
        designs.put("sorted by one of three categories", inTwoTables(each(Designs::sortedByCategory)));
        designs.put("counted five-point scale", counted(Designs::rating, 1));
        designs.put("counted, one decimal", counted(random -> Math.rint(10 * random.nextGaussian()) / 10, 1));
        designs.put("counted, equally likely values", counted(random -> random.nextInt(30), 1));
        designs.put("counted in ten batches", counted(Designs::rating, 10));
        return designs;
    }

    /** Data that deserves one. */
    static Map<String, Design> flawed() {
        Map<String, Design> designs = new LinkedHashMap<>();
        designs.put("autocorrelation 0.9", each((random, size) -> autoregressive(random, size, 0.9)));
        designs.put("autocorrelation 0.5", each((random, size) -> autoregressive(random, size, 0.5)));
        designs.put("random walk", each((random, size) -> autoregressive(random, size, 1)));
        designs.put("pairs, correlation 0.8", (random, sizeX, sizeY) -> {
            double[] x = draw(random, sizeX, SplittableRandom::nextGaussian);
            return Trial.of(
                    x,
                    Arrays.stream(x)
                            .map(value -> 0.8 * value + 0.6 * random.nextGaussian())
                            .toArray());
        });
        designs.put("weights, normal", weighted(SplittableRandom::nextGaussian));
        designs.put("weights, five-point scale", weighted(Designs::rating));
        designs.put(
                "k / 10 against k * 0.1",
                (random, sizeX, sizeY) -> Trial.of(
                        draw(random, sizeX, r -> r.nextInt(10) / 10.0), draw(random, sizeY, r -> r.nextInt(10) * 0.1)));
        return designs;
    }

    private static Design independent(ToDoubleFunction<SplittableRandom> value) {
        return each((random, size) -> draw(random, size, value));
    }

    private static Design inTwoTables(Design design) {
        return (random, sizeX, sizeY) -> design.draw(random, sizeX, sizeY).inTwoTables();
    }

    private static Design each(Series series) {
        return (random, sizeX, sizeY) -> Trial.of(series.draw(random, sizeX), series.draw(random, sizeY));
    }

    private static double[] draw(SplittableRandom random, int size, ToDoubleFunction<SplittableRandom> value) {
        return DoubleStream.generate(() -> value.applyAsDouble(random))
                .limit(size)
                .toArray();
    }

    /** From 1 to 5: one more than the number of limits that lie below a normal value. */
    private static double rating(SplittableRandom random) {
        return -Arrays.binarySearch(RATING_LIMITS, random.nextGaussian());
    }

    private static double tinyPValue(SplittableRandom random) {
        int kind = random.nextInt(4);
        return kind < 2 ? kind : Math.exp(-25 - 30 * random.nextExponential());
    }

    private static double[] sorted(double[] values) {
        Arrays.sort(values);
        return values;
    }

    /** The table is sorted by another column, whose correlation with this one is 0.7. */
    private static double[] sortedByRelated(SplittableRandom random, int size) {
        return Arrays.stream(sorted(draw(random, size, SplittableRandom::nextGaussian)))
                .map(key -> key + random.nextGaussian())
                .toArray();
    }

    /** The second of three categories is one and a half standard deviations above the others. */
    private static double[] sortedByCategory(SplittableRandom random, int size) {
        return Arrays.stream(sorted(draw(random, size, r -> r.nextInt(3))))
                .map(category -> (category == 1 ? 1.5 : 0) + random.nextGaussian())
                .toArray();
    }

    private static double[] autoregressive(SplittableRandom random, int size, double correlation) {
        return DoubleStream.iterate(random.nextGaussian(), last -> correlation * last + random.nextGaussian())
                .limit(size)
                .toArray();
    }

    /** Each batch counts ten times as many observations as the sample's size says. */
    private static Design counted(ToDoubleFunction<SplittableRandom> value, int batches) {
        return (random, sizeX, sizeY) -> new Trial(
                tabulate(random, 10 * sizeX, value, batches), tabulate(random, 10 * sizeY, value, batches), true, true);
    }

    private static List<double[]> tabulate(
            SplittableRandom random, int size, ToDoubleFunction<SplittableRandom> value, int batches) {
        List<double[]> rows = new ArrayList<>();
        for (int batch = 0; batch < batches; batch++) {
            Map<Double, Integer> counts = new TreeMap<>(Comparator.naturalOrder());
            for (int i = 0; i < size; i++) {
                // Adding 0.0 turns -0.0 into 0.0.
                counts.merge(value.applyAsDouble(random) + 0.0, 1, Integer::sum);
            }
            counts.forEach((key, count) -> rows.add(new double[] {key, count}));
        }
        return rows;
    }

    private static Design weighted(ToDoubleFunction<SplittableRandom> value) {
        return (random, sizeX, sizeY) -> {
            List<double[]> rows = Stream.generate(() -> new double[] {
                        value.applyAsDouble(random), Math.ceil(500 * Math.exp(0.7 * random.nextGaussian()))
                    })
                    .limit(sizeX + sizeY)
                    .toList();
            return new Trial(rows.subList(0, sizeX), rows.subList(sizeX, rows.size()), true, true);
        };
    }
}
