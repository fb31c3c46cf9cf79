package org.august.core.power;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The power at round sizes over the range in which it rises, and the size from which it stays at the target. Power can
 * fall where a larger sample brings a greater depth, so the sizes on both sides of such a change are always tried.
 *
 * @param required also one of the points; null if no size is enough
 */
record PowerCurve(List<PowerPoint> points, @Nullable PowerPoint required) {
    /** The curve is computed at 1, 1.5, 2, 3, 4, 5 and 7 times each power of ten. */
    private static final int[] ROUND_HUNDREDTHS = {100, 150, 200, 300, 400, 500, 700};

    private static final long[] FLAT_SIZES = {1, 2, 5, 10, 20, 50, 100};
    private static final int FLAT_START = 30;
    private static final int FEWEST_POINTS = 6;
    private static final double FULL_POWER = 0.99;

    /** The curve starts where it has made less than this share of its way from the level to the target. */
    private static final double FOOT = 0.15;

    /** The search stops within this share of the size, over which a simulated power changes by less than its error. */
    private static final double SIMULATED_SLACK = 0.01;

    /** A size from the asymptotic power is off by a few parts in a thousand, so it is rounded up to three digits. */
    private static final MathContext MEANINGFUL_DIGITS = new MathContext(3, RoundingMode.CEILING);

    static PowerCurve of(Scenario scenario, PowerFunction power, double target) {
        PopulationDifference difference = new PopulationDifference(scenario.strata());
        boolean hopeless = difference.isNone()
                || (!difference.isVisibleAt(scenario.finalDepths().highest())
                        && power.roughlyAt(PowerAnalysis.MAX_SIZE) < target);
        return hopeless ? flat(scenario, power) : rising(scenario, power, target);
    }

    /** For populations that no size tells apart: sizes over two decades show that nothing is gained. */
    private static PowerCurve flat(Scenario scenario, PowerFunction power) {
        long start = Math.max(FLAT_START, smallestSize(scenario));
        long unit = Math.round(Math.pow(10, Math.ceil(Math.log10((double) start))));
        List<PowerPoint> points = new ArrayList<>();
        for (long size : FLAT_SIZES) {
            points.add(power.at(size * unit));
        }
        return new PowerCurve(points, null);
    }

    private static PowerCurve rising(Scenario scenario, PowerFunction power, double target) {
        List<Long> sizes = List.copyOf(candidateSizes(scenario));
        int guess = (int) Bisection.first(0, sizes.size() - 1L, i -> power.roughlyAt(sizes.get((int) i)) >= target);
        double foot = scenario.alpha() + FOOT * (target - scenario.alpha());
        int first = guess;
        while (first > 0 && (power.at(sizes.get(first)).power() > foot || guess - first < FEWEST_POINTS - 2)) {
            first--;
        }
        double top = Math.max(FULL_POWER, target);
        List<PowerPoint> points = new ArrayList<>();
        int shown = 0;
        for (long size : sizes.subList(first, sizes.size())) {
            PowerPoint point = power.at(size);
            points.add(point);
            if (point.power() < top) {
                shown = points.size() + 1;
            } else if (points.size() >= FEWEST_POINTS && scenario.depths(size).equals(scenario.finalDepths())) {
                break;
            }
        }
        return withRequired(points.subList(0, Math.min(points.size(), Math.max(shown, FEWEST_POINTS))), power, target);
    }

    private static PowerCurve withRequired(List<PowerPoint> grid, PowerFunction power, double target) {
        int enough = grid.size();
        while (enough > 0 && grid.get(enough - 1).power() >= target) {
            enough--;
        }
        if (enough == grid.size()) {
            return new PowerCurve(grid, null);
        }
        PowerPoint above = grid.get(enough);
        PowerPoint required = enough == 0 ? above : crossing(grid.get(enough - 1), above, power, target);
        List<PowerPoint> points = new ArrayList<>(grid);
        if (required.nX() < above.nX()) {
            points.add(enough, required);
        }
        return new PowerCurve(points, required);
    }

    /**
     * Finds where the power reaches the target: by bisection if it is asymptotic, else by interpolating simulations.
     */
    private static PowerPoint crossing(PowerPoint below, PowerPoint above, PowerFunction power, double target) {
        if (below.method() == PowerMethod.LIMIT) {
            long size = Bisection.first(
                    below.nX() + 1, above.nX(), n -> power.at(roundedUp(n)).power() >= target);
            return power.at(roundedUp(size));
        }
        PowerPoint low = below;
        PowerPoint high = above;
        while (high.nX() - low.nX() > Math.max(1, SIMULATED_SLACK * (double) high.nX())
                && high.power() - target > high.standardError()) {
            double aim = target + high.standardError() / 2;
            double share = (aim - low.power()) / (high.power() - low.power());
            long size = Math.round((double) low.nX() * Math.pow((double) high.nX() / (double) low.nX(), share));
            PowerPoint between = power.at(Math.max(low.nX() + 1, Math.min(size, high.nX() - 1)));
            if (between.power() >= target) {
                high = between;
            } else {
                low = between;
            }
        }
        return high;
    }

    private static long roundedUp(long size) {
        return BigDecimal.valueOf(size).round(MEANINGFUL_DIGITS).longValueExact();
    }

    private static NavigableSet<Long> candidateSizes(Scenario scenario) {
        long smallest = smallestSize(scenario);
        NavigableSet<Long> sizes = new TreeSet<>(List.of(smallest));
        for (long decade = 1; decade <= PowerAnalysis.MAX_SIZE; decade *= 10) {
            for (int hundredths : ROUND_HUNDREDTHS) {
                sizes.add(decade * hundredths / 100);
            }
        }
        for (int depth = 2; depth <= scenario.finalDepths().highest(); depth++) {
            int deeper = depth;
            long change = Bisection.first(
                    1, PowerAnalysis.MAX_SIZE, size -> scenario.depths(size).highest() >= deeper);
            sizes.addAll(List.of(change - 1, change));
        }
        return sizes.subSet(smallest, true, PowerAnalysis.MAX_SIZE, true);
    }

    private static long smallestSize(Scenario scenario) {
        return scenario.smallestSize(
                scenario.depth().isFixed() ? scenario.finalDepths().highest() : 1);
    }

    Optional<PowerPoint> requiredPoint() {
        return Optional.ofNullable(required);
    }
}
