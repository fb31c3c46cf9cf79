package org.august.core.multivariate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.august.core.explanation.Side;
import org.junit.jupiter.api.Test;

class MultivariateSummaryTest {
    private static final MultivariateTest TEST = MultivariateTest.withDefaults().withDraws(99);

    private final Random random = new Random(1);

    @Test
    void theFindingNamesTheDecidingRingsAndItsSharesAreCounts() {
        double[][] loose = Clouds.normal(random, 400, 2);
        double[][] tight = Clouds.correlated(random, 500, 0.9);
        String finding = TEST.test(loose, tight).finding("loose", "tight", true);
        Matcher matcher = Pattern.compile(
                        "The rings around tight decided: loose tends to lie farther out\\. The distance"
                                + " from the centre, in standard deviations, is above ([\\d.]+) for (\\d+)% of loose, against (\\d+)% of tight\\.")
                .matcher(finding);
        assertTrue(matcher.matches(), finding);
        double bound = Double.parseDouble(matcher.group(1));
        assertEquals(percentAbove(DirectMahalanobis.distances(tight, loose), bound), Long.parseLong(matcher.group(2)));
        assertEquals(percentAbove(DirectMahalanobis.distances(tight, tight), bound), Long.parseLong(matcher.group(3)));
    }

    @Test
    void theFindingInTheWiderSamplesRingsSaysNearer() {
        MultivariateResult result =
                TEST.test(Clouds.normal(random, 300, 2), Clouds.scaled(Clouds.normal(random, 300, 2), 2));
        String finding = result.finding("narrow", "wide", true, Side.Y);
        assertTrue(finding.contains("narrow tends to lie nearer the centre"), finding);
    }

    /** Four circles of rows, of which the outermost is much fuller in one sample. */
    @Test
    void theFindingQuotesTheRingsThatCarryTheGap() {
        double[][] even = circles(new double[] {1, 2, 3, 4}, 100, 100, 100, 100);
        double[][] moved = circles(new double[] {1, 2, 3, 4}, 80, 130, 20, 170);
        String finding = TEST.test(even, moved).finding("even", "moved", true, Side.X);
        assertTrue(
                finding.matches(".*moved tends to lie farther out\\. .* for 43% of moved, against 25% of even\\..*"),
                finding);
    }

    @Test
    void noStoryIsToldWithoutARejection() {
        MultivariateResult result = TEST.test(Clouds.normal(random, 30, 2), Clouds.normal(random, 30, 2));
        assertEquals(
                "No difference in column 1 and column 2 taken together was detected between a and b.",
                result.finding("a", "b", false));
    }

    @Test
    void theColumnsThatChangedContributeMostDespiteAnOutlierElsewhere() {
        double[][] x = Clouds.normal(random, 1000, 10);
        double[][] y = Clouds.map(Clouds.normal(random, 1000, 10), row -> {
            row[2] *= 1.7;
            row[6] += 1.3;
            return row;
        });
        y[0][9] = 1e4;
        MultivariateResult result = TEST.test(x, y);
        String finding = result.finding("x", "y", true);
        assertTrue(finding.matches(".*The columns that contribute most are column [37] and column [37]\\."), finding);
        assertEquals(List.of(), result.densities());
    }

    @Test
    void contributionsAddUpToTheCappedMeanSquaredDistanceAndFollowTheirColumn() {
        double[][] x = Clouds.correlated(random, 100, 0.6);
        double[][] y = Clouds.normal(random, 100, 2);
        List<ColumnContribution> parts = TEST.test(x, y).aroundX().contributions();
        double[] both = DirectMahalanobis.distances(x, Clouds.join(x, y));
        Arrays.sort(both);
        double capped = Arrays.stream(DirectMahalanobis.distances(x, y))
                .map(distance -> Math.pow(Math.min(distance, both[189]), 2))
                .average()
                .orElseThrow();
        assertEquals(capped, parts.get(0).other() + parts.get(1).other(), 1e-5);
        List<ColumnContribution> exchanged = TEST.test(
                        Clouds.map(x, row -> new double[] {1e6 * row[1], row[0]}),
                        Clouds.map(y, row -> new double[] {1e6 * row[1], row[0]}))
                .aroundX()
                .contributions();
        assertEquals(parts.get(0).other(), exchanged.get(1).other(), 1e-12);
    }

    @Test
    void theFindingOwnsUpToRingsThatHugTheirSample() {
        MultivariateResult few =
                TEST.test(Clouds.normal(random, 30, 10), Clouds.scaled(Clouds.normal(random, 30, 10), 2));
        assertTrue(few.finding("a", "b", true).contains("chance alone would put about 7"), few.finding("a", "b", true));
        MultivariateResult many =
                TEST.test(Clouds.normal(random, 300, 2), Clouds.scaled(Clouds.normal(random, 300, 2), 2));
        assertFalse(many.finding("a", "b", true).contains("chance"));
    }

    @Test
    void theEllipseIsTheSamplesMeanAndCovariance() {
        double[][] x = Clouds.map(Clouds.correlated(random, 200, -0.7), row -> new double[] {1e6 * row[0] + 5, row[1]});
        Density.Ellipse ring =
                TEST.test(x, Clouds.normal(random, 50, 2)).densities().get(0).unitRing();
        double[] first = Arrays.stream(x).mapToDouble(row -> row[0]).toArray();
        double[] second = Arrays.stream(x).mapToDouble(row -> row[1]).toArray();
        assertEquals(StatUtils.mean(first), ring.centreH(), 1e-6);
        assertEquals(StatUtils.mean(second), ring.centreV(), 1e-12);
        assertEquals(Math.sqrt(StatUtils.variance(first)), ring.width(), 1e-6);
        assertEquals(Math.sqrt(StatUtils.variance(second)), Math.hypot(ring.shear(), ring.height()), 1e-12);
        assertEquals(
                new PearsonsCorrelation().correlation(first, second),
                ring.shear() / Math.hypot(ring.shear(), ring.height()),
                1e-12);
    }

    @Test
    void theGridFollowsALatticeAndLeavesOutAFarOutlier() {
        double[][] x = Clouds.join(Clouds.fivePoint(random, 200, 2), new double[] {1e9, 3});
        Density density =
                TEST.test(x, Clouds.fivePoint(random, 200, 2)).densities().get(0);
        assertEquals(new Density.Axis(0.5, 1, 5), density.horizontal());
        assertEquals(200, density.counts().stream().mapToLong(Long::longValue).sum());
        assertEquals(Arrays.stream(x).filter(row -> row[0] == 2 && row[1] == 5).count(), density.count(1, 4));
    }

    private static double[][] circles(double[] radii, int... counts) {
        return IntStream.range(0, radii.length)
                .boxed()
                .flatMap(circle -> IntStream.range(0, counts[circle])
                        .mapToDouble(i -> 2 * Math.PI * i / counts[circle])
                        .mapToObj(t -> new double[] {radii[circle] * Math.cos(t), radii[circle] * Math.sin(t)}))
                .toArray(double[][]::new);
    }

    private static long percentAbove(double[] distances, double bound) {
        return Math.round(
                100.0 * Arrays.stream(distances).filter(d -> d > bound).count() / distances.length);
    }
}
