package org.august.core.design;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.august.core.Progress;
import org.august.core.statistic.Vectors;

/**
 * The units that lie wholly in one sample, such as the users of an A/B test. They are relabelled whole.
 *
 * <p>The variance of the difference of means is the sandwich estimate from the units' sums, centred at the pooled mean.
 * Each draw has its own, so that in large samples the test keeps its level even if one sample has larger units. A
 * sample that happens to lack a rare score shows no variance in it, so the estimate that pools both samples is the
 * least one.
 */
final class WholeUnits {
    private final ScoredRows rows;
    private final int[] units;
    private final double[] mean;
    private final int inX;

    WholeUnits(ScoredRows rows, int[] units) {
        this.rows = rows;
        this.units = units;
        double[] weightByBin = new double[rows.scores().byBin().length];
        int count = 0;
        for (int unit : units) {
            rows.addWeights(unit, 1, weightByBin);
            count += isInX(unit) ? 1 : 0;
        }
        inX = count;
        mean = rows.scores().mean(weightByBin);
    }

    int count() {
        return units.length;
    }

    /** Whether both samples have such units, without which they cannot be compared. */
    boolean inBothSamples() {
        return inX > 0 && inX < units.length;
    }

    /** The data's labels: 1 for each unit that is in X. */
    long[] labels() {
        return IntStream.of(units).mapToLong(unit -> isInX(unit) ? 1 : 0).toArray();
    }

    /** Summarises the data in one pass, and in memory that does not grow with the units. */
    Component component(Progress progress) {
        Scores scores = rows.scores();
        Sums[] sums = {new Sums(), new Sums()};
        Covariance[] products = {new Covariance(scores), new Covariance(scores)};
        double[] sum = new double[scores.width()];
        double lengths = 0;
        double squaredLengths = 0;
        for (int unit : units) {
            progress.checkCancelled();
            double weight = centredSum(unit, sum);
            int side = isInX(unit) ? 0 : 1;
            sums[side].add(sum, weight);
            products[side].add(sum, 1);
            double length = scores.squaredLength(sum);
            lengths += length;
            squaredLengths += length * length;
        }
        Covariance covariance = new Covariance(scores);
        covariance.add(products[0], 1 / (sums[0].weight * sums[0].weight));
        covariance.add(products[1], 1 / (sums[1].weight * sums[1].weight));
        double total = sums[0].weight + sums[1].weight;
        double inverseSizes = (double) units.length * units.length / ((double) inX * (units.length - inX));
        double balance = 2.0 * Math.min(inX, units.length - inX) / units.length;
        return new Component(
                contrast(sums[0], sums[1]),
                covariance,
                inverseSizes * lengths / (total * total),
                balance * lengths * lengths / squaredLengths,
                units.length - 1,
                inverseSizes * scores.variance() / total);
    }

    /** The function from labels to their contrast, which is thread-safe. The units' labels come first in the array. */
    Function<long[], Contrast> contrasts() {
        double[][] vectors = new double[units.length][mean.length];
        double[] weights = new double[units.length];
        Arrays.setAll(weights, i -> centredSum(units[i], vectors[i]));
        return labels -> {
            Sums[] sums = {new Sums(), new Sums()};
            for (int i = 0; i < vectors.length; i++) {
                sums[1 - (int) labels[i]].add(vectors[i], weights[i]);
            }
            return contrast(sums[0], sums[1]);
        };
    }

    private static Contrast contrast(Sums x, Sums y) {
        double inverseX = 1 / (x.weight * x.weight);
        double inverseY = 1 / (y.weight * y.weight);
        double pooled =
                (x.squaredWeights * inverseX + y.squaredWeights * inverseY) / (x.squaredWeights + y.squaredWeights);
        return new Contrast(
                Vectors.combination(1 / x.weight, x.scores, -1 / y.weight, y.scores),
                Vectors.combination(inverseX, x.squares, inverseY, y.squares),
                Vectors.combination(pooled, x.squares, pooled, y.squares));
    }

    private boolean isInX(int unit) {
        return rows.table().has(2 * unit);
    }

    /** Writes the sum of a unit's scores less the pooled mean, and returns its weight. */
    private double centredSum(int unit, double[] sum) {
        double weight = rows.sum(isInX(unit) ? 2 * unit : 2 * unit + 1, sum);
        Vectors.addTo(sum, mean, -weight);
        return weight;
    }

    /** The sums over one sample's units, of their scores and weights and of the squares of those. */
    private final class Sums {
        private final double[] scores = new double[mean.length];
        private final double[] squares = new double[mean.length];
        private double weight;
        private double squaredWeights;

        void add(double[] unitScores, double unitWeight) {
            Vectors.addTo(scores, unitScores, 1);
            Vectors.addSquaresTo(squares, unitScores, 1);
            weight += unitWeight;
            squaredWeights += unitWeight * unitWeight;
        }
    }
}
