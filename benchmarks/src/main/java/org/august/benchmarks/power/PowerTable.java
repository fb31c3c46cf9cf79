package org.august.benchmarks.power;

import java.util.Arrays;
import java.util.Locale;
import org.august.benchmarks.Markdown;
import org.august.core.Depth;

/**
 * The power of AUGUST and five other tests against each {@link Difference}. Prints a Markdown table, and exits with 1
 * if the broad test misses its targets. The argument is the number of trials (10000).
 */
public final class PowerTable {
    private static final double LEAST_MEAN_POWER = 0.72;
    private static final double MOST_BEHIND_DEPTH_THREE = 0.04;
    private static final double MOST_BEHIND_BEST_PEER = 0.20;

    private PowerTable() {}

    public static void main(String[] args) {
        int trials = args.length > 0 ? Integer.parseInt(args[0]) : 10_000;
        Markdown.printHeader("Populations", Contest.NAMES);
        Contest contest = new Contest();
        double[] means = new double[Contest.NAMES.size()];
        double behindDepthThree = 0;
        double behindBestPeer = 0;
        for (Difference difference : Difference.ALL) {
            double[] powers = powers(contest, difference, trials);
            Markdown.printRow(difference.title(), "%.3f", powers);
            Arrays.setAll(means, test -> means[test] + powers[test] / Difference.ALL.size());
            double bestPeer = Arrays.stream(powers, Contest.DEPTHS.size(), powers.length)
                    .max()
                    .orElseThrow();
            behindDepthThree = Math.max(behindDepthThree, of(Depth.THREE, powers) - of(Depth.BROAD, powers));
            behindBestPeer = Math.max(behindBestPeer, bestPeer - of(Depth.BROAD, powers));
        }
        Markdown.printRow("Mean of the " + Difference.ALL.size(), "%.3f", means);
        Markdown.printRow(Difference.NONE.title(), "%.3f", powers(contest, Difference.NONE, trials));
        System.out.printf(
                Locale.ROOT,
                "%nThe broad test is at most %.3f behind depth 3, and %.3f behind the best peer.%n",
                behindDepthThree,
                behindBestPeer);
        boolean met = of(Depth.BROAD, means) >= LEAST_MEAN_POWER
                && behindDepthThree <= MOST_BEHIND_DEPTH_THREE
                && behindBestPeer <= MOST_BEHIND_BEST_PEER;
        System.exit(met ? 0 : 1);
    }

    private static double[] powers(Contest contest, Difference difference, int trials) {
        return contest.powers(
                difference.first(),
                difference.second(),
                trials,
                difference.title().hashCode());
    }

    private static double of(Depth depth, double[] powers) {
        return powers[Contest.DEPTHS.indexOf(depth)];
    }
}
