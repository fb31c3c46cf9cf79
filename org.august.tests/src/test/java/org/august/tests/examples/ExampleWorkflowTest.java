package org.august.tests.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.august.tests.AugustNode;
import org.august.tests.harness.Archives;
import org.august.tests.harness.InKnime;
import org.august.tests.harness.Node;
import org.august.tests.harness.Project;
import org.august.tests.harness.Workflow;
import org.junit.jupiter.api.Test;

/** Each example opens, executes and shows what its annotation says. -Daugust.regenerate=examples saves them anew. */
@InKnime
class ExampleWorkflowTest {
    private static void run(Example example, Workflow workflow) throws Exception {
        if (Project.regenerates("examples")) {
            example.build(workflow, new Canvas(workflow));
            workflow.manager().resetAndConfigureAll();
            Archives.export(workflow, example.file());
        }
        workflow.open(example.file());
        assertEquals(1, workflow.manager().getWorkflowAnnotations().size());
        assertTrue(workflow.manager().executeAllAndWaitUntilDone());
    }

    @Test
    void twoGroups(Workflow workflow) throws Exception {
        run(Example.TWO_GROUPS, workflow);
        assertEquals(List.of(true), workflow.node(AugustNode.TEST).column("Significant"));
        assertTrue(workflow.node(AugustNode.PLOT).page().contains("two humps"));
    }

    @Test
    void drift(Workflow workflow) throws Exception {
        run(Example.DRIFT, workflow);
        assertEquals("", workflow.node(AugustNode.PLOT).message());
        assertEquals(
                List.of("basket value", "delivery hours", "customer age", "rating", "channel"),
                workflow.node(AugustNode.TEST).rows(1).stream()
                        .filter(row -> "different".equals(row.get("Conclusion")))
                        .map(row -> row.get("Column"))
                        .toList());
        assertEquals(
                Set.of("number", "missing", "category", "ordered", "date", "time"),
                workflow.node(AugustNode.TEST).column("Kind").stream()
                        .filter(Objects::nonNull)
                        .collect(Collectors.toSet()));
    }

    /** The conclusions of each two-sample test, from the top of the canvas down. */
    private static List<List<Object>> conclusions(Workflow workflow) {
        return workflow.nodes().stream()
                .filter(node -> node.name().equals(AugustNode.TEST.title))
                .map(node -> node.column("Conclusion"))
                .toList();
    }

    @Test
    void abTest(Workflow workflow) throws Exception {
        run(Example.AB_TEST, workflow);
        assertEquals(
                List.of(List.of("different", "different", "different"), List.of("undecided", "undecided", "different")),
                conclusions(workflow));
    }

    @Test
    void beforeAndAfter(Workflow workflow) throws Exception {
        run(Example.BEFORE_AND_AFTER, workflow);
        assertEquals(List.of(List.of("undecided"), List.of("different")), conclusions(workflow));
        assertEquals(List.of("looks-paired"), workflow.node(AugustNode.TEST).column("Cautions"));
    }

    @Test
    void alike(Workflow workflow) throws Exception {
        run(Example.ALIKE, workflow);
        assertEquals(List.of(List.of("negligible", "different")), conclusions(workflow));
    }

    @Test
    void jointTest(Workflow workflow) throws Exception {
        run(Example.JOINT_TEST, workflow);
        assertEquals(List.of(false, false), workflow.node(AugustNode.TEST).column("Significant"));
        assertEquals(List.of(true), workflow.node(AugustNode.MULTIVARIATE).column("Significant"));
    }

    @Test
    void powerAnalysis(Workflow workflow) throws Exception {
        run(Example.POWER_ANALYSIS, workflow);
        List<Node> analyses = workflow.nodes().stream()
                .filter(node -> node.name().equals(AugustNode.POWER.title))
                .toList();
        assertEquals(
                List.of(true, true),
                analyses.stream()
                        .map(node -> node.rows(2).get(0).get("Reachable"))
                        .toList());
        assertTrue(
                analyses.get(1).message().contains("overstate"), analyses.get(1).message());
    }
}
