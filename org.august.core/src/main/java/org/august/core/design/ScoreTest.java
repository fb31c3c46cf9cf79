package org.august.core.design;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.august.core.DecidingPart;
import org.august.core.InvalidInputException;
import org.august.core.PValue;
import org.august.core.PValueMethod;
import org.august.core.concurrent.Workers;
import org.august.core.distribution.Normal;
import org.august.core.distribution.Simes;
import org.august.core.distribution.WeightedChiSquare;
import org.august.core.format.Numbers;
import org.august.core.pvalue.AsymptoticPValues;
import org.august.core.pvalue.BroadTest;
import org.august.core.pvalue.DrawPolicy;
import org.august.core.pvalue.TestSettings;
import org.august.core.resampling.DrawScheme;
import org.august.core.resampling.Draws;
import org.august.core.resampling.MinPCounter;
import org.august.core.resampling.MonteCarlo;
import org.august.core.resampling.Statistic;
import org.august.core.resampling.Tolerance;

/**
 * Tests whether two samples' mean scores differ under a design: by relabelling as the study assigned, or from the
 * large-sample distribution where the units are many or the rows have survey weights.
 */
final class ScoreTest {
    /** From this many equal, symmetric terms on, the differences are as good as normal. */
    private static final double TERMS_FOR_ASYMPTOTIC = 150;

    /** With fewer terms than this, an asymptotic p-value comes with a warning. */
    private static final double TERMS_WITHOUT_WARNING = 15;

    /** Draws that handle more values than this would take many minutes. */
    private static final double MOST_COST = 1e11;

    private static final double COST_PER_BLOCK = 1 << 15;

    /** The statistics are of about size 1, and come from sums that cancel little. */
    private static final Tolerance TOLERANCE = new Tolerance(1, 1e-9);

    /**
     * What the test found.
     *
     * @param deciding the part with the strongest evidence
     * @param signedScore by leading score, its difference in standard errors
     * @param adjustedPValue by leading score, the chance that the largest of them is as large
     */
    record Result(
            PValue pValue,
            Part deciding,
            IntToDoubleFunction signedScore,
            IntToDoubleFunction adjustedPValue,
            double smallestPValue) {}

    private final Scores scores;
    private final UnitComparison comparison;
    private final Component component;
    private final TestSettings settings;

    /** Each part's asymptotic log p-value, which also ranks the parts where draws give the test's own. */
    private final double[] logPValues;

    private ScoreTest(Scores scores, UnitComparison comparison, Component component, TestSettings settings) {
        this.scores = scores;
        this.comparison = comparison;
        this.component = component;
        this.settings = settings;
        logPValues = scores.parts().stream()
                .mapToDouble(part -> logPValue(part, component))
                .toArray();
    }

    /**
     * Runs the test, and adds to the warnings.
     *
     * @throws InvalidInputException if the chosen method does not suit the design
     */
    static Result run(
            ScoredRows rows, UnitComparison comparison, TestSettings settings, List<String> warnings, Workers workers) {
        boolean weighted = rows.table().isWeighted();
        requireSuitable(settings.method(), weighted);
        if (comparison.component().isEmpty()) {
            PValue one = PValue.ofLog(0, PValueMethod.EXACT, settings.seed());
            return new Result(one, rows.scores().parts().get(0), score -> 0, score -> 1, 1);
        }
        Component component = comparison.component().orElseThrow();
        ScoreTest test = new ScoreTest(rows.scores(), comparison, component, settings);
        boolean automatic = settings.method() == PValueMethod.AUTOMATIC;
        if (settings.method() == PValueMethod.PERMUTATION
                || (automatic && !weighted && component.terms() < TERMS_FOR_ASYMPTOTIC)) {
            return test.byDraws(workers);
        }
        if (component.terms() < TERMS_WITHOUT_WARNING) {
            warnings.add("The asymptotic p-value may be too large or too small here, because the test rests on few"
                    + (weighted
                            ? " rows or units, or on a few with large weights. Survey weights allow no other method."
                            : " units. Choose the automatic p-value."));
        }
        return test.asymptotic();
    }

    private static void requireSuitable(PValueMethod method, boolean weighted) {
        if (method == PValueMethod.EXACT) {
            throw new InvalidInputException("Exact p-values are not available for units, pairs or survey weights."
                    + " Choose the automatic p-value.");
        }
        if (method == PValueMethod.PERMUTATION && weighted) {
            throw new InvalidInputException("Permutation p-values are not available with survey weights, because"
                    + " weighted rows cannot be exchanged. Choose the automatic p-value.");
        }
    }

    private static double logPValue(Part part, Component component) {
        Contrast contrast = component.contrast();
        if (part.isJudgedSingly()) {
            return Simes.logPValue(IntStream.range(part.from(), part.to())
                    .mapToDouble(j -> Normal.logTwoTails(Math.sqrt(contrast.squaredScore(j))))
                    .toArray());
        }
        double statistic = contrast.statistic(part);
        double[] eigenvalues = component.covariance().eigenvalues(part);
        double trace = Arrays.stream(eigenvalues).sum();
        return statistic > 0 && trace > 0 ? new WeightedChiSquare(eigenvalues).logTail(statistic * trace) : 0;
    }

    /** A sum of k terms is at most the root of k times the root of their squares, which bounds a sandwich's score. */
    private Result asymptotic() {
        Contrast contrast = component.contrast();
        double[] weights = scores.parts().stream().mapToDouble(Part::weight).toArray();
        return new Result(
                PValue.ofLog(Simes.logPValue(logPValues, weights), PValueMethod.ASYMPTOTIC, settings.seed()),
                decidingPart(),
                score -> signedScore(contrast, score),
                score -> AsymptoticPValues.sidak(contrast.squaredScore(score), scores.leading()),
                2 * Math.exp(Normal.logTail(Math.sqrt(component.degrees() + 1))));
    }

    private Result byDraws(Workers workers) {
        UnitRelabelling relabelling = comparison.relabelling();
        double cost = relabelling.costPerDraw();
        DrawPolicy policy = settings.draws();
        if (cost * policy.usual() > MOST_COST) {
            throw new InvalidInputException(
                    Numbers.count(policy.usual()) + " permutations of " + Numbers.count(comparison.units())
                            + " units would take too long. Choose the asymptotic p-value, or fewer draws.");
        }
        CombinedStatistic combined = new CombinedStatistic(scores);
        Statistic<long[]> statistic = (labels, values) -> {
            Contrast contrast = relabelling.contrast(labels);
            values[0] = combined.of(contrast);
            values[1] = contrast.largestSquaredScore(0, scores.leading());
            return true;
        };
        int blockSize = (int) Math.max(1, COST_PER_BLOCK / cost);
        Draws<long[]> draws = new Draws<>(new DrawScheme<>(
                relabelling::newSampler,
                () -> statistic,
                2,
                cost,
                blockSize,
                settings.seed(),
                block -> block + policy.saltFrom(block * blockSize)));
        Contrast data = relabelling.contrast(relabelling.observed());
        double[] thresholds = new double[scores.leading()];
        Arrays.setAll(thresholds, score -> TOLERANCE.lowestEqual(data.squaredScore(score)));
        MinPCounter counter = new MinPCounter(draws, new double[] {combined.of(data)}, thresholds, TOLERANCE, workers);
        PValue pValue = MonteCarlo.run(draws, counter, policy.rule(true, (int) (MOST_COST / cost)), workers);
        return new Result(
                pValue,
                decidingPart(),
                score -> signedScore(data, score),
                counter::pValueOfScore,
                relabelling.smallestPValue());
    }

    private static double signedScore(Contrast contrast, int score) {
        return Math.copySign(Math.sqrt(contrast.squaredScore(score)), contrast.difference()[score]) + 0.0;
    }

    /** The part with the smallest p-value, where the shape needs the same lead over the shift as in the broad test. */
    private Part decidingPart() {
        List<Part> parts = scores.parts();
        int best = 0;
        for (int i = 1; i < parts.size(); i++) {
            double lead = parts.get(i).role() == DecidingPart.SHAPE && best == 0 ? BroadTest.SHAPE_LEAD : 1;
            best = logPValues[i] < lead * logPValues[best] ? i : best;
        }
        return parts.get(best);
    }
}
