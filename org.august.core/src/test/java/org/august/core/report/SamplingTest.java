package org.august.core.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.august.core.AugustResult;
import org.august.core.AugustTest;
import org.august.core.Sample;
import org.august.core.explanation.Explanation;
import org.august.core.outcome.Sampling;
import org.august.core.outcome.ValueScale;
import org.junit.jupiter.api.Test;

/** Segments, weights and effective sizes in what a report gives out. The expected shares can be read off the weights. */
class SamplingTest {
    private static final long SCALE = 1_000_000_000;
    private static final Verdict SIGNIFICANT = new Verdict(0.01, -2, true);

    /** Each sample has the values 1 to 100 once. In X those above 90 weigh 6 times as much: 60 of 150 in all. */
    private static Outcome.OneColumn weighted(long scale, Subject subject) {
        double[] values = IntStream.rangeClosed(1, 100).asDoubleStream().toArray();
        Sample x = Sample.ofCounts(
                values,
                DoubleStream.of(values)
                        .mapToLong(value -> (value > 90 ? 6 : 1) * scale)
                        .toArray());
        Sample y = Sample.ofCounts(
                values, DoubleStream.of(values).mapToLong(value -> 7 * scale).toArray());
        AugustResult ofRows = AugustTest.withDefaults().withDraws(9).test(values, values);
        Sampling sampling = Sampling.of("Weighted by w.", true, 50, 100);
        return new Outcome.OneColumn(subject, Explanation.of(x, y, ofRows, ValueScale.NUMBERS, sampling), SIGNIFICANT);
    }

    private static <S> List<Object> column(OutputTable<S> table, S source, String name) {
        int place = table.columns().stream().map(OutputColumn::name).toList().indexOf(name);
        List<Object> cells = new ArrayList<>();
        table.rows(source).forEach(row -> cells.add(row.get(place)));
        return cells;
    }

    private static Report report(Outcome... outcomes) {
        return new Report(Criterion.DEFAULT, List.of(outcomes), List.of());
    }

    @Test
    void sharesAreWeightedAndTheIntervalRestsOnTheEffectiveSizes() {
        Outcome.OneColumn test = weighted(SCALE, Reports.subject("v"));
        assertEquals(
                "v tends to be higher for April than for May: 40% of April lies above 90, against 10% of May.",
                test.finding());
        assertEquals(
                0.3 + 0.98 * Math.sqrt(1.0 / 50 + 1.0 / 100),
                test.gap().orElseThrow().upper(),
                1e-12);
        assertEquals(List.of(100L), column(OutputTables.RESULTS, report(test), "Size X"));
        assertEquals(List.of(50.0), column(OutputTables.RESULTS, report(test), "Effective size X"));
        assertEquals(List.of("Weighted by w."), column(OutputTables.RESULTS, report(test), "Design"));
    }

    @Test
    void scaledWeightsNeverPassForCounts() {
        RegionChoice regions = RegionChoice.of(weighted(SCALE, Reports.subject("v")));
        assertTrue(column(OutputTables.REGIONS, regions, "Count X").stream().allMatch(Objects::isNull));
        assertEquals(
                1,
                column(OutputTables.REGIONS, regions, "Share X").stream()
                        .mapToDouble(Double.class::cast)
                        .sum(),
                1e-12);
        Outcome categories = Reports.missing(new Sizes(9 * SCALE, SCALE, SCALE, SCALE), true, 0)
                .withSampling(Sampling.of("", true, 8, 8), new Sizes(7, 6, 3, 4));
        assertEquals(Arrays.asList(null, null), column(OutputTables.CATEGORIES, report(categories), "Count X"));
        assertEquals(List.of(0.1, 0.9), column(OutputTables.CATEGORIES, report(categories), "Share X"));
        assertEquals(new Sizes(10, 10, 0, 0), categories.sizes());
    }

    @Test
    void theScaleOfTheWeightsChangesNothing() {
        Outcome.OneColumn small = weighted(1000, Reports.subject("v"));
        Outcome.OneColumn large = weighted(SCALE, Reports.subject("v"));
        assertEquals(small.finding(), large.finding());
        assertEquals(small.gap(), large.gap());
        assertEquals(
                small.explanation().histogram().bins().size(),
                large.explanation().histogram().bins().size());
    }

    /** 40 values against none are clear among independent rows, but among 20 users they may be one user's. */
    @Test
    void theEndsAreJudgedByTheEffectiveSizes() {
        Sample x = Sample.ofCounts(new double[] {1, 2, 99}, new long[] {2480, 2480, 40});
        Sample y = Sample.ofCounts(new double[] {1, 2}, new long[] {2500, 2500});
        AugustResult result = AugustTest.withDefaults().withDraws(9).test(x, y);
        Sampling users = Sampling.of("20 users.", false, 10, 10);
        assertTrue(Explanation.of(x, y, result).differences().endsDiffer());
        assertFalse(Explanation.of(x, y, result, ValueScale.NUMBERS, users)
                .differences()
                .endsDiffer());
    }

    @Test
    void theSegmentIsNamedInEveryOutput() throws IOException {
        Outcome.OneColumn test = weighted(SCALE, Reports.subject("v").inSegment("region", "North"));
        Report report = report(test, thin("a"), thin("b"));
        assertEquals("v: April vs May (region = North)", test.subject().title());
        assertTrue(test.finding().startsWith("Where region = North: v tends"), test.finding());
        assertEquals(List.of("North", "South", "South"), column(OutputTables.RESULTS, report, "Segment"));
        assertEquals(Set.of("North"), Set.copyOf(column(OutputTables.SYMMETRIES, report, "Segment")));
        assertEquals(Set.of("North"), Set.copyOf(column(OutputTables.REGIONS, RegionChoice.of(test), "Segment")));
        assertTrue(Reports.json(report).contains("\"segment\": \"North\""));
        assertEquals(
                List.of("Skipped 2 tests of \"a\", \"b\" where \"region = South\". Too few."), report.allWarnings());
    }

    private static Outcome thin(String column) {
        return new Outcome.Skipped(
                Reports.subject(column).inSegment("region", "South"), new Sizes(1, 1, 0, 0), "Too few.");
    }
}
