package org.august.core.design;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.august.core.Progress;
import org.august.core.statistic.Vectors;

/**
 * The units that have rows in both samples, such as pairs or blocks. Their rows are relabelled within each unit.
 *
 * <p>The contrast is the mean of the units' own differences, each weighted by m n / (m + n) of its rows as in the
 * Cochran-Mantel-Haenszel test. Its covariance is the exact one under relabelling. With survey weights, rows cannot be
 * relabelled, and it is the sandwich estimate from the units' differences.
 */
final class SplitUnits {
    private final ScoredRows rows;
    private final Scores scores;

    /** The units whose rows do not all score alike. */
    private final int[] informative;

    private final Component component;

    /** The sum over all the units of m n / (m + n). */
    private double totalWeight;

    SplitUnits(ScoredRows rows, int[] units, Progress progress) {
        this.rows = rows;
        scores = rows.scores();
        informative = IntStream.of(units).filter(unit -> !rows.isUniform(unit)).toArray();
        Summary summary = new Summary();
        for (int unit : units) {
            progress.checkCancelled();
            summary.add(unit);
        }
        component = summary.finish();
    }

    int[] informative() {
        return informative;
    }

    Component component() {
        return component;
    }

    /** The contrast after relabelling has changed by so much the number of X's rows in each bin. */
    Contrast contrastAfter(double[] changeByBin) {
        Contrast observed = component.contrast();
        double[] difference = observed.difference().clone();
        for (int bin = 0; bin < changeByBin.length; bin++) {
            if (changeByBin[bin] != 0) {
                Vectors.addTo(difference, scores.byBin()[bin], changeByBin[bin] / totalWeight);
            }
        }
        return new Contrast(difference, observed.variance(), observed.variance());
    }

    /** Sums over the units in one pass. */
    private final class Summary {
        private final double[] x = new double[scores.width()];
        private final double[] y = new double[x.length];
        private final double[] scratch = new double[x.length];
        private final double[] differences = new double[x.length];
        private final double[] ownVariances = new double[x.length];
        private final Covariance covariance = new Covariance(scores);

        /** The factors with which each bin's product with itself enters the covariance. */
        private final double[] factorByBin = new double[scores.byBin().length];

        private final double[] lengthByBin =
                Arrays.stream(scores.byBin()).mapToDouble(scores::squaredLength).toArray();
        private final int commonestBin = IntStream.range(0, lengthByBin.length)
                .boxed()
                .max(Comparator.comparingDouble(bin -> scores.shares()[bin]))
                .orElseThrow();
        private double variances;
        private double squaredVariances;
        private double degrees;

        void add(int unit) {
            double m = rows.sum(2 * unit, x);
            double n = rows.sum(2 * unit + 1, y);
            totalWeight += m * n / (m + n);
            degrees += rows.table().isWeighted() ? 1 : m + n - 1;
            if (rows.isUniform(unit)) {
                return;
            }
            combine(n / (m + n), -m / (m + n));
            Vectors.addTo(differences, scratch, 1);
            if (rows.table().isWeighted()) {
                covariance.add(scratch, 1);
                addTerm(scores.squaredLength(scratch), 1);
            } else {
                addVarianceUnderRelabelling(unit, m, n);
            }
        }

        /** That is m n / (N (N - 1)) times the sum of the products of the rows' deviations from the unit's mean. */
        private void addVarianceUnderRelabelling(int unit, double m, double n) {
            double size = m + n;
            double factor = m * n / (size * (size - 1));
            combine(1 / size, 1 / size);
            covariance.add(scratch, -factor * size);
            rows.addWeights(unit, factor, factorByBin);
            double lengths = -size * scores.squaredLength(scratch);
            double uncommon = 0;
            UnitTable table = rows.table();
            for (int position = table.start(2 * unit); position < table.start(2 * unit + 2); position++) {
                lengths += table.weightAt(position) * lengthByBin[rows.bins()[position]];
                uncommon += rows.bins()[position] == commonestBin ? 0 : table.weightAt(position);
            }
            addTerm(factor * lengths, Math.min(size - 1, uncommon) * 2 * Math.min(m, n) / size);
            addOwnVariancesOfEnds(m, n);
        }

        /**
         * One rare value in the far smaller half of a unit is many standard errors under relabelling, yet not unlikely.
         * The variance that the rows give under their own labels is large just then. An end's score is 0 or 1.
         */
        private void addOwnVariancesOfEnds(double m, double n) {
            double factor = 1 / ((m + n) * (m + n - 1));
            for (Part part : scores.parts()) {
                for (int j = part.from(); part.isJudgedSingly() && j < part.to(); j++) {
                    double mean = scratch[j];
                    double inX = x[j] * (1 - 2 * mean) + m * mean * mean;
                    double inY = y[j] * (1 - 2 * mean) + n * mean * mean;
                    ownVariances[j] += factor * (n * n * inX + m * m * inY);
                }
            }
        }

        private void combine(double ofX, double ofY) {
            for (int j = 0; j < scratch.length; j++) {
                scratch[j] = ofX * x[j] + ofY * y[j];
            }
        }

        /** Notes a unit's variance, which is that of so many equal, symmetric terms. */
        private void addTerm(double variance, double terms) {
            variances += variance;
            squaredVariances += variance * variance / terms;
        }

        Component finish() {
            for (int bin = 0; bin < factorByBin.length; bin++) {
                covariance.add(scores.byBin()[bin], factorByBin[bin]);
            }
            double scale = 1 / (totalWeight * totalWeight);
            Covariance scaled = new Covariance(scores);
            scaled.add(covariance, scale);
            Contrast contrast = new Contrast(
                    Arrays.stream(differences).map(sum -> sum / totalWeight).toArray(),
                    scaled.diagonal(),
                    Arrays.stream(ownVariances).map(sum -> sum * scale).toArray());
            return new Component(
                    contrast,
                    scaled,
                    variances * scale,
                    variances * variances / squaredVariances,
                    degrees,
                    scores.variance() / totalWeight);
        }
    }
}
