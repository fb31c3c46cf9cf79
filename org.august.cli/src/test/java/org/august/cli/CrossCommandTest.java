package org.august.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** {@code august multivariate --method cross}. */
class CrossCommandTest {
    private static final String PENGUINS = "multivariate " + Run.PENGUINS + " --group sex --exclude year --draws 999";
    private static final String CROSS = "multivariate - --group g --method cross --draws 999";

    private static String table(String header, int rows, IntFunction<String> row) {
        return IntStream.range(0, rows).mapToObj(row).collect(Collectors.joining("\n", header + "\n", "\n"));
    }

    @Test
    void ringsStayTheDefault() {
        assertEquals(List.of("rings"), Run.of(PENGUINS + " --format json").each("method"));
        assertEquals(
                List.of("cross"),
                Run.of(PENGUINS + " --method cross --format json").each("method"));
    }

    @Test
    void printsTheFindingAndTheTerms() {
        Run.of(PENGUINS + " --method cross")
                .assertPrints(
                        "female and male clearly differ in all 4 columns", "Strongest columns", "Strongest pairs");
        // Three terms for each of 4 columns, four for each of 6 pairs, four of all columns, and the header.
        assertEquals(
                12 + 24 + 4 + 1,
                Run.of(PENGUINS + " --method cross --format csv --table terms")
                        .out()
                        .lines()
                        .count());
    }

    @Test
    void takesOrderedKindsAndNamesTheTextThatItLeavesOut() {
        List<String> sizes = List.of("small", "medium", "large");
        String csv = table(
                "g,day,size,paid,dose,town",
                120,
                i -> String.join(
                        ",",
                        i % 2 == 0 ? "a" : "b",
                        "2024-03-" + (10 + i * 7 % 19),
                        sizes.get(i % 2 == 0 ? i % 3 : 2),
                        Boolean.toString(i % 7 < 3),
                        i % 5 == 0 ? "<0.5" : Integer.toString(1 + i * 11 % 13),
                        i % 5 < 2 ? "Bath" : "York"));
        Run run = Run.on(csv, CROSS + " --kinds all --order size=small,medium,large --format json");
        JsonObject test = run.onlyTest();
        assertEquals("[\"day\",\"size\",\"paid\",\"dose\"]", test.get("columns").toString());
        assertTrue(test.get("finding").getAsString().contains("large"), run.out());
        assertTrue(test.get("terms").toString().contains("day is at least 2024-03-"), run.out());
        assertTrue(run.err().contains("left out the text in \"town\""), run.err());
        Run.on(csv, CROSS + " --order size=small,large").assertRefused("\"size\"", "\"medium\"");
    }

    @Test
    void testsEachSegmentAndRespectsUnits() {
        String csv = table(
                "g,who,site,u,v",
                160,
                i -> (i % 2 == 0 ? "before," : "after,") + "p" + i / 2 + (i < 80 ? ",north," : ",south,")
                        + (i / 2 * 17 % 40 + (i < 80 && i % 2 == 1 ? 1.5 : 0)) + "," + (i / 2 * 7 % 40));
        Run paired = Run.on(csv, CROSS + " --unit who --by site --format json");
        assertEquals(List.of("north different", "south undecided"), paired.each("segment", "conclusion"));
        assertTrue(paired.out().contains("40 units of \\\"who\\\", each in both samples."), paired.out());
        assertEquals(
                List.of("undecided", "undecided"),
                Run.on(csv, CROSS + " --by site --format json").each("conclusion"));
        assertEquals(
                List.of("north", "south"),
                Run.on(csv, "multivariate - --group g --by site --draws 99 --format json")
                        .each("segment"));
        Run.on(csv, "multivariate - --group g --unit who").assertRefused("units", "cross");
    }

    @Test
    void refusesWhatItCannotDoByName() {
        Run.of(PENGUINS + " --method cross --depth 3").assertRefused("no depth");
        Run.of(PENGUINS + " --method cross --p-value exact").assertRefused("no exact p-value");
        Run.of(PENGUINS + " --method cross --weight body_mass_g").assertRefused("survey weights");
        Run.of(PENGUINS + " --show body_mass_g").assertRefused("--method cross");
        String wide = IntStream.range(0, 101).mapToObj(column -> "c" + column).collect(Collectors.joining(","));
        Run.on(table("g," + wide, 9, i -> i % 2 + ",1".repeat(101)), CROSS).assertRefused("at most 100 columns");
    }
}
