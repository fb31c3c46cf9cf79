package org.august.core.cross;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.august.core.AugustTest;
import org.august.core.InvalidInputException;
import org.august.core.PValue;
import org.august.core.PValueMethod;
import org.august.core.Progress;
import org.august.core.concurrent.Workers;
import org.august.core.cross.relation.Relations;
import org.august.core.cross.terms.CrossPValues;
import org.august.core.cross.terms.CrossStatistic;
import org.august.core.cross.terms.PooledRows;
import org.august.core.cross.terms.Strata;
import org.august.core.cross.terms.TermTests;
import org.august.core.explanation.Explanation;
import org.august.core.format.Numbers;
import org.august.core.naming.Quoting;
import org.august.core.outcome.ValueScale;

/** One run of the cross test: ranks the rows, finds the p-value, and then works out what changed. */
final class CrossAnalysis {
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
        Strata strata = new Strata(rows);
        noteUnmatchedUnits(strata.unmatchedUnits());
        Tested tested = test(rows, strata, workers.part(0.2, 0.8));

        List<String> names = Arrays.stream(used).mapToObj(columns::get).toList();
        List<Explanation> explanations =
                new ColumnExplainer(x, y, rows, settings.seed()).explain(used, scales, workers.part(0.8, 0.9));
        Relations relations = new Relations(rows, workers.part(0.9, 1));
        TermRanking ranking = new TermRanking(names);
        ranking.addPooled(
                tested.terms(),
                strata.drawsX() ? 1 : -1,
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
                strata.smallestPValue(),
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

    private void noteUnmatchedUnits(int count) {
        if (count > 0) {
            warnings.add(Numbers.count(count) + (count == 1 ? " unit has" : " units have")
                    + " rows in just one sample, and none has rows in just the other. Those rows count in the ranks, the"
                    + " shares and the relations, but the p-value compares the units with rows in both.");
        }
    }

    private Tested test(PooledRows rows, Strata strata, Workers workers) {
        long[] labels = strata.observed();
        CrossStatistic statistic = new CrossStatistic(rows, strata, workers.part(0, 0.5));
        TermTests terms = statistic.test(labels);
        CrossPValues pValues = new CrossPValues(rows, strata, statistic);
        PValue significance = pValues.of(labels, terms, settings, workers.part(0.5, 1));
        if (settings.pValueMethod() == PValueMethod.ASYMPTOTIC && !pValues.isLimitAccurate()) {
            warnings.add("The asymptotic p-value may be off here, and is usually too large, because a sample is small"
                    + " or a column is nearly constant. Choose the automatic p-value.");
        }
        return new Tested(terms, significance);
    }
}
