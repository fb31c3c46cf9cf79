package org.august.core.cross;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.august.core.AugustTest;
import org.august.core.Depth;
import org.august.core.InvalidInputException;
import org.august.core.MissingValues;
import org.august.core.PValue;
import org.august.core.PValueMethod;
import org.august.core.Progress;
import org.august.core.concurrent.Workers;
import org.august.core.cross.relation.Relations;
import org.august.core.cross.terms.CrossPValues;
import org.august.core.cross.terms.CrossStatistic;
import org.august.core.cross.terms.PooledRows;
import org.august.core.cross.terms.TermTests;
import org.august.core.explanation.Explanation;
import org.august.core.naming.Quoting;
import org.august.core.outcome.ValueScale;
import org.august.core.pvalue.DrawPolicy;
import org.august.core.pvalue.TestSettings;
import org.august.core.pvalue.UnivariateTest;

/** One run of the cross test: ranks the rows, finds the p-value, and then works out what changed. */
final class CrossAnalysis {
    /** The test of a column by itself only serves its figure and its sentence, so it makes few draws. */
    private static final int DRAWS_FOR_A_COLUMN = 999;

    private final AugustTest settings;
    private final List<String> columns;
    private final List<ValueScale> scales;
    private final CrossSample x;
    private final CrossSample y;
    private final List<String> warnings = new ArrayList<>();

    private record Tested(TermTests terms, PValue significance) {}

    CrossAnalysis(AugustTest settings, List<String> columns, List<ValueScale> scales, CrossSample x, CrossSample y) {
        this.settings = settings;
        this.columns = List.copyOf(columns);
        this.scales = List.copyOf(scales);
        this.x = x;
        this.y = y;
    }

    CrossResult run(Progress progress) {
        Workers workers = new Workers(settings.threads(), progress);
        PooledRows rows = new PooledRows(columns.size(), x.input(), y.input(), workers.part(0, 0.2));
        int[] used = rows.varyingColumns();
        noteConstantColumns(rows, used.length);
        boolean drawsX = x.size() <= y.size();
        Tested tested = test(rows, drawsX, workers.part(0.2, 0.8));

        List<String> names = Arrays.stream(used).mapToObj(columns::get).toList();
        List<Explanation> explanations = explain(rows, used, workers.part(0.8, 0.9));
        Relations relations = new Relations(rows, workers.part(0.9, 1));
        TermRanking ranking = new TermRanking(names);
        ranking.addPooled(
                tested.terms(),
                drawsX ? 1 : -1,
                Arrays.stream(used)
                        .mapToObj(column -> new ColumnMeasures(rows.column(column), scales.get(column)))
                        .toList());
        ranking.addRelations(relations);
        List<Term> terms = ranking.adjusted(tested.significance());
        progress.report(1);
        return new CrossResult(
                names,
                x.missing(),
                y.missing(),
                tested.terms().log10Statistic(),
                tested.significance(),
                terms,
                ranking.shiftsGivenOthers(),
                explanations,
                Checkerboard.ofLeadingPairs(terms, relations),
                warnings);
    }

    private void noteConstantColumns(PooledRows rows, int varying) {
        if (varying == 0) {
            throw new InvalidInputException(
                    "All rows of both samples are equal, so there is nothing to compare. Choose columns that vary.");
        }
        List<String> constant = IntStream.range(0, columns.size())
                .filter(column -> rows.levelCount(column) == 1)
                .mapToObj(columns::get)
                .toList();
        if (!constant.isEmpty()) {
            warnings.add(Quoting.list(constant, columns.size()) + (constant.size() == 1 ? " has" : " each have")
                    + " one value in all rows of both samples, and so " + (constant.size() == 1 ? "was" : "were")
                    + " left out.");
        }
    }

    /** Permutations draw the smaller sample, which is quicker and makes a swap of the samples change nothing. */
    private Tested test(PooledRows rows, boolean drawsX, Workers workers) {
        long[] labels = drawsX ? rows.countsX() : rows.countsY();
        long drawn = Math.min(x.size(), y.size());
        CrossStatistic statistic = new CrossStatistic(rows, drawn, workers.part(0, 0.5));
        TermTests terms = statistic.test(labels, workers.quiet());
        CrossPValues pValues = new CrossPValues(rows, statistic, drawn);
        PValue significance = pValues.of(labels, terms, settings, workers.part(0.5, 1));
        if (settings.pValueMethod() == PValueMethod.ASYMPTOTIC && !pValues.isLimitAccurate()) {
            warnings.add("The asymptotic p-value may be off here, and is usually too large, because a sample is small"
                    + " or a column is nearly constant. Choose the automatic p-value.");
        }
        return new Tested(terms, significance);
    }

    private List<Explanation> explain(PooledRows rows, int[] used, Workers workers) {
        UnivariateTest test = new UnivariateTest(new TestSettings(
                Depth.BROAD,
                PValueMethod.AUTOMATIC,
                MissingValues.DROP,
                settings.seed(),
                DrawPolicy.fixed(DRAWS_FOR_A_COLUMN)));
        Workers alone = new Workers(1, workers.progress()).quiet();
        Explanation[] explanations = new Explanation[used.length];
        workers.forEach(used.length, index -> {
            PooledRows.Column column = rows.column(used[index]);
            explanations[index] = Explanation.of(
                    column.x(), column.y(), test.test(column.x(), column.y(), alone), scales.get(used[index]));
        });
        return List.of(explanations);
    }
}
