package org.august.tests.workflow;

import static org.august.tests.harness.Messages.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.List;
import org.august.tests.harness.Data;
import org.august.tests.harness.InKnime;
import org.august.tests.harness.Node;
import org.august.tests.harness.Project;
import org.august.tests.harness.Workflow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.knime.core.node.workflow.FlowVariable;

/** Bad input gives a message that names the cause, and the node works again once it is put right. */
@InKnime
class BadInputTest {

    @Test
    void vanishedGroupColumn(Workflow workflow) throws Exception {
        Node table = workflow.add(Project.penguins());
        Node test = workflow.addTestOfNumbers(table).set("groupColumn", "sex");
        table.hold(Project.penguins().select("species", "year"));
        assertSays(test.refusal(), "\"sex\"", "species");
        table.hold(Project.penguins());
        assertEquals("female", test.execute().column("Sample X").get(0));
    }

    @Test
    void vanishedValueColumnsWarnUntilNoneIsLeft(Workflow workflow) throws Exception {
        Node table = workflow.add(Project.penguins());
        Node test = workflow.addTestOfNumbers(table)
                .set("groupColumn", "sex")
                .set("columns", List.of("year", "body_mass_g"));
        table.hold(Project.penguins().select("sex", "year"));
        assertEquals(List.of("year"), test.execute().column("Column"));
        assertSays(test.message(), "\"body_mass_g\"", "Not tested");
        table.hold(Project.penguins().select("sex", "bill_depth_mm"));
        assertSays(test.refusal(), "no column to test", "\"year\"", "\"body_mass_g\"");
    }

    @Test
    void tableWithoutNumbers(Workflow workflow) throws Exception {
        assertSays(
                workflow.addTestOfNumbers(workflow.add(Project.penguins().select("species")))
                        .refusal(),
                "no column to test");
    }

    @Test
    void unknownGroup(Workflow workflow) throws Exception {
        Node test = workflow.addTestOfNumbers(workflow.add(Project.penguins()));
        assertSays(
                test.set("comparison", "TWO_GROUPS")
                        .set("skipThinData", false)
                        .override("groupX", new FlowVariable("x", "Gento"))
                        .refusal(),
                "\"Gento\"",
                "\"Gentoo\"");
    }

    @Test
    void missingValueWhenAskedToFail(Workflow workflow) throws Exception {
        Node test = workflow.addTestOfNumbers(workflow.add(Project.penguins()));
        assertSays(test.set("missingValues", "FAIL").refusal(), "Row3", "bill_length_mm");
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, 2.5})
    void countThatIsNoCount(double count, Workflow workflow) throws Exception {
        Data data = new Data()
                .with("x", List.of(1.0, 2.0))
                .with("y", List.of(2.0, 3.0))
                .with("n", List.of(9.0, count));
        assertSays(
                workflow.addTestOfNumbers(workflow.add(data))
                        .set("countColumn", "n")
                        .set("layout", "COLUMNS")
                        .set("columnX", "x")
                        .set("columnY", "y")
                        .refusal(),
                "Row1",
                "whole");
    }

    @Test
    void levelOutOfRangeIsRefusedBeforeExecution(Workflow workflow) throws Exception {
        Node test = workflow.addTestOfNumbers(workflow.add(Project.penguins()))
                .override("alpha", new FlowVariable("level", 5.0));
        assertFalse(test.container().getNodeContainerState().isConfigured());
        assertSays(test.message(), "level");
    }

    @Test
    void lackOfMemoryPointsToKnimeIni(Workflow workflow) throws Exception {
        Data data = new Data().with("group", 1400, row -> "g" + row).with("x", 1400, row -> 1.0 * row);
        Node test = workflow.addTestOfNumbers(workflow.add(data))
                .set("groupColumn", "group")
                .set("depth", "DEPTH_6");
        // The results of a million tests at depth 6 would take 17 GB.
        assumeTrue(Runtime.getRuntime().maxMemory() < 16L << 30);
        assertSays(test.refusal(), "knime.ini");
    }

    @Test
    void depthTooFineIsLoweredWithAWarning(Workflow workflow) throws Exception {
        Data data = new Data().with("x", 10, row -> row * 1.0).with("y", 10, row -> row * 1.5);
        Node test = workflow.addTestOfNumbers(workflow.add(data))
                .set("depth", "DEPTH_5")
                .execute();
        assertEquals(2, test.number("Depth"));
        assertSays(test.message(), "Depth 5");
    }
}
