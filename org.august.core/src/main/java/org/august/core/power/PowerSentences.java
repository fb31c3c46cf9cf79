package org.august.core.power;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.LongStream;
import org.august.core.explanation.Names;
import org.august.core.format.Numbers;

/** Says in plain words what a power analysis found. */
record PowerSentences(Names names, Scenario scenario, double target) {
    private static final int SMALL_PILOT = 200;
    private static final double NOTABLE_CHANCE_SHARE = 0.1;
    private static final int PERCENT_DIGITS = 6;
    private static final int PERMILLE = 1000;

    String finding(Optional<PowerPoint> required, List<PowerPoint> requested) {
        String answer = required.map(this::reached).orElseGet(this::notReached);
        if (requested.size() != 1) {
            return answer;
        }
        PowerPoint point = requested.get(0);
        long permille = Math.round(point.power() * PERMILLE);
        String power = permille == PERMILLE ? "above 99.9%" : Numbers.percent(permille, PERMILLE);
        return "With " + sizes(point) + ", the power is " + power + ". " + answer;
    }

    private String reached(PowerPoint required) {
        return "To tell " + names.x() + " from " + names.y() + byColumn() + " with " + targetAtLevel() + ", you need "
                + sizes(required) + ".";
    }

    private String notReached() {
        PopulationDifference difference = new PopulationDifference(scenario.strata());
        int depth = scenario.finalDepths().highest();
        String opening = targetAtLevel() + " is not reachable: ";
        String both = names.x() + " and " + names.y();
        if (difference.isNone()) {
            return opening + both + " have the same distribution"
                    + (names.column().isEmpty() ? "" : " of " + names.column())
                    + ", so there is no difference to find at any sample size.";
        }
        if (difference.isVisibleAt(depth)) {
            return opening + both + " differ so little" + byColumn() + " that it would take more than "
                    + Numbers.count(PowerAnalysis.MAX_SIZE) + " values of " + names.x() + ".";
        }
        OptionalInt better = difference.firstDepthThatSeesIt();
        return opening + both + " differ" + byColumn() + " in a way that depth " + depth + " cannot see. "
                + (better.isPresent()
                        ? "Choose depth " + better.getAsInt() + ", which can."
                        : "The difference is too fine for every depth.");
    }

    /** The caution that a small pilot, or one whose difference is hardly more than chance, calls for. */
    Optional<String> pilotCaution(Population x, Population y, int depth) {
        long[] sizes = LongStream.concat(x.pilotSize().stream(), y.pilotSize().stream())
                .toArray();
        PopulationDifference difference = new PopulationDifference(scenario.strata());
        if (sizes.length == 0 || difference.isNone()) {
            return Optional.empty();
        }
        double chance = difference.chanceStatistic(depth, sizeOrInfinite(x), sizeOrInfinite(y));
        double share = chance / Math.max(chance, difference.statistic(depth));
        boolean notable = share >= NOTABLE_CHANCE_SHARE;
        if (!notable && LongStream.of(sizes).allMatch(size -> size >= SMALL_PILOT)) {
            return Optional.empty();
        }
        String pilot = Numbers.count(sizes[0]) + (sizes.length == 1 ? "" : " and " + Numbers.count(sizes[1]));
        String detail = share >= 1
                ? "Chance alone could account for all of the difference in this pilot of " + pilot + " values"
                : "Chance alone accounts for about " + Numbers.percent(Math.max(1, Math.round(100 * share)), 100)
                        + " of the statistic in this pilot of " + pilot + " values";
        return Optional.of("A small pilot overstates the difference, because its chance differences count as real. "
                + detail + ". Plan for more values than this analysis asks for.");
    }

    private static double sizeOrInfinite(Population population) {
        return population.pilotSize().isPresent()
                ? (double) population.pilotSize().getAsLong()
                : Double.POSITIVE_INFINITY;
    }

    private String sizes(PowerPoint point) {
        return point.nX() == point.nY()
                ? Numbers.count(point.nX()) + " values in each sample"
                : Numbers.count(point.nX()) + " values of " + names.x() + " and " + Numbers.count(point.nY()) + " of "
                        + names.y();
    }

    private String targetAtLevel() {
        return Numbers.number(100 * target, PERCENT_DIGITS) + "% power at level " + Numbers.number(scenario.alpha());
    }

    private String byColumn() {
        return names.column().isEmpty() ? "" : " by " + names.column();
    }
}
