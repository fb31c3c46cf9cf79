package org.august.core.design;

import java.util.List;
import org.august.core.distribution.GammaTail;
import org.august.core.distribution.LogSum;
import org.august.core.statistic.Vectors;

/**
 * Makes one statistic of a test's parts, as the broad test does: the logarithm of the sum of weight / p. The parts'
 * p-values are rough, but no relabelling changes how they are found, so the statistic's permutation p-value is valid.
 */
final class CombinedStatistic {
    private final List<Part> parts;
    private final List<GammaTail> tails;

    CombinedStatistic(Scores scores) {
        parts = scores.parts();
        Covariance covariance = new Covariance(scores);
        double[] mean = scores.mean(scores.shares());
        for (int bin = 0; bin < scores.shares().length; bin++) {
            covariance.add(Vectors.combination(1, scores.byBin()[bin], -1, mean), scores.shares()[bin]);
        }
        // A part's statistic has mean 1. Its variance is taken to be what it is for independent rows.
        tails = parts.stream()
                .map(part -> GammaTail.of(1, part.isJudgedSingly() ? 2 : covariance.varianceOfRatio(part)))
                .toList();
    }

    double of(Contrast contrast) {
        if (parts.size() == 1) {
            return contrast.statistic(parts.get(0));
        }
        LogSum sum = new LogSum();
        for (int i = 0; i < parts.size(); i++) {
            Part part = parts.get(i);
            // The largest of several scores gets Bonferroni's share of the part's weight.
            double weight = part.weight() / (part.isJudgedSingly() ? part.to() - part.from() : 1);
            sum.add(Math.log(weight) + tails.get(i).logInverse(contrast.statistic(part)));
        }
        return sum.log();
    }
}
