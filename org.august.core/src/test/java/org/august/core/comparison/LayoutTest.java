package org.august.core.comparison;

import static org.august.core.Refusals.refusal;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class LayoutTest {

    private static final TestTable BIRDS = new TestTable("birds", "id", "species$", "mass", "seen?", "length", "n");
    private static final Layout BY_SPECIES = Layout.grouped("species", Grouping.allPairs());
    private static final InputTable MAY = new TestTable("may", "a", "b", "old", "code", "n").spec();
    private static final InputTable JUNE = new TestTable("june", "new", "code$", "b", "a", "n").spec();

    @Test
    void testsEveryNumericColumnButTheGroupAndTheCount() {
        Plan plan = BIRDS.plan(Layout.grouped("id", Grouping.allPairs()).withCount("n"));
        assertEquals(List.of("mass", "length"), plan.columns());
        assertArrayEquals(new int[] {0, 2, 4, 5}, plan.neededColumns(0));
        assertArrayEquals(new int[] {2, 4, 5}, plan.numberColumns(0));
    }

    @Test
    void keepsTheChosenOrderAndDropsRepeats() {
        Plan plan = BIRDS.plan(BY_SPECIES.withColumns(List.of("length", "species", "mass", "length")));
        assertEquals(List.of("length", "mass"), plan.columns());
    }

    @Test
    void offersTheNearestColumn() {
        assertEquals(
                "There is no column \"mas\" in the table. Did you mean \"mass\"?",
                refusal(() -> BIRDS.plan(BY_SPECIES.withColumns(List.of("mas")))));
        assertEquals(
                "There is no column \"Speceis\" in the table. Did you mean \"species\"?",
                refusal(() -> BIRDS.plan(Layout.grouped("Speceis", Grouping.allPairs()))));
        assertEquals(
                "There is no column \"weight\" in the table. Choose from \"id\", \"mass\", \"length\", \"n\".",
                refusal(() -> BIRDS.plan(BY_SPECIES.withCount("weight"))));
    }

    @Test
    void asksForWhatIsNotChosenYet() {
        assertEquals("Choose a group column.", refusal(() -> BIRDS.plan(Layout.grouped(null, Grouping.allPairs()))));
        assertEquals("Choose a column to test.", refusal(() -> BIRDS.plan(Layout.twoColumns("mass", null))));
        assertEquals(
                "Choose at least one column to test.", refusal(() -> BIRDS.plan(BY_SPECIES.withColumns(List.of()))));
        assertEquals("Choose the groups to compare.", refusal(() -> Grouping.pair("a", null)));
    }

    @Test
    void refusesColumnsThatCannotDoTheirJob() {
        assertRefused("does not hold numbers", Layout.twoColumns("mass", "species"));
        assertRefused("does not hold text, numbers or booleans", Layout.grouped("seen", Grouping.allPairs()));
        assertRefused(
                "both the values and the counts", Layout.twoColumns("mass", "n").withCount("n"));
        assertRefused(
                "both the groups and the counts",
                Layout.grouped("n", Grouping.allPairs()).withCount("n"));
        assertRefused(
                "nothing to test but \"n\"",
                BY_SPECIES.withColumns(List.of("n")).withCount("n"));
        assertRefused("equally many", Layout.twoColumns(List.of("mass", "n"), List.of("length")));
        assertRefused("takes exactly two", Layout.twoTables());
        assertTrue(
                refusal(() -> new TestTable("t", "species$").plan(BY_SPECIES)).contains("no numeric column"));
        assertTrue(refusal(() -> new TestTable("t", "species$", "v", "v").plan(BY_SPECIES))
                .contains("More than one"));
        assertTrue(refusal(() -> Grouping.pair("a", "a")).contains("two different groups"));
    }

    @Test
    void matchesTwoTablesByNameAndReportsTheOthers() {
        Plan plan = Layout.twoTables().withCount("n").plan(List.of(MAY, JUNE));
        assertEquals(List.of("a", "b"), plan.columns());
        assertArrayEquals(new int[] {2, 3, 4}, plan.neededColumns(1));
        assertEquals(
                List.of(
                        "Found only in the first table, so not tested: \"old\".",
                        "Not numeric in the second table, so not tested: \"code\".",
                        "Found only in the second table, so not tested: \"new\"."),
                plan.warnings());
    }

    @Test
    void reportsTheSecondTablesOwnColumnsOnlyIfAllOfTheFirstAreWanted() {
        assertEquals(List.of(), twoTables("a").warnings());
        assertEquals(1, twoTables("a", "old").warnings().size());
        assertTrue(twoTables("a", "b", "old", "code", "n").warnings().get(2).contains("\"new\""));
    }

    @Test
    void refusesTwoTablesWithNothingInCommon() {
        assertTrue(refusal(() -> twoTables("old")).startsWith("There is no column \"old\" in the second table."));
        assertTrue(refusal(() -> twoTables("a", "odl")).endsWith("Did you mean \"old\"?"));
        assertTrue(refusal(() -> twoTables("old", "new")).startsWith("No column to test is numeric in both tables."));
    }

    @Test
    void guessesPastIdentifiers() {
        assertEquals(Optional.of("species"), Guesses.groupColumn(BIRDS.spec()));
        assertEquals(Optional.of("mass"), Guesses.valueColumn(BIRDS.spec()));
        assertEquals(Optional.of("length"), Guesses.valueColumn(BIRDS.spec(), "mass", null));
        assertEquals(Optional.of("a"), Guesses.sharedColumn(MAY, JUNE));
        assertEquals(Optional.empty(), Guesses.groupColumn(MAY));
        InputTable trial = new TestTable("trial", "patientId", "name$", "Treatment", "acid").spec();
        assertEquals(Optional.of("Treatment"), Guesses.groupColumn(trial));
        assertEquals(Optional.of("acid"), Guesses.valueColumn(trial, "Treatment"));
    }

    @Test
    void ordersGroupsAsAPersonWould() {
        assertEquals(
                List.of("-3", "1.25", "1.5", "2", "10", "A", "a", "b", "week 2", "Week 10"),
                Guesses.orderedGroups(List.of("Week 10", "b", "10", "a", "week 2", "2", "1.5", "A", "-3", "1.25")));
    }

    private static Plan twoTables(String... columns) {
        return Layout.twoTables().withColumns(List.of(columns)).plan(List.of(MAY, JUNE));
    }

    private static void assertRefused(String cause, Layout layout) {
        String message = refusal(() -> BIRDS.plan(layout));
        assertTrue(message.contains(cause), message);
    }
}
