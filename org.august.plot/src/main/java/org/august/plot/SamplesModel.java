package org.august.plot;

import java.util.Map;
import java.util.function.Function;
import org.august.core.explanation.Side;
import org.august.core.format.Numbers;
import org.august.core.outcome.Sampling;
import org.august.core.report.Outcome;
import org.august.core.report.Sizes;

/**
 * The two samples of a test, as the scripts take them. See {@code SamplesModel} in samples.js.
 *
 * @param totals what each sample's counts add up to, which for weights is not its rows
 * @param sizes each sample's size in words, such as "n = 400, effectively 212"
 * @param weighted whether the counts are scaled weights, which must not be shown
 */
record SamplesModel(Map<Side, String> names, Map<Side, Long> totals, Map<Side, String> sizes, boolean weighted) {

    static SamplesModel of(Outcome.Completed test, Function<Side, Long> total) {
        Sampling sampling = test.sampling();
        Sizes rows = test.sizes();
        return new SamplesModel(
                Sides.map(ShortNames.of(test.subject().names())::of),
                Sides.map(total),
                Sides.map(side -> side == Side.X
                        ? size(rows.nX(), sampling.effectiveSizeX(rows.nX()), sampling)
                        : size(rows.nY(), sampling.effectiveSizeY(rows.nY()), sampling)),
                sampling.isWeighted());
    }

    private static String size(long rows, double effective, Sampling sampling) {
        return (sampling.isWeighted() ? "weighted, n = " : "n = ")
                + Numbers.count(rows)
                + (Math.round(effective) == rows ? "" : ", effectively " + Numbers.count(Math.round(effective)));
    }
}
