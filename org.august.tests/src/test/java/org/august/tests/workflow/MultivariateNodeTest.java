package org.august.tests.workflow;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
        MultivariateResult expected = MultivariateTest.withDefaults().test(x, y);
        assertEquals(expected.statistic(), test.number("Statistic"));
        assertEquals(expected.pValue(), test.number("p-value"));
        assertEquals(2, test.number("Depth"));
    }

    private static double[][] bills(String name) throws IOException {
        return rows(species(name), BILL.get(0), BILL.get(1));
    }

    @Test
    void groupsAndTheirPlot(Workflow workflow) throws Exception {
        Node test = workflow.add(AugustNode.MULTIVARIATE, workflow.add(Project.penguins()))
                .set("comparison", "TWO_GROUPS")
                .set("columns", BILL);
        Node plot = workflow.add(AugustNode.PLOT, test).execute();
        assertResult(bills("Adelie"), bills("Chinstrap"), test);
        assertEquals(1, test.number("Missing X"));
        assertEquals(4, plot.rows(2).size());

        byte[] png = plot.png();
        workflow.reopen();
        workflow.manager().resetAndConfigureNode(plot.id());
        assertArrayEquals(png, plot.execute().png());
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
                .set("fixDraws", true)
                .set("draws", 199);
        assertTrue(workflow.add(AugustNode.PLOT, test).execute().page().contains("flipper_length_mm"));
        assertTrue(test.message().contains("planet"), test.message());
        assertEquals(199, test.number("Draws"));
    }

    @Test
    void allDepthsAreNotOffered(Workflow workflow) throws Exception {
        Node test = workflow.add(AugustNode.MULTIVARIATE, workflow.add(Project.penguins()));
        assertEquals(
                List.of("AUTOMATIC", "DEPTH_1"), test.dialog().choices("depth").subList(0, 2));
        assertTrue(
                test.override("depth", new FlowVariable("depth", "ALL"))
                        .refusal()
                        .contains("depth"),
                test.message());
    }
}
