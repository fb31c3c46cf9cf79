package org.august.benchmarks.comparison;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.IntSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.august.benchmarks.Rates;
import org.august.core.PValue;
import org.august.core.Progress;
import org.august.core.Sample;
import org.august.core.comparison.Defaults;
import org.august.core.family.TestFamily;
import org.august.core.report.Criterion;
import org.august.core.report.Verdict;

/**
 * How often a family of every kind of test, without any difference, has a false discovery under the recommended defaults.
 * A table has 30 rows a side and 24 tests: 8 of rounded numbers, 8 of ten sparse categories, and 8 of a share of missing
 * values of 20%. Exits with 1 if the rate is over the level by 2.58 standard errors. The argument is the number of tables
 * (2000).
 */
public final class MixedFamilyError {
    private static final int ROWS = 30;
    private static final int TESTS_OF_A_KIND = 8;
    private static final double LEVEL = 0.05;

    private record Pair(Sample x, Sample y) implements TestFamily.Member {
        @Override
        public Sample yOrPooled() {
            return y;
        }
    }

    private MixedFamilyError() {}

    public static void main(String[] args) {
        int tables = args.length > 0 ? Integer.parseInt(args[0]) : 2_000;
        SplittableRandom random = new SplittableRandom(1);
        int withDiscovery = 0;
        for (int table = 0; table < tables; table++) {
            List<PValue> pValues =
                    TestFamily.run(members(random), Defaults.RECOMMENDED.test(), Criterion.DEFAULT, Progress.NONE)
                            .stream()
                            .map(run -> run instanceof TestFamily.Counted counted
                                    ? counted.result().significance()
                                    : ((TestFamily.Completed) run).result().significance())
                            .toList();
            withDiscovery += Criterion.DEFAULT.verdicts(pValues).stream().anyMatch(Verdict::significant) ? 1 : 0;
        }
        double rate = (double) withDiscovery / tables;
        double error = Rates.standardError(LEVEL, tables);
        System.out.printf(Locale.ROOT, "%.3f of %,d tables, with a standard error of %.3f%n", rate, tables, error);
        System.exit(rate <= Rates.allowed(LEVEL, tables) ? 0 : 1);
    }

    private static List<TestFamily.Member> members(SplittableRandom random) {
        IntSupplier category = () -> (int) (10 * Math.pow(random.nextDouble(), 3));
        IntSupplier missing = () -> random.nextDouble() < 0.2 ? 1 : 0;
        List<TestFamily.Member> members = new ArrayList<>();
        for (int i = 0; i < TESTS_OF_A_KIND; i++) {
            members.add(new Pair(rounded(random), rounded(random)));
            members.add(new TestFamily.Counts(counts(10, category), counts(10, category)));
            members.add(new TestFamily.Counts(counts(2, missing), counts(2, missing)));
        }
        return members;
    }

    private static Sample rounded(SplittableRandom random) {
        return Sample.of(DoubleStream.generate(() -> Math.rint(10 * random.nextGaussian()))
                .limit(ROWS)
                .toArray());
    }

    private static long[] counts(int categories, IntSupplier category) {
        long[] counts = new long[categories];
        IntStream.generate(category).limit(ROWS).forEach(k -> counts[k]++);
        return counts;
    }
}
