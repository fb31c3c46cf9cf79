package org.august.core.cross;

import java.util.List;
import org.august.core.AugustResult;
import org.august.core.Depth;
import org.august.core.MissingValues;
import org.august.core.PValueMethod;
import org.august.core.concurrent.Workers;
import org.august.core.cross.terms.PooledRows;
import org.august.core.design.DesignResult;
import org.august.core.design.DesignTest;
import org.august.core.explanation.Explanation;
import org.august.core.outcome.Sampling;
import org.august.core.outcome.ValueScale;
import org.august.core.pvalue.DrawPolicy;
import org.august.core.pvalue.TestSettings;
import org.august.core.pvalue.UnivariateTest;

/** Explains the columns of a cross test one by one, as the broad test does. That gives each its sentence and its figure. */
final class ColumnExplainer {
    /** No verdict rests on these tests, so they make few draws. */
    private static final int DRAWS = 999;

    private final CrossSample x;
    private final CrossSample y;
    private final PooledRows rows;
    private final TestSettings settings;
    private final UnivariateTest ofIndependentRows;

    ColumnExplainer(CrossSample x, CrossSample y, PooledRows rows, long seed) {
        this.x = x;
        this.y = y;
        this.rows = rows;
        settings = new TestSettings(
                Depth.BROAD, PValueMethod.AUTOMATIC, MissingValues.DROP, seed, DrawPolicy.fixed(DRAWS));
        ofIndependentRows = new UnivariateTest(settings);
    }

    /** Explains the columns at the given positions. The scales are those of all columns. */
    List<Explanation> explain(int[] columns, List<ValueScale> scales, Workers workers) {
        Workers alone = new Workers(1, workers.progress()).quiet();
        Explanation[] explanations = new Explanation[columns.length];
        workers.forEach(columns.length, index -> {
            explanations[index] = explain(columns[index], scales.get(columns[index]), alone);
        });
        return List.of(explanations);
    }

    private Explanation explain(int position, ValueScale scale, Workers workers) {
        PooledRows.Column column = rows.column(position);
        if (!rows.hasUnits()) {
            return Explanation.of(
                    column.x(), column.y(), ofIndependentRows.test(column.x(), column.y(), workers), scale);
        }
        DesignResult<AugustResult> tested = new DesignTest(x.column(position), y.column(position), settings, workers)
                .ofRanks(column.x(), column.y());
        Sampling sampling = Sampling.of("", false, tested.effectiveX(), tested.effectiveY());
        return Explanation.of(column.x(), column.y(), tested.result(), scale, sampling);
    }
}
