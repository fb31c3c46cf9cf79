package org.august.tests.workflow;

import static org.august.tests.harness.Messages.assertSays;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.august.core.cross.CrossResult;
import org.august.core.cross.CrossTest;
import org.august.core.multivariate.MultivariateResult;
import org.august.core.multivariate.MultivariateTest;
import org.august.tests.AugustNode;
import org.august.tests.harness.Data;
import org.august.tests.harness.InKnime;
import org.august.tests.harness.Node;
import org.august.tests.harness.Project;
import org.august.tests.harness.Workflow;
import org.junit.jupiter.api.Test;
import org.knime.core.node.workflow.FlowVariable;

/** Each layout gives what the core's own API gives on the same rows. */
@InKnime
class MultivariateNodeTest {
    private static final List<String> BILL = List.of("bill_length_mm", "bill_depth_mm");

    private static Data species(String name) throws IOException {
        return Project.penguins().where("species", name).select("bill_length_mm", "bill_depth_mm");
    }

    private static double[][] rows(Data data, String first, String second) {
        double[] a = data.numbers(first);
        double[] b = data.numbers(second);
        return IntStream.range(0, a.length)
                .mapToObj(row -> new double[] {a[row], b[row]})
                .toArray(double[][]::new);
    }

    private static void assertResult(double[][] x, double[][] y, Node test) {
        CrossResult expected = CrossTest.withDefaults().test(x, y);
        assertEquals(expected.statistic(), test.number("Statistic"));
        assertEquals(expected.pValue(), test.number("p-value"));
    }

    private static double[][] bills(String name) throws IOException {
        return rows(species(name), BILL.get(0), BILL.get(1));
    }

    @Test
    void ringsAndTheirPlot(Workflow workflow) throws Exception {
        Node test = workflow.add(AugustNode.MULTIVARIATE, workflow.add(Project.penguins()))
                .set("comparison", "TWO_GROUPS")
                .set("columns", BILL)
                .set("method", "RINGS");
        Node plot = workflow.add(AugustNode.PLOT, test).execute();
        MultivariateResult expected = MultivariateTest.withDefaults().test(bills("Adelie"), bills("Chinstrap"));
        assertEquals(
                List.of(expected.statistic(), expected.pValue(), 2.0),
                Stream.of("Statistic", "p-value", "Depth").map(test::number).toList());
        assertTrue(test.rows(2).get(0).containsKey("S_X"));
        assertEquals(1, test.number("Missing X"));
        assertEquals(4, plot.rows(2).size());

        byte[] png = plot.png();
        workflow.reopen();
        plot.reset();
        assertArrayEquals(png, plot.execute().png());
    }

    @Test
    void aChangedRelationIsNamedDrawnAndKept(Workflow workflow) throws Exception {
        Random random = new Random(1);
        double[] size = random.doubles(400).toArray();
        Data sales = new Data()
                .with("month", 400, row -> row % 2 == 0 ? "May" : "April")
                .with("age", 400, row -> random.nextDouble())
                .with("size", 400, row -> size[row])
                .with("price", 400, row -> row % 2 == 0 ? size[row] : random.nextDouble());
        Node test = workflow.add(AugustNode.MULTIVARIATE, workflow.add(sales));
        Node plot = workflow.add(AugustNode.PLOT, test).execute();
        assertSays((String) test.column("Finding").get(0), "size", "price", "100%");
        Map<String, Object> strongest = test.rows(2).get(0);
        assertEquals(List.of("size", "price"), List.of(strongest.get("First column"), strongest.get("Second column")));

        byte[] map = plot.png();
        assertFalse(plot.dialog().visibleFields().contains("symmetry"));
        byte[] pair = plot.set("column", "size")
                .set("secondColumn", "price")
                .execute()
                .png();
        assertFalse(Arrays.equals(map, pair));
        String page = test.page();
        workflow.reopen();
        assertEquals(page, test.page());
        assertArrayEquals(pair, plot.reset().execute().png());
    }

    @Test
    void orderedTextAndBooleansTakePartAndOtherTextIsNamed(Workflow workflow) throws Exception {
        Random random = new Random(1);
        Data answers = new Data()
                .with("group", 200, row -> row % 2 == 0 ? "a" : "b")
                .with("grade", 200, row -> "abc".substring(row % 3, row % 3 + 1))
                .with("member", 200, row -> random.nextBoolean())
                .with("colour", 200, row -> List.of("red", "green", "blue").get(random.nextInt(3)));
        Node test = workflow.add(AugustNode.MULTIVARIATE, workflow.add(answers));
        test.dialog().addElement("orders").set("orders.0.column", "grade").apply();
        assertEquals(
                Set.of("grade", "member"),
                test.execute().rows(2).stream()
                        .map(term -> term.get("First column"))
                        .filter(Objects::nonNull)
                        .collect(Collectors.toSet()));
        assertSays(test.message(), "colour");
    }

    @Test
    void twoTables(Workflow workflow) throws Exception {
        Node test =
                workflow.add(AugustNode.MULTIVARIATE, workflow.add(species("Adelie")), workflow.add(species("Gentoo")));
        assertResult(bills("Adelie"), bills("Gentoo"), test.execute());
    }

    @Test
    void separateColumns(Workflow workflow) throws Exception {
        Random random = new Random(1);
        Data data = new Data();
        Stream.of("a", "b", "c", "d").forEach(name -> data.with(name, 50, row -> random.nextGaussian()));
        Node test = workflow.add(AugustNode.MULTIVARIATE, workflow.add(data))
                .set("layout", "COLUMNS")
                .set("columnsX", List.of("a", "b"))
                .set("columnsY", List.of("c", "d"));
        assertEquals(
                List.of("layout", "columnsX", "columnsY"),
                test.dialog().visibleFields().subList(0, 3));
        assertResult(rows(data, "a", "b"), rows(data, "c", "d"), test.execute());
    }

    @Test
    void constantColumnIsNamedAndMoreThanTwoColumnsArePlotted(Workflow workflow) throws Exception {
        Node table = workflow.add(Project.penguins().with("planet", 344, row -> 3.0));
        Node test = workflow.add(AugustNode.MULTIVARIATE, table)
                .set("groupColumn", "sex")
                .set("pValueMethod", "PERMUTATION")
                .set("fixDraws", true)
                .set("draws", 199);
        assertTrue(workflow.add(AugustNode.PLOT, test).execute().page().contains("flipper_length_mm"));
        assertTrue(test.message().contains("planet"), test.message());
        assertEquals(199, test.number("Draws"));
    }

    @Test
    void allDepthsAreNotOffered(Workflow workflow) throws Exception {
        Node test = workflow.add(AugustNode.MULTIVARIATE, workflow.add(Project.penguins()));
        assertFalse(test.dialog().visibleFields().contains("depth"));
        test.set("method", "RINGS");
        assertEquals(
                List.of("AUTOMATIC", "DEPTH_1"), test.dialog().choices("depth").subList(0, 2));
        assertTrue(
                test.override("depth", new FlowVariable("depth", "ALL"))
                        .refusal()
                        .contains("depth"),
                test.message());
    }
}
