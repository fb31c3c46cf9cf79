package org.august.benchmarks.power;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.CauchyDistribution;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.ExponentialDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.TruncatedNormalDistribution;
import org.apache.commons.statistics.distribution.UniformContinuousDistribution;

/** Two populations that differ in one way, by about as much as tests at 128 values a side can tell. */
record Difference(String title, Source.Samplers first, Source.Samplers second) {
    private static final Source.Samplers NORMAL = normal(0, 1);

    /** The 90th percentile of the standard normal distribution. */
    private static final double TOP_TENTH = 1.2815515655446004;

    /** The paper's six families at their tabulated step, and nine more, most of which differ in the tails. */
    static final List<Difference> ALL = Stream.concat(
                    Alternative.ALL.stream().map(Difference::of),
                    Stream.of(
                            new Difference("Normal scale 1.35", NORMAL, normal(0, 1.35)),
                            new Difference("Exponential scale 1.45", exponential(1), exponential(1.45)),
                            new Difference("Log-normal plus 0.2", logNormal(0), logNormal(0.2)),
                            new Difference("Cauchy plus 0.6", cauchy(0), cauchy(0.6)),
                            new Difference("Normal, 8% moved up by 4", NORMAL, contaminated(0.08, 4, 1)),
                            new Difference("Normal, 15% with scale 5", NORMAL, contaminated(0.15, 0, 5)),
                            new Difference("Normal, the top tenth cut off", NORMAL, truncated()),
                            new Difference("Normal, 15% in a spike at 0.5", NORMAL, contaminated(0.15, 0.5, 0.02)),
                            new Difference("Normal against uniform", NORMAL, standardUniform())))
            .toList();

    static final Difference NONE = new Difference("No difference", NORMAL, NORMAL);

    private static Difference of(Alternative family) {
        int step = Alternative.TABULATED_STEP;
        String title =
                String.format(Locale.ROOT, "%s, %s = %.2f", family.title(), family.parameter(), family.value(step));
        return new Difference(title, family.at(0).samplers(), family.at(step).samplers());
    }

    private static Source.Samplers normal(double mean, double sd) {
        return NormalDistribution.of(mean, sd)::createSampler;
    }

    private static Source.Samplers exponential(double scale) {
        return ExponentialDistribution.of(scale)::createSampler;
    }

    private static Source.Samplers cauchy(double location) {
        return CauchyDistribution.of(location, 1)::createSampler;
    }

    private static Source.Samplers truncated() {
        return TruncatedNormalDistribution.of(0, 1, Double.NEGATIVE_INFINITY, TOP_TENTH)::createSampler;
    }

    private static Source.Samplers standardUniform() {
        return UniformContinuousDistribution.of(-Math.sqrt(3), Math.sqrt(3))::createSampler;
    }

    private static Source.Samplers logNormal(double shift) {
        return random -> {
            ContinuousDistribution.Sampler normal = NORMAL.create(random);
            return () -> Math.exp(normal.sample()) + shift;
        };
    }

    /** The standard normal, but for a share that comes from another normal. */
    private static Source.Samplers contaminated(double share, double mean, double sd) {
        return random -> {
            ContinuousDistribution.Sampler normal = NORMAL.create(random);
            return () -> random.nextDouble() < share ? mean + sd * normal.sample() : normal.sample();
        };
    }
}
