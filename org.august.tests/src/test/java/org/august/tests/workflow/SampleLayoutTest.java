package org.august.tests.workflow;

import static org.august.tests.harness.Messages.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.august.core.AugustResult;
import org.august.core.comparison.Defaults;
import org.august.tests.AugustNode;
import org.august.tests.harness.Data;
import org.august.tests.harness.InKnime;
import org.august.tests.harness.Node;
import org.august.tests.harness.Project;
import org.august.tests.harness.Workflow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each way of choosing samples gives what the core's own API gives on the same numbers. */
@InKnime
class SampleLayoutTest {
    private static final String MASS = "body_mass_g";

    private static double[] mass(String species) throws IOException {
        return Project.penguins().where("species", species).numbers(MASS);
    }

    private static void assertResult(double[] x, double[] y, Node test) {
        AugustResult expected = Defaults.RECOMMENDED.test().test(x, y);
        assertEquals(x.length, test.number("Size X"));
        assertEquals(y.length, test.number("Size Y"));
        assertEquals(expected.statistic(), test.number("Statistic"));
        assertEquals(expected.pValue(), test.number("p-value"));
    }

    @Test
    void twoGroups(Workflow workflow) throws Exception {
        Node test = workflow.addTestOfNumbers(workflow.add(Project.penguins()))
                .set("comparison", "TWO_GROUPS")
                .set("groupX", "Chinstrap")
                .set("groupY", "Adelie")
                .set("columns", List.of(MASS))
                .execute();
        assertResult(mass("Chinstrap"), mass("Adelie"), test);
        assertEquals(1, test.number("Missing Y"));
        assertEquals(7, test.rows(2).size());
        assertEquals(
                test.number("Statistic"),
                test.rows(2).stream()
                        .mapToDouble(row -> (Double) row.get("Contribution"))
                        .sum(),
                1e-12);
    }

    @Test
    void twoColumnsWithNoConfiguration(Workflow workflow) throws Exception {
        Random random = new Random(1);
        Data data = new Data()
                .with("old", 50, row -> random.nextGaussian())
                .with("new", 50, row -> 1 + random.nextGaussian());
        Node test = workflow.add(AugustNode.TEST, workflow.add(data)).execute();
        assertResult(data.numbers("old"), data.numbers("new"), test);
        assertSays(test.message(), "Guessed column X \"old\", column Y \"new\"");
        assertEquals("", test.acceptDialog().execute().message());
    }

    @Test
    void oneColumnFromEachOfTwoTables(Workflow workflow) throws Exception {
        Node first = workflow.add(Project.penguins().where("species", "Adelie").select(MASS));
        Node second = workflow.add(new Data()
                .with("weight", Project.penguins().where("species", "Chinstrap").column(MASS)));
        assertResult(
                mass("Adelie"),
                mass("Chinstrap"),
                workflow.addTestOfNumbers(first, second).execute());
    }

    @Test
    void twoTablesMatchedByName(Workflow workflow) throws Exception {
        Node first = workflow.add(Project.penguins().where("sex", "male").select(MASS, "year", "bill_depth_mm"));
        Node second = workflow.add(Project.penguins().where("sex", "female").select("year", "bill_length_mm", MASS));
        Node test = workflow.addTestOfNumbers(first, second)
                .set("firstTableName", "males")
                .set("secondTableName", " ")
                .execute();
        assertEquals(
                List.of("males", "Table 2"),
                List.of(test.column("Sample X").get(0), test.column("Sample Y").get(0)));
        assertEquals(List.of(MASS, "year"), test.column("Column"));
        assertEquals(List.of(true, false), test.column("Significant"));
        assertTrue(
                test.message().contains("bill_depth_mm") && test.message().contains("bill_length_mm"), test.message());
    }

    @ParameterizedTest
    @CsvSource({
        "ALL_PAIRS, Adelie Adelie Chinstrap, 68 123 123",
        "ONE_AGAINST_REST, Adelie, 191",
        "EACH_AGAINST_REST, Adelie Chinstrap Gentoo, 191 274 219",
        "EACH_AGAINST_CONTROL, Adelie Gentoo, 68 68"
    })
    void groupComparisons(String comparison, String samplesX, String sizesY, Workflow workflow) throws Exception {
        // The dialog fills in Adelie as group X and Chinstrap as group Y.
        Node test = workflow.addTestOfNumbers(workflow.add(Project.penguins()))
                .set("comparison", comparison)
                .set("columns", List.of(MASS))
                .execute();
        assertEquals(List.of(samplesX.split(" ")), test.column("Sample X"));
        assertEquals(Stream.of(sizesY.split(" ")).map(Long::valueOf).toList(), test.column("Size Y"));
    }

    @ParameterizedTest
    @CsvSource({"integer, 0, 1", "long, 5000000000, 5000000001", "boolean, false, true"})
    void groupColumnsOfOtherTypes(String column, String x, String y, Workflow workflow) throws Exception {
        Data data = new Data()
                .with("integer", 80, row -> row % 2)
                .with("long", 80, row -> 5_000_000_000L + row % 2)
                .with("boolean", 80, row -> row % 2 == 1)
                .with("value", 80, row -> row % 2 * 20.0 + row);
        Node test = workflow.addTestOfNumbers(workflow.add(data.select(column, "value")));
        assertEquals(List.of(x, y), test.dialog().choices("groupX"));
        test.set("comparison", "TWO_GROUPS").execute();
        assertEquals(List.of(x), test.column("Sample X"));
        assertResult(
                data.where("integer", 0).numbers("value"),
                data.where("integer", 1).numbers("value"),
                test);
    }

    @Test
    void manyColumnsWithOneThatCannotBeTested(Workflow workflow) throws Exception {
        Random random = new Random(1);
        Data data = new Data().with("group", 120, row -> row < 60 ? "new" : "old");
        IntStream.range(0, 200).forEach(i -> data.with("noise " + i, 120, row -> random.nextGaussian()));
        data.with("shifted", 120, row -> random.nextGaussian() + (row < 60 ? 2 : 0))
                .with("empty", 120, row -> null);
        Node test = workflow.addTestOfNumbers(workflow.add(data)).execute();
        assertEquals(202, test.rows(1).size());
        assertEquals(
                List.of("shifted"),
                test.rows(1).stream()
                        .filter(row -> Boolean.TRUE.equals(row.get("Significant")))
                        .map(row -> row.get("Column"))
                        .toList());
        assertEquals("skipped", test.column("Status").get(201));
        assertNull(test.column("p-value").get(201));
        assertTrue(test.message().contains("empty"), test.message());
        assertEquals(
                test.column("p-value").get(200),
                test.variables().get("august_p_value").getDoubleValue());
    }

    @Test
    void countsGiveTheResultOfTheExpandedRows(Workflow workflow) throws Exception {
        Data counted = new Data().with("rating", List.of(1, 2, 3, 4, 5)).with("n", List.of(30, 5, 0, 15, 40));
        Data plain = new Data().with("rating", 100, row -> 1 + row % 5);
        Node test = workflow.addTestOfNumbers(workflow.add(counted), workflow.add(plain))
                .set("countColumn", "n")
                .execute();
        double[] expanded = IntStream.range(0, 5)
                .flatMap(row ->
                        IntStream.range(0, (int) counted.numbers("n")[row]).map(i -> row + 1))
                .asDoubleStream()
                .toArray();
        assertResult(expanded, plain.numbers("rating"), test);
        assertEquals(5, test.set("countColumn", null).execute().number("Size X"));
    }

    @Test
    void aTrillionCountedObservations(Workflow workflow) throws Exception {
        Data data = new Data()
                .with("group", 10, row -> row < 5 ? "a" : "b")
                .with("rating", 10, row -> row % 5)
                .with("n", 10, row -> 100_000_000_000L);
        Node test = workflow.addTestOfNumbers(workflow.add(data))
                .set("countColumn", "n")
                .execute();
        assertEquals(5e11, test.number("Size X"));
        assertEquals(List.of(false), test.column("Significant"));
    }
}
