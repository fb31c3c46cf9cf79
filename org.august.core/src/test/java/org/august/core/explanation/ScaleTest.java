package org.august.core.explanation;

import static org.august.core.explanation.Cases.scale;
import static org.august.core.explanation.Cases.sequence;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.august.core.AugustTest;
import org.august.core.Sample;
import org.august.core.outcome.ValueScale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected dates and times are from Python's datetime. */
class ScaleTest {
    private static final Names NAMES = new Names("it", "new", "old");
    private static final double NEW_YEAR_2024 = 19_723;
    private static final double HOUR = 3_600_000;

    private static Explanation explain(Sample x, Sample y, ValueScale scale) {
        return Explanation.of(x, y, AugustTest.withDefaults().withDraws(9).test(x, y), scale);
    }

    private static Explanation explain(double[] x, double[] y, ValueScale scale) {
        return explain(Sample.of(x), Sample.of(y), scale);
    }

    private static Sample levels(long... counts) {
        return Sample.ofCounts(sequence(0, 1, counts.length), counts);
    }

    @ParameterizedTest
    @CsvSource({
        "0, 0 s",
        "250, 250 ms",
        "1100.0000000000002, 1.1 s",
        "9000000, 2 h 30 min",
        "-90061500, -1 d 1 h 1 min 1.5 s"
    })
    void durationsUseTheUnitsThatTheyNeed(double millis, String name) {
        assertEquals(name, ValueScale.DURATIONS.name(millis));
    }

    @Test
    void pointsInTimeAreWrittenInIsoOrder() {
        assertEquals("1899-12-30", ValueScale.DATES.name(-25_569));
        assertEquals("2023-11-14 22:13:20.250", ValueScale.DATE_TIMES.name(1_700_000_000_250.0));
        assertEquals("1969-12-31 23:00 UTC", ValueScale.INSTANTS.name(-HOUR));
        assertEquals("14:30", ValueScale.TIMES.name(14.5 * HOUR));
        assertEquals("infinity", ValueScale.DATES.name(Double.POSITIVE_INFINITY));
    }

    @Test
    void aFindingOnDatesQuotesTheFirstOfAMonthAndItsRegionsShowDates() {
        Explanation dates =
                explain(sequence(NEW_YEAR_2024 + 100, 1, 200), sequence(NEW_YEAR_2024, 1, 200), ValueScale.DATES);
        assertEquals(
                "it tends to be later for new than for old: 59% of new lies after 2024-07-01, against 9% of old.",
                dates.finding(NAMES, true));
        assertEquals("2024-01-01 to 2024-01-25", dates.where(Side.Y, 0));
    }

    @Test
    void monthlyDatesLeaveNoBinEmptyAndEachEdgeIsTheFirstOfAMonth() {
        double[] months = IntStream.range(0, 30_000)
                .mapToDouble(i ->
                        (double) LocalDate.of(2020, 1, 15).plusMonths(i % 20).toEpochDay())
                .toArray();
        List<Histogram.Bin> bins =
                explain(months, months, ValueScale.DATES).histogram().bins();
        assertEquals(22, bins.size());
        for (Histogram.Bin bin : bins.subList(1, 21)) {
            assertEquals(1500, bin.countX());
            assertEquals(1, LocalDate.ofEpochDay((long) bin.lower()).getDayOfMonth());
        }
    }

    @Test
    void timesAndDurationsHaveWordsOfTheirOwn() {
        double[] morning = sequence(8 * HOUR, 60_000, 240);
        double[] noon = sequence(10 * HOUR, 60_000, 240);
        assertEquals(
                "it tends to be earlier for new than for old: 100% of new lies before 12:00, against 50% of old.",
                explain(morning, noon, ValueScale.TIMES).finding(NAMES, true));
        assertEquals(
                "it tends to be shorter for new than for old: 100% of new lies below 12 h, against 50% of old.",
                explain(morning, noon, ValueScale.DURATIONS).finding(NAMES, true));
    }

    @Test
    void levelsAreQuotedByTheFirstThatIsIncluded() {
        ValueScale likert = ValueScale.levels(List.of("never", "rarely", "often", "always"));
        Explanation shift = explain(levels(10, 20, 35, 35), levels(30, 35, 20, 15), likert);
        assertEquals(
                "it tends to be higher for new than for old: 70% of new is \"often\" or higher, against 35% of old.",
                shift.finding(NAMES, true));
        assertEquals("never", shift.where(Side.Y, 0));
        assertEquals(
                "it is more often at either end for new than for old: 70% of new is \"never\" or \"always\", against 30% of old.",
                explain(levels(35, 15, 15, 35), levels(15, 35, 35, 15), likert).finding(NAMES, true));
    }

    @Test
    void aBooleanIsMoreOftenTrueAndNotHigher() {
        assertEquals(
                "it is more often true for new than for old: 30% of new is true, against 15% of old.",
                explain(levels(70, 30), levels(85, 15), ValueScale.levels(List.of("false", "true")))
                        .finding(NAMES, true));
    }

    @Test
    void valuesBeyondALimitGoByItsName() {
        double[] x = sequence(1, 1, 100);
        double[] y = sequence(1, 1, 100);
        IntStream.range(0, 50).forEach(i -> x[2 * i] = Double.NEGATIVE_INFINITY);
        y[0] = Double.NEGATIVE_INFINITY;
        Explanation censored = explain(x, y, ValueScale.NUMBERS.withLimits("<0.5", ""));
        assertEquals(
                "it is more often <0.5 for new than for old: 50% of new is <0.5, against 1% of old.",
                censored.finding(NAMES, true));
        assertEquals("<0.5", censored.where(Side.X, 0));
        assertTrue(censored.where(Side.X, 1).startsWith("up to 2"), censored.where(Side.X, 1));
    }
}
