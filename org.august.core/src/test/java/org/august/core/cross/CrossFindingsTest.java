package org.august.core.cross;

import static org.august.core.cross.Rows.each;
import static org.august.core.cross.Rows.linked;
import static org.august.core.cross.Rows.normal;
import static org.august.core.cross.Rows.term;
import static org.august.core.multivariate.Clouds.map;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.math3.stat.StatUtils;
import org.august.core.cross.Term.Kind;
import org.august.core.explanation.Names;
import org.august.core.explanation.Side;
import org.august.core.outcome.Finding;
import org.junit.jupiter.api.Test;

/** What the cross test says. Every share is checked by counting the rows. */
class CrossFindingsTest {
    private static final CrossTest TEST = CrossTest.withDefaults().withDraws(499);
    private static final Names NAMES = new Names("", "April", "May");

    private static double share(double[][] rows, Predicate<double[]> counted) {
        return (double) Arrays.stream(rows).filter(counted).count() / rows.length;
    }

    private static double percentile(double[][] rows, int column, double percent) {
        return StatUtils.percentile(
                Arrays.stream(rows).mapToDouble(row -> row[column]).toArray(), percent);
    }

    private static double bothHighOrLow(double[][] rows) {
        double first = percentile(rows, 0, 50);
        double second = percentile(rows, 1, 50);
        return share(rows, row -> (row[0] > first) == (row[1] > second));
    }

    private static void assertSays(CrossResult result, String part) {
        String text = result.finding(NAMES, true).text();
        assertTrue(text.contains(part), text);
    }

    private static boolean claimsARelation(CrossResult result) {
        return result.terms().stream()
                .anyMatch(term -> term.standsOut() && (term.kind().isOfPair() || term.kind() == Kind.ALL_TOGETHER));
    }

    @Test
    void namesThePairThatChangedWithItsShares() {
        double[][] x = normal(1, 200, 5);
        double[][] y = linked(2, 200, 5, 0.8);
        CrossResult result = TEST.test(x, y);
        Finding finding = result.finding(NAMES, true);
        assertEquals(bothHighOrLow(x), finding.shareX().orElseThrow());
        assertEquals(bothHighOrLow(y), finding.shareY().orElseThrow());
        assertEquals(
                "April and May clearly differ in the relation of 1 of 10 pairs. column 1 and column 2 go together more in"
                        + " May than in April: both are high or both low, for their own sample, in "
                        + Math.round(100 * bothHighOrLow(y)) + "% of May, against " + Math.round(100 * bothHighOrLow(x))
                        + "% of April.",
                finding.text());
        assertEquals(List.of(0, 1), result.checkerboards().get(0).columns());
        assertTrue(result.gap().isEmpty(), "No column's gap says how large this difference is");
    }

    @Test
    void aNegativeCorrelationIsToldAsGoingOppositeWays() {
        double[][] x = linked(1, 200, 2, -0.85);
        CrossResult result = TEST.test(x, linked(2, 200, 2, -0.3));
        assertSays(result, "go opposite ways more in April than in May: one is high and the other low");
        assertEquals(1 - bothHighOrLow(x), result.finding(NAMES, true).shareX().orElseThrow(), 1e-12);
    }

    @Test
    void aVeryCloseStraightRelationIsNotToldAsBeingExtremeTogether() {
        CrossResult result = TEST.test(linked(1, 400, 2, 0.6), linked(2, 400, 2, 0.98));
        assertTrue(term(result, Kind.ENDS_TOGETHER, 0, 1).log10PValue()
                < term(result, Kind.TOGETHER, 0, 1).log10PValue());
        assertSays(result, "go together more in May");
    }

    @Test
    void aBendNamesItsColumnsInTheRightOrder() {
        double[][] y = map(normal(2, 400, 2), row -> new double[] {row[0], (row[1] + row[0] * row[0] - 1) / 1.7});
        CrossResult result = TEST.test(normal(1, 400, 2), y);
        assertSays(result, "column 2 bends with column 1");
        double median = percentile(y, 1, 50);
        double low = percentile(y, 0, 25);
        double high = percentile(y, 0, 75);
        assertEquals(
                share(y, row -> (row[1] > median) == (row[0] < low || row[0] > high)),
                term(result, Kind.BEND, 1, 0).measure().orElseThrow().share(Side.Y));
    }

    /** The pooled products of scores differ hugely in all these, since the sizes are unequal. */
    @Test
    void shiftsAndStretchesDoNotPassForAChangedRelation() {
        double[][] x = linked(1, 3000, 3, 0.7);
        double[][] y = each(linked(2, 9000, 3, 0.7), value -> 1.5 * value + 1);
        assertFalse(claimsARelation(TEST.test(x, y)));
        assertFalse(claimsARelation(TEST.test(fivePoint(x), fivePoint(y))));
        assertFalse(claimsARelation(
                TEST.test(each(x, value -> value > 1.5 ? 1 : 0), each(y, value -> value > 1.5 ? 1 : 0))));
    }

    private static double[][] fivePoint(double[][] rows) {
        return each(rows, value -> Math.max(-2, Math.min(2, Math.rint(value))));
    }

    @Test
    void aChangedRelationIsFoundBeneathAShift() {
        CrossResult result = TEST.test(linked(1, 150, 2, 0.7), each(normal(2, 150, 2), value -> value + 5));
        assertSays(result, "clearly differ in both columns, and in how the two columns go together.");
        assertSays(result, "go together more in April");
    }

    @Test
    void theMeasuresOfAColumnCanBeRecounted() {
        double[][] x = normal(1, 90, 2);
        double[][] y = each(normal(2, 70, 2), value -> 2 * value + 1);
        CrossResult result = TEST.test(x, y);
        Measure high = term(result, Kind.LOCATION, 1).measure().orElseThrow();
        double cut = Double.parseDouble(high.description().replace("column 2 is at least ", ""));
        assertEquals(share(x, row -> row[1] >= cut), high.share(Side.X));
        assertEquals(80, 90 * high.share(Side.X) + 70 * high.share(Side.Y), 1e-9);
        Measure ends = term(result, Kind.ENDS, 0).measure().orElseThrow();
        Matcher cuts = Pattern.compile("column 1 is below (.*) or above (.*)").matcher(ends.description());
        assertTrue(cuts.matches());
        assertEquals(
                share(
                        y,
                        row -> row[0] < Double.parseDouble(cuts.group(1))
                                || row[0] > Double.parseDouble(cuts.group(2))),
                ends.share(Side.Y));
        assertTrue(term(result, Kind.LOCATION, 1).score().orElseThrow() < 0, "X is the larger sample, and lies lower");
    }

    @Test
    void aDifferenceThatNoColumnShowsAloneIsToldAsSuch() {
        double[][] x = normal(1, 128, 12);
        CrossResult shifted = TEST.test(x, each(x, value -> value + 0.25));
        assertSays(shifted, "no single column or pair stands out. Small shifts add up across the columns.");
        assertSays(shifted, "April tends to be lower in");
        assertSays(TEST.test(x, each(x, value -> 1.15 * value)), "farther from the common centre in May than in April");
        double[][] close = linked(1, 128, 2, 0.95);
        assertSays(
                TEST.test(close, map(close, row -> new double[] {row[0] + 0.1, row[1] - 0.1})),
                "For the same values in the other columns, April tends to be higher in column 2 and lower in column 1");
    }

    @Test
    void noTermIsMoreSignificantThanTheTestAndAnInsignificantOneDescribesNothing() {
        CrossResult result = TEST.test(normal(1, 60, 3), each(normal(2, 60, 3), value -> value + 2));
        assertEquals(result.pValue(), result.terms().get(0).adjustedPValue(), 1e-15);
        assertEquals(
                "No difference was detected between April and May in the columns taken together.",
                result.finding(NAMES, false).text());
    }

    /** SciPy: brentq of 2 * (4 q^2 - 1) * exp(-2 q^2) = 0.025 / 10 gives 2.1891. */
    @Test
    void theGapIsThatOfTheWidestColumnAndAllowsForTheChoice() {
        double[][] y = normal(2, 200, 10);
        Arrays.stream(y).forEach(row -> row[4] += 1.5);
        CrossResult result = TEST.test(normal(1, 200, 10), y);
        double widest = result.explanation(4).gap().orElseThrow().value();
        assertEquals(widest, result.gap().orElseThrow().value());
        assertEquals(
                widest - 2.1891 * Math.sqrt(2.0 / 200),
                result.gap().orElseThrow().lower(),
                1e-4);
    }
}
