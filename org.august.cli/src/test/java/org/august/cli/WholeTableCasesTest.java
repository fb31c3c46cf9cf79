package org.august.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Generated files whose columns are not all plain numbers. What is expected follows from how each was made. */
class WholeTableCasesTest {
    private static final String LIKERT = "g,answer,n\n"
            + "a,\"no, never\",30\na,sometimes,20\na,always,10\nb,\"no, never\",10\nb,sometimes,20\nb,always,30\n";

    @Test
    void aColumnThatWentMissingIsInTheHeadline() {
        Run run = Run.onCasesAsJson("compare missing-before.csv missing-after.csv");
        assertEquals(
                List.of("income missing", "score missing"),
                run.tests().stream()
                        .filter(test -> test.get("conclusion").toString().equals("\"different\""))
                        .map(test -> test.get("column").getAsString() + " "
                                + test.get("kind").getAsString())
                        .toList());
        Run.onCases("compare missing-before.csv missing-after.csv")
                .assertPrints("2 of 4 tests", "income (missing)", "95% of missing-after");
    }

    @Test
    void fourOfFiveColumnsChanged() {
        Run run = Run.onCasesAsJson("compare mixed-before.csv mixed-after.csv");
        assertEquals(
                List.of(
                        "channel category different",
                        "returned ordered different",
                        "birth_date date different",
                        "wait time different",
                        "amount number undecided"),
                run.each("column", "kind", "conclusion"));
        // scipy.stats.chi2_contingency
        assertEquals(165.716, run.tests().get(0).get("statistic").getAsDouble(), 5e-4);
        Run.onCases("compare mixed-before.csv mixed-after.csv --column channel")
                .assertPrints("\"app\" occurs only in mixed-after", "Pearson's X2 = 165.716");
        Run.onCases("compare mixed-before.csv mixed-after.csv --format csv --table categories")
                .assertPrints("app");
        Run.onCases("test mixed-before.csv mixed-after.csv").assertPrints("4 columns were not tested");
    }

    @Test
    void valuesBelowALimitTie() {
        JsonObject test = Run.onCasesAsJson("compare below-limit.csv --group site --depth 3")
                .onlyTest();
        assertEquals(0.5011, test.get("statistic").getAsDouble(), 5e-5);
        assertTrue(test.get("pValue").getAsDouble() < 0.002);
    }

    @Test
    void lettersAndADigitAreCategories() {
        assertEquals(
                List.of("drive category", "mpg number"),
                Run.onCasesAsJson("compare drive.csv --group year").each("column", "kind"));
    }

    @Test
    void filesOfOtherShapes() {
        assertEquals(
                Run.onCasesAsJson("compare spaces.txt --group arm").onlyTest(),
                Run.onCasesAsJson("compare row-names.tsv --group arm").onlyTest());
        assertTrue(Run.onCasesAsJson("compare trailing-minus.csv --group site")
                .each("column", "kind")
                .contains("discount number"));
        assertEquals(
                List.of("1960 vs 2010 12"),
                Run.onCasesAsJson("compare year-names.csv --column 1960 --versus 2010")
                        .each("column", "nX"));
    }

    @Test
    void textIsTestedInTheOrderGiven() {
        for (String command : List.of("compare", "test")) {
            Run run = Run.on(
                    LIKERT,
                    command + " - --group g --count n --format json --order",
                    "Answer=no\\, never, sometimes,always");
            assertEquals(List.of("ordered different"), run.each("kind", "conclusion"));
        }
        Run.on(LIKERT, "compare - --group g --count n --order answer=sometimes,always")
                .assertRefused("holds \"no, never\", which its order");
        Run.on(LIKERT, "compare - --group g --order sometimes,always").assertRefused("names no column");
        Run.on(LIKERT, "compare - --group g --order anser=a,b").assertRefused("Did you mean \"answer\"?");
    }
}
