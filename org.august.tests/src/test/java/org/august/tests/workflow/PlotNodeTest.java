package org.august.tests.workflow;

import static org.august.tests.harness.Messages.assertSays;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.august.tests.AugustNode;
import org.august.tests.harness.Data;
import org.august.tests.harness.Dialog;
import org.august.tests.harness.InKnime;
import org.august.tests.harness.Node;
import org.august.tests.harness.Project;
import org.august.tests.harness.Workflow;
import org.junit.jupiter.api.Test;
import org.knime.core.data.StringValue;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.core.node.wizard.page.WizardPageUtil;
import org.knime.core.node.workflow.FlowVariable;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeID;
import org.knime.core.node.workflow.WorkflowAnnotationID;
import org.knime.core.node.workflow.WorkflowLock;
import org.knime.core.node.workflow.WorkflowManager;

@InKnime
class PlotNodeTest {
    private static final String GENTOO = "body_mass_g: Adelie vs Gentoo";

    private static Node test(Workflow workflow) throws Exception {
        return workflow.addTestOfNumbers(workflow.add(Project.penguins())).set("columns", List.of("body_mass_g"));
    }

    private static BufferedImage image(Node plot) throws IOException {
        return ImageIO.read(new ByteArrayInputStream(plot.png()));
    }

    private static List<Object> regions(Node plot, String column) {
        return plot.rows(2).stream().map(row -> row.get(column)).toList();
    }

    @Test
    void worksWithNoConfiguration(Workflow workflow) throws Exception {
        Node test = workflow.add(AugustNode.TEST, workflow.add(Data.read(Project.file("examples/shapes.csv"))));
        Node plot = workflow.add(AugustNode.PLOT, test).execute();
        BufferedImage image = image(plot);
        assertEquals(List.of(960, 600), List.of(image.getWidth(), image.getHeight()));
        assertTrue(IntStream.of(image.getRGB(0, 0, 960, 600, null, 0, 960))
                        .distinct()
                        .count()
                > 50);
        // The two humps show at the broad test's finest depth, which has 16 regions.
        assertEquals(16, plot.rows(2).size());
        assertEquals(
                300,
                regions(plot, "Count X").stream()
                        .mapToLong(count -> (Long) count)
                        .sum());
        assertEquals(test.page(), plot.page());
        assertTrue(plot.page().contains("setReportingContent"));
    }

    @Test
    void dialogOffersTheResultsTestsAndSymmetries(Workflow workflow) throws Exception {
        Dialog dialog = workflow.add(AugustNode.PLOT, test(workflow).execute()).dialog();
        assertEquals(
                List.of("AUTOMATIC", "body_mass_g: Chinstrap vs Gentoo", GENTOO, "body_mass_g: Adelie vs Chinstrap"),
                dialog.choices("test"));
        List<String> symmetries = dialog.set("test", GENTOO).choices("symmetry");
        assertEquals(List.of("AUTOMATIC", "4"), symmetries.subList(0, 2));
        assertEquals(8, symmetries.size());
    }

    @Test
    void settingsShapeTheImageTheViewAndTheTable(Workflow workflow) throws Exception {
        Node plot = workflow.add(AugustNode.PLOT, test(workflow)).execute();
        assertEquals("Gentoo", regions(plot, "Reference").get(0));
        plot.set("test", "body_mass_g: Adelie vs Chinstrap")
                .set("reference", "X")
                .set("symmetry", "6")
                .set("title", "Masse </body><b>")
                .set("width", 500)
                .set("height", 400)
                .execute();
        assertEquals(
                List.of("Chinstrap", "Adelie", 6L),
                Stream.of("Sample Y", "Reference", "Symmetry")
                        .map(plot.rows(2).get(0)::get)
                        .toList());
        assertEquals(
                List.of(500, 400), List.of(image(plot).getWidth(), image(plot).getHeight()));
        assertTrue(plot.page().contains("Masse"));
        assertFalse(plot.page().contains("</body><b>"));
    }

    @Test
    void putsOutSvgThatKnimeCanDrawAndReload(Workflow workflow) throws Exception {
        Node plot = workflow.add(AugustNode.PLOT, test(workflow))
                .set("format", "SVG")
                .set("title", "a < b")
                .execute();
        workflow.reopen();
        // The summary has the size that KNIME's own renderer finds.
        assertSays(plot.output(1).getSummary(), "SVG 960 x 600");
        assertSays(((StringValue) ((ImagePortObject) plot.output(1)).toDataCell()).getStringValue(), "a &lt; b");
    }

    @Test
    void choicesThatDoNotFitAreExplained(Workflow workflow) throws Exception {
        Node test = test(workflow).execute();
        Node plot = workflow.add(AugustNode.PLOT, test);
        assertSays(
                plot.override("test", new FlowVariable("t", "body_mass_g: Adelie vs Gento"))
                        .refusal(),
                GENTOO);
        plot = workflow.add(AugustNode.PLOT, test).set("test", GENTOO);
        assertSays(plot.override("symmetry", new FlowVariable("s", "8")).refusal(), "symmetry 8");
        plot = workflow.add(AugustNode.PLOT, test);
        assertSays(plot.override("width", new FlowVariable("w", 10)).refusal(), "from 200");
    }

    @Test
    void reloadsWithTheFigureThatItsFlowVariablesMade(Workflow workflow) throws Exception {
        workflow.manager().addWorkflowVariables(false, new FlowVariable("heading", "Made by a variable"));
        Node test = test(workflow);
        Node plot = workflow.add(AugustNode.PLOT, test);
        plot.dialog().control("title", "heading").apply();
        String page = plot.execute().page();
        byte[] png = plot.png();
        assertTrue(page.contains("Made by a variable"));
        workflow.reopen();
        assertTrue(plot.isExecuted());
        assertEquals(page, plot.page());
        assertArrayEquals(png, plot.png());

        plot.reset();
        assertArrayEquals(png, plot.execute().png());
    }

    @Test
    void viewIsPartOfAComponentsPage(Workflow workflow) throws Exception {
        Node plot = workflow.add(AugustNode.PLOT, test(workflow));
        String page = plot.execute().page();
        WorkflowManager manager = workflow.manager();
        manager.resetAndConfigureAll();
        NodeID component = manager.collapseIntoMetaNode(
                        new NodeID[] {plot.id()}, new WorkflowAnnotationID[0], "Component")
                .getCollapsedMetanodeID();
        manager.convertMetaNodeToSubNode(component);
        assertTrue(manager.executeAllAndWaitUntilDone());
        workflow.reopen();
        NodeID reopened = workflow.manager().getID().createChild(component.getIndex());
        List<NativeNodeContainer> views;
        try (WorkflowLock lock = workflow.manager().lock()) {
            views = List.copyOf(WizardPageUtil.createWizardPage(workflow.manager(), reopened)
                    .getPageMap()
                    .values());
        }
        assertEquals(1, views.size());
        assertEquals(page, Node.page(views.get(0)));
    }
}
