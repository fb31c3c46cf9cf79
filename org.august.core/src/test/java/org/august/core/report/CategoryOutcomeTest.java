package org.august.core.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.august.core.outcome.CategoryCounts;
import org.august.core.outcome.Conclusion;
import org.august.core.outcome.Finding;
import org.junit.jupiter.api.Test;

/** The expected shares can be read off the counts. */
class CategoryOutcomeTest {
    private static final List<String> LABELS = List.of("web", "shop", "phone", "app", "fax");

    private static CategoryOutcome outcome(boolean significant, double minGap, long... xThenY) {
        int categories = xThenY.length / 2;
        return Reports.categories(
                LABELS.subList(0, categories),
                Arrays.copyOf(xThenY, categories),
                Arrays.copyOfRange(xThenY, categories, xThenY.length),
                significant,
                minGap);
    }

    @Test
    void aCategoryThatOneSampleLacksIsNamed() {
        Finding finding = outcome(true, 0, 100, 60, 40, 0, 42, 25, 15, 118).findingWithShares();
        assertEquals(
                "channel differs between April and May: \"app\" occurs only in May (59% of May, against none of April).",
                finding.text());
        assertEquals(
                List.of(0.0, 0.59),
                List.of(finding.shareX().orElseThrow(), finding.shareY().orElseThrow()));
    }

    @Test
    void severalCategoriesAreNamedIfNoOneCarriesTheGap() {
        assertEquals(
                "channel differs between April and May: \"web\" and \"shop\" are more common in April (together 60% of"
                        + " April, against 40% of May).",
                outcome(true, 0, 300, 300, 200, 200, 200, 200, 300, 300).finding());
    }

    @Test
    void aRareNewCategoryIsToldAloneOrBesidesALargeChange() {
        assertTrue(outcome(true, 0, 5060, 4940, 0, 4950, 5010, 40)
                .finding()
                .endsWith(": \"phone\" occurs only in May (0.4% of May, against none of April)."));
        assertTrue(outcome(true, 0, 7000, 3000, 0, 4950, 5010, 40)
                .finding()
                .endsWith(" Also, \"phone\" occurs only in May (0.4% of May, against none of April)."));
    }

    @Test
    void ofTwoCategoriesTheRarerIsQuoted() {
        assertTrue(outcome(true, 0, 900, 100, 800, 200)
                .finding()
                .endsWith("\"shop\" is more common in May (20% of May, against 10% of April)."));
    }

    @Test
    void aSmallGapIsNegligibleUnlessACategoryIsOverTwiceAsCommon() {
        assertEquals(
                Conclusion.NEGLIGIBLE,
                outcome(true, 0.05, 51_000, 49_000, 50_000, 50_000).conclusion());
        assertEquals(
                Conclusion.DIFFERENT,
                outcome(true, 0.05, 5000, 5000, 0, 4980, 4980, 40).conclusion());
        CategoryOutcome undecided = outcome(false, 0.05, 5000, 5000, 0, 4980, 4980, 40);
        assertEquals(Conclusion.UNDECIDED, undecided.conclusion());
        assertTrue(undecided.finding().contains("but they are not alike: \"phone\" occurs only in May"));
    }

    @Test
    void aTestOfMissingValuesHasATitleAndSentencesOfItsOwn() {
        CategoryOutcome test = Reports.missing(new Sizes(300, 15, 0, 285), true, 0);
        assertEquals(
                "income is missing more often for May than for April: 95% of May, against none of April.",
                test.finding());
        assertEquals(
                List.of("income", "income (missing): April vs May", "missing", "pearson", ""),
                List.of(test.subject().column(), test.subject().title(), test.kind(), test.method(), test.message()));
        assertEquals(new Sizes(300, 300, 0, 0), test.sizes());
        assertEquals(
                "No difference in how often income is missing was detected between April and May.",
                Reports.missing(new Sizes(300, 299, 2, 3), false, 0).finding());
    }

    @Test
    void theTablesHaveItsCountsAndNoDepth() {
        Report report = new Report(Criterion.DEFAULT, List.of(outcome(true, 0, 30, 10, 5, 15)), List.of());
        List<List<Object>> rows = new ArrayList<>();
        OutputTables.CATEGORIES.rows(report).forEach(rows::add);
        assertEquals(Arrays.asList("channel", "April", "May", "shop", 10L, 15L, 0.25, 0.75, null), rows.get(1));
        int depth = OutputTables.RESULTS.columns().stream()
                .map(OutputColumn::name)
                .toList()
                .indexOf("Depth");
        assertNull(OutputTables.RESULTS.rows(report).iterator().next().get(depth));
        assertEquals(
                List.of(1, 0), List.of(report.testedCount(), report.tested().size()));
    }

    @Test
    void countsThatDoNotFitAreRefused() {
        for (long[] x : new long[][] {{1}, {0, 0}, {3, -1}}) {
            assertThrows(
                    IllegalArgumentException.class, () -> new CategoryCounts(List.of("a", "b"), x, new long[] {1, 1}));
        }
    }
}
