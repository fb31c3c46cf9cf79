package org.august.core.explanation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.august.core.Sample;
import org.august.core.explanation.Histogram.Bin;
import org.august.core.explanation.Histogram.Scale;
import org.august.core.outcome.ValueScale;

/** Chooses a histogram's bins so that it stays readable with ties, rounded values, outliers and infinities. */
final class Binning {
    /** Tied data with up to this many distinct values gets a bar for each value. */
    private static final int MOST_SEPARATE_VALUES = 12;

    private static final int FEWEST_BINS = 6;
    private static final int MOST_BINS = 60;

    /** The scale is logarithmic if the ninth decile is at least this many times the first. */
    private static final double LOGARITHMIC_RATIO = 200;

    /** How many neighbouring values are looked at to tell whether a sample is rounded. */
    private static final int GRID_EVIDENCE = 24;

    private Binning() {}

    /** The number of bins grows with the rows of the smaller sample, which for weights are not the sum of its counts. */
    static Histogram histogram(Sample x, Sample y, long fewerRows, ValueScale scale) {
        boolean levels = scale.type() == ValueScale.Type.LEVEL;
        int mostSeparate = levels ? MOST_BINS : MOST_SEPARATE_VALUES;
        if (Math.max(x.distinctCount(), y.distinctCount()) <= mostSeparate) {
            double[] values = DoubleStream.concat(values(x), values(y))
                    .sorted()
                    .distinct()
                    .toArray();
            if (values.length <= mostSeparate && (levels || 2L * values.length <= x.size() + y.size())) {
                return byValue(x, y, values);
            }
        }
        Optional<Bulk> ofX = Bulk.of(x);
        Optional<Bulk> ofY = Bulk.of(y);
        Bulk bulkX = ofX.or(() -> ofY).orElse(new Bulk(0, 0, 0, 0));
        Bulk bulkY = ofY.orElse(bulkX);
        Bulk both = bulkX.union(bulkY);
        // Rice's rule. More bins are taken if one sample is narrow or the two lie apart.
        double bins = 2 * Math.cbrt((double) fewerRows);
        if (scale.type() == ValueScale.Type.NUMBER
                && both.low() > 0
                && both.lastDecile() >= LOGARITHMIC_RATIO * both.firstDecile()) {
            return logarithmic(x, y, both, bins);
        }
        double narrower = Math.min(bulkX.spread(), bulkY.spread());
        double finer = narrower > 0 ? bins * both.spread() / narrower : bins;
        double wanted = Math.min(finer, 4.5 * bins);
        List<TimeStep> steps = TimeStep.of(scale, Math.max(Math.abs(both.low()), Math.abs(both.high())));
        return steps.isEmpty() ? linear(x, y, both, wanted) : byTime(x, y, both, wanted, steps);
    }

    /** Bins whose edges are round times, such as the first days of months, so their widths may differ a little. */
    private static Histogram byTime(Sample x, Sample y, Bulk bulk, double wanted, List<TimeStep> longestFirst) {
        // A bin shorter than the spacing of the values, as a week is for monthly data, would leave every other one
        // empty.
        double spacing = Math.min(smallestSpacing(x), smallestSpacing(y));
        double shortest = Math.max(
                0.65 * (bulk.high() - bulk.low()) / clamp(wanted), Double.isFinite(spacing) ? 0.9 * spacing : 0);
        TimeStep step = longestFirst.get(0);
        for (TimeStep shorter : longestFirst) {
            step = shorter.length() >= shortest ? shorter : step;
        }
        DoubleStream.Builder edges = DoubleStream.builder();
        double edge = Double.NEGATIVE_INFINITY;
        for (int i = 0; edge <= bulk.high(); i++) {
            edge = step.point(bulk.low(), i);
            edges.add(edge);
        }
        return new Histogram(Scale.LINEAR, count(x, y, edges.build().toArray()), 0);
    }

    private static DoubleStream values(Sample sample) {
        return IntStream.range(0, sample.distinctCount()).mapToDouble(sample::distinctValue);
    }

    private static Histogram byValue(Sample x, Sample y, double[] values) {
        List<Bin> bins = new ArrayList<>(values.length);
        for (double value : values) {
            bins.add(new Bin(
                    value,
                    value,
                    x.countAtMost(value) - x.countBelow(value),
                    y.countAtMost(value) - y.countBelow(value)));
        }
        return new Histogram(Scale.VALUES, bins, 0);
    }

    private static Histogram linear(Sample x, Sample y, Bulk bulk, double wanted) {
        double magnitude = Math.max(Math.abs(bulk.low()), Math.abs(bulk.high()));
        double span = bulk.high() > bulk.low() ? bulk.high() - bulk.low() : Math.max(magnitude, 1);
        double finest = Math.max(4 * Math.ulp(magnitude), 1e-300);
        double rough = Math.max(span / clamp(wanted), finest);
        int exponent = Decimals.exponent(rough);
        double leading = Decimals.units(rough, exponent);
        int step = leading < 1.5 ? 1 : leading < 3.2 ? 2 : leading < 7.1 ? 5 : 10;
        double width = Decimals.of(step, exponent);

        // For rounded data, a bin's width must be a multiple of the rounding step, or the bars alternate in height.
        double grid = Math.min(grid(x), grid(y));
        boolean rounded = grid > width / 50 && grid > finest && grid <= span;
        if (rounded) {
            width = grid * Math.max(1, Math.rint(width / grid));
        }
        double shift = rounded ? grid / 2 : 0;
        double first = Math.floor((bulk.low() + shift) / width);
        double[] edges = new double[(int) (Math.floor((bulk.high() + shift) / width) - first) + 2];
        for (int i = 0; i < edges.length; i++) {
            edges[i] = rounded ? (first + i) * width - shift : Decimals.of((first + i) * step, exponent);
        }
        double floor = edges[0];
        if (!isCommonFloor(floor, x, y)) {
            return new Histogram(Scale.LINEAR, count(x, y, edges), rounded ? grid : 0);
        }
        edges[0] = Math.nextUp(floor);
        List<Bin> bins = count(x, y, edges);
        bins.set(0, new Bin(floor, floor, x.countAtMost(floor), y.countAtMost(floor)));
        return new Histogram(Scale.LINEAR, bins, 0);
    }

    /** Whether a value is the smallest and is common, like the zeros among amounts. It then gets a bin to itself. */
    private static boolean isCommonFloor(double value, Sample x, Sample y) {
        long count = x.countAtMost(value) + y.countAtMost(value);
        return count > 2 && count * 10 >= x.size() + y.size() && x.countBelow(value) + y.countBelow(value) == 0;
    }

    /** The least distance between neighbours among the sample's middle values; infinite for a constant. */
    private static double smallestSpacing(Sample sample) {
        int from = Math.max(0, (sample.distinctCount() - GRID_EVIDENCE) / 2);
        int to = Math.min(sample.distinctCount(), from + GRID_EVIDENCE);
        double step = Double.POSITIVE_INFINITY;
        for (int i = from + 1; i < to; i++) {
            step = Math.min(step, sample.distinctValue(i) - sample.distinctValue(i - 1));
        }
        return step;
    }

    /** The step of which the sample's middle values are all multiples: 0 if there is none, infinite for a constant. */
    private static double grid(Sample sample) {
        int from = Math.max(0, (sample.distinctCount() - GRID_EVIDENCE) / 2);
        int to = Math.min(sample.distinctCount(), from + GRID_EVIDENCE);
        double step = smallestSpacing(sample);
        if (step == Double.POSITIVE_INFINITY) {
            return step;
        }
        step = Decimals.round(step, 6);
        for (int i = from; i < to; i++) {
            double steps = sample.distinctValue(i) / step;
            if (Math.abs(steps - Math.rint(steps)) > 0.01) {
                return 0;
            }
        }
        return step;
    }

    private static Histogram logarithmic(Sample x, Sample y, Bulk bulk, double wanted) {
        // The bulk was found on the linear scale, where a long upper tail counts as outliers.
        double low = Math.max(bulk.low(), bulk.firstDecile() / LOGARITHMIC_RATIO);
        double reach = Math.min(bulk.lastDecile() * LOGARITHMIC_RATIO, Double.MAX_VALUE / 1e3);
        double from = Math.log10(Math.max(low, 1e-300));
        double to = Math.max(from, Math.log10(Math.max(largestUpTo(x, reach), largestUpTo(y, reach))));
        double perDecade = clamp(wanted) / Math.max(1, to - from);
        double step = perDecade >= 1 ? 1 / Math.min(10, Math.rint(perDecade)) : Math.rint(1 / perDecade);
        double first = Math.floor(from / step);
        double[] edges = new double[(int) (Math.floor(to / step) - first) + 2];
        for (int i = 0; i < edges.length; i++) {
            edges[i] = Decimals.round(Math.pow(10, Math.min(308, (first + i) * step)), 2);
        }
        return new Histogram(Scale.LOGARITHMIC, count(x, y, edges), 0);
    }

    private static double largestUpTo(Sample sample, double limit) {
        long count = sample.countAtMost(limit);
        return count == 0 ? 0 : sample.valueAt(count - 1);
    }

    private static double clamp(double bins) {
        return Math.max(FEWEST_BINS, Math.min(MOST_BINS, bins));
    }

    private static List<Bin> count(Sample x, Sample y, double[] edges) {
        List<Bin> bins = new ArrayList<>(edges.length + 1);
        double lower = Double.NEGATIVE_INFINITY;
        long passedX = 0;
        long passedY = 0;
        for (double edge : edges) {
            long belowX = x.countBelow(edge);
            long belowY = y.countBelow(edge);
            bins.add(new Bin(lower, edge, belowX - passedX, belowY - passedY));
            lower = edge;
            passedX = belowX;
            passedY = belowY;
        }
        bins.add(new Bin(lower, Double.POSITIVE_INFINITY, x.size() - passedX, y.size() - passedY));
        return bins;
    }
}
