package org.august.benchmarks.power;

import java.util.stream.DoubleStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.LaplaceDistribution;
import org.apache.commons.statistics.distribution.LogNormalDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.august.core.Sample;
import org.august.core.power.Family;
import org.august.core.power.Population;

/** A population with a way to draw from it that shares no code with the power analysis. */
record Source(Population population, Samplers samplers) {
    /** Makes a sampler that draws on the given generator. */
    interface Samplers {
        ContinuousDistribution.Sampler create(UniformRandomProvider random);

        default double[] draw(int size, UniformRandomProvider random) {
            return DoubleStream.generate(create(random)::sample).limit(size).toArray();
        }
    }

    static Source normal(double mean, double sd) {
        return new Source(Population.of(Family.NORMAL, mean, sd), NormalDistribution.of(mean, sd)::createSampler);
    }

    static Source laplace(double location, double scale) {
        return new Source(
                Population.of(Family.LAPLACE, location, scale), LaplaceDistribution.of(location, scale)::createSampler);
    }

    static Source logNormal(double meanLog, double sdLog) {
        return new Source(
                Population.of(Family.LOG_NORMAL, meanLog, sdLog),
                LogNormalDistribution.of(meanLog, sdLog)::createSampler);
    }

    static Source beta(double a, double b) {
        return new Source(Population.of(Family.BETA, a, b), BetaDistribution.of(a, b)::createSampler);
    }

    /** The gamma with mean 0, variance 1 and this skewness; the normal is its limit at 0. */
    static Source standardGamma(double skewness) {
        if (skewness == 0) {
            return normal(0, 1);
        }
        double shape = 4 / (skewness * skewness);
        double scale = skewness / 2;
        return new Source(Population.of(Family.GAMMA, shape, scale, -shape * scale), random -> {
            ContinuousDistribution.Sampler gamma =
                    GammaDistribution.of(shape, scale).createSampler(random);
            return () -> gamma.sample() - shape * scale;
        });
    }

    /** A standard normal plus or minus the separation, rescaled to variance 1. */
    static Source standardMixture(double separation) {
        double sd = 1 / Math.sqrt(1 + separation * separation);
        double mean = separation * sd;
        return new Source(Population.of(Family.NORMAL_MIXTURE, -mean, sd, mean, sd), random -> {
            ContinuousDistribution.Sampler hump =
                    NormalDistribution.of(mean, sd).createSampler(random);
            return () -> random.nextBoolean() ? hump.sample() : -hump.sample();
        });
    }

    /** Draws the pilot's values with replacement. */
    static Source pilot(double[] values) {
        return new Source(
                Population.ofPilot("pilot", Sample.of(values)), random -> () -> values[random.nextInt(values.length)]);
    }

    double[] draw(int size, UniformRandomProvider random) {
        return samplers.draw(size, random);
    }
}
