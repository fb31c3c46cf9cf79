package org.august.core.diagnostics;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.august.core.AugustTest;
import org.august.core.Progress;
import org.august.core.comparison.Comparison;
import org.august.core.comparison.Grouping;
import org.august.core.comparison.Layout;
import org.august.core.comparison.Plan;
import org.august.core.comparison.Safeguards;
import org.august.core.comparison.TestTable;
import org.august.core.report.Criterion;
import org.august.core.report.Outcome;
import org.august.core.report.Report;

/** Runs small tables through a comparison, as the cautions' users do. */
final class Runs {

    static final Layout GROUPS = Layout.grouped("g", Grouping.allPairs());

    private Runs() {}

    static double[] values(int size, IntToDoubleFunction value) {
        return IntStream.range(0, size).mapToDouble(value).toArray();
    }

    /** Gives the function a random whole number below the bound for each row. */
    static double[] draws(long seed, int size, int bound, IntToDoubleFunction value) {
        return new SplittableRandom(seed)
                .ints(size, 0, bound)
                .mapToDouble(value)
                .toArray();
    }

    static double[] sorted(double[] values) {
        return Arrays.stream(values).sorted().toArray();
    }

    static Report run(TestTable table, Layout layout, Safeguards safeguards) {
        Plan plan = table.plan(layout);
        Comparison comparison =
                Comparison.ofEachColumn(plan, AugustTest.withDefaults().withDraws(199), Criterion.DEFAULT, safeguards);
        table.feed(plan, 0, comparison);
        return comparison.finish(Progress.NONE);
    }

    static Outcome groups(double[] x, double[] y, Safeguards safeguards) {
        return run(TestTable.groups().group("a", x).group("b", y), GROUPS, safeguards)
                .outcomes()
                .get(0);
    }

    static List<String> cautions(double[] x, double[] y) {
        return keys(groups(x, y, Safeguards.NONE));
    }

    static List<String> keys(Outcome outcome) {
        return outcome.cautions().stream().map(caution -> caution.kind().key()).toList();
    }
}
