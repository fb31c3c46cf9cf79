package org.august.tests.workflow;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.august.tests.AugustNode;
import org.august.tests.harness.GeneratedTable;
import org.august.tests.harness.InKnime;
import org.august.tests.harness.LongWork;
import org.august.tests.harness.Node;
import org.august.tests.harness.Project;
import org.august.tests.harness.Workflow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.data.renderer.DataValueRenderer;
import org.knime.core.data.renderer.DoubleValueRenderer;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.webui.node.dialog.NodeDialogManager;
import org.knime.core.webui.node.view.NodeViewManager;

/** What KNIME expects of any node: discovery, specs, variables, cancelling, and coming back executed. */
@InKnime
class ExecutionTest {
    @ParameterizedTest
    @EnumSource
    void knimeFindsTheNodeWithItsIconDialogAndView(AugustNode kind, Workflow workflow) throws Exception {
        NativeNodeContainer node = workflow.add(kind).container();
        assertEquals(kind.title, node.getName());
        assertTrue(node.getIcon().toString().endsWith("icon.png"));
        assertTrue(NodeDialogManager.hasNodeDialog(node) && NodeViewManager.hasNodeView(node));
        assertTrue(NodeViewManager.getInstance().canBeUsedInReport(node));
    }

    @Test
    void specsAndVariablesAreKnownBeforeExecution(Workflow workflow) throws Exception {
        Node test = workflow.addTestOfNumbers(workflow.add(Project.penguins()))
                .set("groupColumn", "sex")
                .set("columns", List.of("body_mass_g"));
        List<DataTableSpec> configured = List.of(test.spec(1), test.spec(2));
        assertTrue(test.variables().containsKey("august_p_value"));
        test.execute();
        assertTrue(configured.get(0).equalStructure(test.spec(1))
                && configured.get(1).equalStructure(test.spec(2)));
        Map.of(
                        "august_statistic",
                        "Statistic",
                        "august_p_value",
                        "p-value",
                        "august_log10_p_value",
                        "log10 p-value",
                        "august_adjusted_p_value",
                        "Adjusted p-value")
                .forEach((variable, column) -> assertEquals(
                        test.number(column), test.variables().get(variable).getDoubleValue()));
        assertEquals(1, test.variables().get("august_significant_tests").getIntValue());
    }

    @Test
    void resultPortShowsTheFigureInItsTab(Workflow workflow) throws Exception {
        Node test = workflow.addTestOfNumbers(workflow.add(Project.penguins())).execute();
        assertEquals(test.page(), test.portPage(Node.RESULT_PORT));
    }

    @Test
    void pointingAtAFindingShowsAllOfItAsText(Workflow workflow) throws Exception {
        Node test = workflow.addTestOfNumbers(workflow.add(Project.penguins())).execute();
        workflow.reopen();
        String html =
                test.spec(1).getColumnSpec("Finding").getValueFormatHandler().get(new StringCell("a <b> c"));
        assertTrue(html.contains("title=\"a &lt;b&gt; c\"") && !html.contains("<b>"), html);
    }

    @Test
    void smallPValuesAreNotShownAsZero(Workflow workflow) throws Exception {
        Node test = workflow.addTestOfNumbers(workflow.add(Project.penguins())).execute();
        workflow.reopen();
        DataColumnSpec column = test.spec(1).getColumnSpec("p-value");
        assertEquals(
                new DoubleValueRenderer.FullPrecisionRendererFactory().getDescription(),
                column.getProperties().getProperty(DataValueRenderer.PROPERTY_PREFERRED_RENDERER));
        for (double pValue : new double[] {0.0123456789, 1.5e-12, Double.MIN_NORMAL}) {
            assertEquals(
                    pValue, Double.parseDouble(column.getValueFormatHandler().getPlaintext(new DoubleCell(pValue))));
        }
    }

    @Test
    void runsInALoopWithTheIterationAsItsSeed(Workflow workflow) throws Exception {
        Node start =
                workflow.addCountingLoopStart(workflow.add(Project.penguins().select("sex", "year")));
        Node test = workflow.addTestOfNumbers(start);
        test.dialog()
                .set("pValueMethod", "PERMUTATION")
                .control("seed", "currentIteration")
                .apply();
        Node end = workflow.addLoopEnd(test, 1);
        assertEquals(LongStream.range(0, 10).boxed().toList(), end.execute().column("Seed"));
        assertEquals(Collections.nCopies(10, 165L), end.column("Size X"));
    }

    @ParameterizedTest
    @EnumSource(names = {"TEST", "MULTIVARIATE", "POWER"})
    void reloadsExecutedWithTheSameOutput(AugustNode kind, Workflow workflow) throws Exception {
        Node node = workflow.add(
                        kind, workflow.add(Project.penguins().select("sex", "bill_length_mm", "bill_depth_mm")))
                .execute();
        Supplier<List<Object>> output = () -> List.of(
                node.rows(1), node.rows(2), node.message(), node.variables().keySet());
        List<Object> before = output.get();
        String page = node.page();
        assertTrue(page.contains("female"));
        workflow.reopen();
        assertTrue(node.isExecuted());
        assertEquals(before, output.get());
        assertEquals(page, node.page());

        node.reset();
        assertFalse(node.page().contains("female"));
        assertEquals(page, node.execute().page());
        assertEquals(before, output.get());
    }

    @ParameterizedTest
    @EnumSource(names = {"TEST", "MULTIVARIATE", "POWER"})
    void cancellingStopsLongWorkAndLeavesNoThread(AugustNode kind, Workflow workflow) throws Exception {
        Node node = LongWork.add(workflow, kind);
        LongWork.cancelOnce(node, () -> !LongWork.threadsInAugust().isEmpty() && LongWork.progress(node) >= 0.1);
        assertFalse(node.isExecuted());
        assertEquals("Execution canceled", node.message());
        assertEquals(List.of(), LongWork.threadsInAugust());
    }

    @Test
    void cancellingStopsTheReading(Workflow workflow) throws Exception {
        Node test = workflow.add(
                        AugustNode.TEST,
                        workflow.add(new GeneratedTable(300_000)).execute())
                .set("layout", "COLUMNS")
                .set("columnX", "x")
                .set("columnY", "y");
        LongWork.cancelOnce(test, () -> LongWork.progress(test) > 0);
        assertEquals("Execution canceled", test.message());
        assertEquals(300_000, test.execute().number("Size X"));
    }
}
