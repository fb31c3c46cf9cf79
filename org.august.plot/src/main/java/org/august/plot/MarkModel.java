package org.august.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.august.core.explanation.Explanation;
import org.august.core.explanation.Highlight;
import org.august.core.explanation.Histogram;
import org.august.core.explanation.Range;
import org.august.core.explanation.Side;
import org.august.core.outcome.ValueScale;

/**
 * Some values that a finding quotes, as the scripts shade them. See {@code Mark} in marks.js.
 *
 * @param label the values in words
 * @param spans each stretch to shade as a start and an end, counted in the histogram's bins
 * @param range the range that the values lie in or outside, with the largest float for infinity, which JSON lacks
 * @param outside whether they lie outside it
 * @param local whether one value or a few extreme ones make the difference, which the patterns only echo
 */
record MarkModel(
        String label,
        List<List<Double>> spans,
        List<Double> range,
        boolean outside,
        boolean local,
        Map<Side, Long> counts,
        Map<Side, String> percents) {

    /** A bound within this share of a step from a multiple of the step counts as that multiple. */
    private static final double ROUND_OFF = 1e-6;

    /** The values of a joint test are distances, and its marks say so. */
    static MarkModel of(Explanation explanation, Highlight values, boolean distances) {

        return new MarkModel(
                (distances ? "Distance " : values.isOneValue() ? "The value " : "Values ")
                        + values.where(explanation.scale()),
                spans(explanation, values),
                List.of(finite(values.range().lower()), finite(values.range().upper())),
                values.isOutside(),
                isLocal(explanation, values),
                Sides.map(values::count),
                Sides.percents(values::count, explanation::size));
    }

    private static boolean isLocal(Explanation explanation, Highlight values) {
        double quoted = Math.abs(explanation.share(values, Side.X) - explanation.share(values, Side.Y));
        boolean surelyMore =
                explanation.gap().filter(gap -> gap.lower() > quoted).isPresent();
        return !surelyMore && (values.kind() == Highlight.Kind.VALUE || values.kind() == Highlight.Kind.EXTREMES);
    }

    private static List<List<Double>> spans(Explanation explanation, Highlight values) {
        Histogram histogram = explanation.histogram();
        long highlighted = values.count(Side.X) + values.count(Side.Y);
        long all = explanation.size(Side.X) + explanation.size(Side.Y);
        long below = values.countBelowRange();
        long inside = values.isOutside() ? all - highlighted : highlighted;
        // Rounded values are drawn as wide as their step, so a range reaches half a step beyond its first and last.
        double step = explanation.scale().type() == ValueScale.Type.DATE ? 1 : histogram.grid();
        Range range = values.range();
        double lower = step > 0 ? (Math.ceil(range.lower() / step - ROUND_OFF) - 0.5) * step : range.lower();
        double upper = step > 0 ? (Math.floor(range.upper() / step + ROUND_OFF) + 0.5) * step : range.upper();
        double from = HistogramModel.position(explanation, lower, below);
        double to = HistogramModel.position(explanation, upper, below + inside);
        if (!values.isOutside()) {
            return List.of(List.of(from, to));
        }
        List<List<Double>> spans = new ArrayList<>();
        if (values.hasLowEnd()) {
            spans.add(List.of(0.0, from));
        }
        if (values.hasHighEnd()) {
            spans.add(List.of(to, (double) histogram.bins().size()));
        }
        return spans;
    }

    private static double finite(double bound) {
        return Math.max(-Float.MAX_VALUE, Math.min(Float.MAX_VALUE, bound));
    }
}
