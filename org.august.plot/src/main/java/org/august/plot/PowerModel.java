package org.august.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.august.core.Depth;
import org.august.core.explanation.Names;
import org.august.core.format.Numbers;
import org.august.core.power.PopulationSymmetry;
import org.august.core.power.PowerMethod;
import org.august.core.power.PowerPoint;
import org.august.core.power.PowerResult;

/** A power analysis as the scripts take it. See {@code PowerModel} in power-figure.js. */
record PowerModel(
        Heading heading,
        String finding,
        List<String> notices,
        String smallPrint,
        String axisTitle,
        double alpha,
        double target,
        List<Point> points,
        String nameX,
        List<Bar> bars) {

    private static final int DIGITS = 3;

    /** A pattern with less of the statistic would read 0%, and gets no bar. */
    private static final double LEAST_SHARE = 0.005;

    /** Below this statistic no study could see a pattern, and the shares would rank rounding errors. */
    private static final double NEGLIGIBLE_STATISTIC = 1e-11;

    record Point(
            long size,
            double power,
            int depth,
            boolean simulated,
            boolean required,
            boolean asked,
            boolean joined,
            List<String> tip) {}

    record Bar(String name, String pattern, double share, List<String> tip) {}

    static Figure figure(PowerResult result, Options options) {
        Names names = ShortNames.of(result.names());
        String compared = (names.column().isEmpty() ? "" : names.column() + ", ") + names.x() + " vs " + names.y();
        boolean reachable = result.required().isPresent();
        Heading heading = new Heading(
                ShortNames.heading(options.titleOr("Power by sample size: " + compared)),
                result.required().map(point -> sizes(point) + " needed").orElse("Not reachable"),
                reachable,
                "");
        PowerModel model = new PowerModel(
                heading,
                ShortNames.paragraph(result.finding()),
                result.warnings(),
                smallPrint(result),
                result.sizeRatio() == 1
                        ? "Values in each sample"
                        : "Values of " + names.x() + " (" + names.y() + " has "
                                + Numbers.number(result.sizeRatio(), DIGITS) + " times as many)",
                result.alpha(),
                result.targetPower(),
                Stream.concat(result.curve().stream(), result.requested().stream())
                        .distinct()
                        .sorted(Comparator.comparingLong(PowerPoint::nX))
                        .map(point -> point(point, result))
                        .toList(),
                names.x(),
                result.statistic() < NEGLIGIBLE_STATISTIC ? List.of() : bars(result.symmetries()));
        return new Figure("power", model, Map.of());
    }

    private static Point point(PowerPoint point, PowerResult result) {
        boolean required = result.required().filter(point::equals).isPresent();
        List<PowerPoint> curve = result.curve();
        List<String> tip = new ArrayList<>();
        tip.add(sizes(point) + (required ? ": the size needed" : ""));
        tip.add(String.format(
                Locale.ROOT, "Power: %.1f%% (standard error %.1f)", 100 * point.power(), 100 * point.standardError()));
        tip.add((result.depth() == Depth.ALL || result.depth() == Depth.BROAD ? "Depths up to " : "Depth ")
                + point.depth() + ", by "
                + switch (point.method()) {
                    case SIMULATION -> "simulation";
                    case BLEND -> "simulation and the large-sample limit";
                    case LIMIT -> "the large-sample limit";
                });
        return new Point(
                point.nX(),
                point.power(),
                point.depth(),
                point.method() != PowerMethod.LIMIT,
                required,
                result.requested().contains(point),
                point.nX() >= curve.get(0).nX()
                        && point.nX() <= curve.get(curve.size() - 1).nX(),
                tip);
    }

    /** The patterns with a visible share. The first takes the shares of those that it spills into. */
    private static List<Bar> bars(List<PopulationSymmetry> ranking) {
        PopulationSymmetry leader = ranking.get(0);
        double leaderShare = leader.share();
        List<Bar> bars = new ArrayList<>();
        for (PopulationSymmetry symmetry : ranking.subList(1, ranking.size())) {
            if (Spillover.accountsFor(leader.pattern(), leader.contribution(), symmetry.pattern())) {
                leaderShare += symmetry.share();
            } else if (symmetry.share() >= LEAST_SHARE) {
                bars.add(bar(symmetry, symmetry.share()));
            }
        }
        bars.add(0, bar(leader, leaderShare));
        return bars;
    }

    /** The cells are shaded where X is in excess. */
    private static Bar bar(PopulationSymmetry symmetry, double share) {
        String excess = symmetry.x() >= 0 ? "+" : "-";
        return new Bar(
                symmetry.name(),
                symmetry.pattern().replace(excess, "1"),
                share,
                List.of(
                        symmetry.name() + " (symmetry " + symmetry.index() + ")",
                        "Contribution to S: " + Numbers.number(symmetry.contribution(), DIGITS),
                        "S_X = " + Numbers.number(symmetry.x(), DIGITS) + ", S_Y = "
                                + Numbers.number(symmetry.y(), DIGITS)));
    }

    private static String sizes(PowerPoint point) {
        return Numbers.count(point.nX()) + " + " + Numbers.count(point.nY()) + " values";
    }

    private static String smallPrint(PowerResult result) {
        String depth =
                switch (result.depth()) {
                    case AUTOMATIC -> "automatic depth";
                    case ALL -> "all depths";
                    case BROAD -> "broad";
                    default -> "depth " + result.depth();
                };
        String statistic = result.statistic() < NEGLIGIBLE_STATISTIC ? "0" : Numbers.number(result.statistic(), DIGITS);
        return "Power is the chance that the test finds the difference. AUGUST test, " + depth + ", level "
                + Numbers.number(result.alpha()) + "; population statistic S = " + statistic + ".";
    }
}
