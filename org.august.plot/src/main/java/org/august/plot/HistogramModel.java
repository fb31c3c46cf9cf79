package org.august.plot;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.august.core.explanation.Explanation;
import org.august.core.explanation.Histogram;
import org.august.core.explanation.Histogram.Bin;
import org.august.core.explanation.Histogram.Scale;
import org.august.core.explanation.Region;
import org.august.core.explanation.Side;
import org.august.core.format.Numbers;
import org.august.core.outcome.ValueScale;

/** A histogram as the scripts take it. See {@code HistogramModel} in bin-scale.js. */
record HistogramModel(
        Scale scale,
        List<Double> edges,
        double grid,
        List<String> labels,
        List<String> edgeLabels,
        boolean floorApart,
        Map<Side, List<Long>> counts) {
    private static final int FEWEST_DIGITS = 6;
    private static final int MOST_FOR_A_LEVEL = 60;

    /** An outlier that would end in this many zeros is written with an exponent. */
    private static final int MOST_ZEROS = 6;

    /** A whole number below this is written as it is, since it may be a code such as -999. */
    private static final double SHORT_WHOLE_NUMBER = 1e6;

    static HistogramModel of(Explanation explanation) {
        Histogram histogram = explanation.histogram();
        ValueScale scale = explanation.scale();
        List<Bin> bins = histogram.bins();
        Map<Side, List<Long>> counts =
                Sides.map(side -> bins.stream().map(bin -> bin.count(side)).toList());
        if (histogram.scale() == Scale.VALUES) {
            return new HistogramModel(
                    Scale.VALUES, List.of(), 0, valueLabels(bins, scale, FEWEST_DIGITS), List.of(), false, counts);
        }
        List<Double> edges =
                bins.stream().limit(bins.size() - 1L).map(Bin::upper).toList();
        double least =
                Math.min(explanation.rangeOfX().lower(), explanation.rangeOfY().lower());
        double most =
                Math.max(explanation.rangeOfX().upper(), explanation.rangeOfY().upper());
        boolean floorApart = bins.get(0).lower() == bins.get(0).upper();
        boolean numbers = scale.type() == ValueScale.Type.NUMBER;
        List<String> labels = List.of(
                floorApart
                        ? scale.name(least)
                        : (numbers ? "down to " : "from ") + extreme(least, scale, edges.get(0), RoundingMode.FLOOR),
                "up to " + extreme(most, scale, edges.get(edges.size() - 1), RoundingMode.CEILING));
        return new HistogramModel(
                histogram.scale(),
                edges,
                histogram.grid(),
                labels,
                numbers ? List.of() : edgeLabels(edges, scale),
                floorApart,
                counts);
    }

    /** Dates, times or levels for the edges. The zone is in the axis's title, and midnight goes unsaid if all are at it. */
    private static List<String> edgeLabels(List<Double> edges, ValueScale scale) {
        List<String> labels = edges.stream()
                .map(edge -> scale.name(scale.type() == ValueScale.Type.LEVEL ? Math.ceil(edge) : edge))
                .toList();
        List<String> zoneless = scale.type() == ValueScale.Type.INSTANT ? withoutEnding(labels, " UTC") : labels;
        return scale.kind().equals("date") ? withoutEnding(zoneless, " 00:00") : zoneless;
    }

    private static List<String> withoutEnding(List<String> labels, String ending) {
        return labels.stream().allMatch(label -> label.endsWith(ending))
                ? labels.stream()
                        .map(label -> label.substring(0, label.length() - ending.length()))
                        .toList()
                : labels;
    }

    /** The farthest outlier, rounded outwards to two digits of its distance from the last edge. */
    private static String extreme(double value, ValueScale scale, double edge, RoundingMode outwards) {
        if (scale.type() != ValueScale.Type.NUMBER || scale.isBeyondLimit(value)) {
            return scale.name(value);
        }
        if (Double.isInfinite(value)) {
            return value > 0 ? "∞" : "-∞";
        }
        if (value == Math.rint(value) && Math.abs(value) < SHORT_WHOLE_NUMBER) {
            return Numbers.number(value);
        }
        BigDecimal exact = BigDecimal.valueOf(value);
        BigDecimal distance = exact.subtract(BigDecimal.valueOf(edge));
        BigDecimal rounded = exact.setScale(distance.scale() - distance.precision() + 2, outwards)
                .stripTrailingZeros();
        return rounded.scale() <= -MOST_ZEROS
                ? rounded.toString().replace("E+", "e")
                : Numbers.number(rounded.doubleValue());
    }

    /** Where the regions meet, counted in bins: 2.5 is the middle of the third. */
    static List<Double> cuts(Explanation explanation, List<Region> regions) {
        List<Double> cuts = new ArrayList<>();
        long below = 0;
        for (int i = 1; i < regions.size(); i++) {
            Region left = regions.get(i - 1);
            below += left.countX() + left.countY();
            cuts.add(position(explanation, left.upper() / 2 + regions.get(i).lower() / 2, below));
        }
        return cuts;
    }

    /** The position, counted in bins, of a cut that has so many values of both samples below it. */
    static double position(Explanation explanation, double cut, long below) {
        // A date stands for the day that starts at its value, so two days meet at the start of the second.
        double shift = explanation.scale().type() == ValueScale.Type.DATE ? 0.5 : 0;
        return Math.round(1000 * exactPosition(explanation.histogram(), cut + shift, below)) / 1000.0;
    }

    private static double exactPosition(Histogram histogram, double cut, long below) {
        List<Bin> bins = histogram.bins();
        int last = bins.size() - 1;
        if (histogram.scale() != Scale.VALUES) {
            for (int i = 1; i < last; i++) {
                Bin bin = bins.get(i);
                if (cut >= bin.lower() && cut < bin.upper()) {
                    return histogram.scale() == Scale.LINEAR
                            ? i + (cut - bin.lower()) / (bin.upper() - bin.lower())
                            : i + Math.log(cut / bin.lower()) / Math.log(bin.upper() / bin.lower());
                }
            }
        }
        // Among single values and outliers there is no scale, only an order.
        long passed = 0;
        for (int i = 0; i < last; i++) {
            long count = bins.get(i).countX() + bins.get(i).countY();
            if (below < passed + count) {
                return i + (double) (below - passed) / count;
            }
            passed += count;
        }
        return last
                + (double) (below - passed)
                        / Math.max(1, bins.get(last).countX() + bins.get(last).countY());
    }

    /** The values with no more digits than tell them apart. */
    private static List<String> valueLabels(List<Bin> bins, ValueScale scale, int digits) {
        if (scale.type() != ValueScale.Type.NUMBER) {
            return bins.stream()
                    .map(bin -> ShortNames.shorten(scale.name(bin.lower()), MOST_FOR_A_LEVEL))
                    .toList();
        }
        List<String> labels = bins.stream()
                .map(bin -> bin.lower() == Math.rint(bin.lower())
                        ? scale.name(bin.lower())
                        : Numbers.number(bin.lower(), digits))
                .toList();
        return labels.stream().distinct().count() == labels.size() ? labels : valueLabels(bins, scale, digits + 1);
    }
}
