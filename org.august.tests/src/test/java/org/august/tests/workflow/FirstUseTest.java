package org.august.tests.workflow;

import static org.august.tests.harness.Messages.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.august.core.AugustResult;
import org.august.core.comparison.Defaults;
import org.august.tests.AugustNode;
import org.august.tests.harness.Data;
import org.august.tests.harness.Dialog;
import org.august.tests.harness.InKnime;
import org.august.tests.harness.Node;
import org.august.tests.harness.Project;
import org.august.tests.harness.Workflow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.knime.core.data.def.StringCell;
import org.knime.core.webui.node.dialog.SettingsType;
import org.knime.core.webui.node.dialog.kai.KaiNodeInterfaceFactory;

/** From an empty canvas to a result, in each order in which a user may drop, connect, save and execute. */
@InKnime
class FirstUseTest {
    private static final List<String> MEASUREMENTS =
            List.of("bill_length_mm", "bill_depth_mm", "flipper_length_mm", "body_mass_g");

    private static Node reader(Workflow workflow) throws Exception {
        return workflow.addCsvReader(Project.file("examples/penguins.csv"));
    }

    /** KNIME's reader makes the measurements strings, because of their cells "NA". */
    @Test
    void penguinsFromTheCsvReaderWithNoOptionTouched(Workflow workflow) throws Exception {
        Node reader = reader(workflow);
        Node test = workflow.add(AugustNode.TEST, reader);
        test.execute();
        assertEquals(
                StringCell.TYPE, reader.spec(1).getColumnSpec("body_mass_g").getType());
        for (String column : MEASUREMENTS) {
            AugustResult expected = Defaults.RECOMMENDED
                    .test()
                    .test(
                            Project.penguins().where("species", "Adelie").numbers(column),
                            Project.penguins().where("species", "Chinstrap").numbers(column));
            Map<String, Object> row = test.rows(1).get(test.column("Column").indexOf(column));
            assertEquals(List.of(expected.statistic(), 1L), List.of(row.get("Statistic"), row.get("Missing X")));
        }
        assertSays(test.message(), "Guessed the group column \"species\"");
        assertSays(test.page(), "Guessed the group column");
        assertTrue(test.column("Column").containsAll(List.of("island", "sex")));
        for (String shown : List.of(test.set("testEveryKind", false).execute().message(), test.page())) {
            assertSays(shown, "Not tested", "island", "sex", "Exclude");
        }
        assertEquals(
                "",
                test.set("groupColumn", "species")
                        .set("columns", MEASUREMENTS)
                        .execute()
                        .message());
    }

    @Test
    void naIsNoGroup(Workflow workflow) throws Exception {
        Node test = workflow.add(AugustNode.TEST, reader(workflow).execute()).set("groupColumn", "sex");
        assertEquals(List.of("female", "male"), test.dialog().choices("groupX"));
        assertEquals(Set.of("female"), Set.copyOf(test.execute().column("Sample X")));
        assertSays(test.message(), "11 rows", "\"NA\"");
    }

    @ParameterizedTest
    @EnumSource(names = {"TEST", "MULTIVARIATE", "POWER"})
    void savedBeforeTheReaderHasRun(AugustNode kind, Workflow workflow) throws Exception {
        Node node = workflow.add(kind, reader(workflow));
        node.acceptDialog();
        workflow.reopen();
        assertSays(node.execute().message(), "Guessed the group column \"species\"");
        // A dialog that changed by itself would make KNIME hide the executed node's view.
        assertEquals("", node.dialog().text("groupColumn"));
        assertSays(node.dialog().notices(), "the node takes the group column");
        Dialog dialog = node.reset().dialog();
        assertEquals("species", dialog.text("groupColumn"));
        assertEquals(List.of("Adelie", "Chinstrap", "Gentoo"), dialog.choices("groupY"));
        dialog.apply();
        assertFalse(node.execute().message().contains("Guessed"), node::message);
    }

    @ParameterizedTest
    @EnumSource(names = {"TEST", "MULTIVARIATE", "POWER"})
    void droppedAndThenConnected(AugustNode kind, Workflow workflow) throws Exception {
        Node node = workflow.add(kind, workflow.add(Project.penguins().select("sex", "body_mass_g", "bill_depth_mm")));
        assertTrue(node.container().getNodeContainerState().isConfigured(), node::message);
        assertSays(node.message(), "Guessed the group column \"sex\"");
        assertTrue(node.execute().page().contains("female"));
    }

    @Test
    void groupsAreGuessedForAColumnThatWasChosenBeforeItWasRead(Workflow workflow) throws Exception {
        Node table = workflow.add(Project.penguins());
        workflow.manager().resetAndConfigureAll();
        Node test = workflow.add(AugustNode.TEST, table);
        assertTrue(test.container().getNodeContainerState().isConfigured(), test::message);
        assertSays(test.message(), "will be guessed");
        Dialog dialog = test.dialog().set("groupColumn", "sex").set("comparison", "TWO_GROUPS");
        assertSays(dialog.notices(), "Execute the nodes before");
        dialog.apply();
        assertSays(test.execute().message(), "Guessed group X \"female\", group Y \"male\"");
    }

    @Test
    void asksRatherThanPairTwoOfManyColumns(Workflow workflow) throws Exception {
        Node table = workflow.add(Project.penguins().select(MEASUREMENTS.toArray(String[]::new)));
        Node test = workflow.add(AugustNode.TEST, table);
        assertSays(test.refusal(), "Which two samples", "group column");
        assertEquals(
                List.of("", ""),
                List.of(test.dialog().text("groupColumn"), test.dialog().text("columnX")));
    }

    @Test
    void asksAboutACountOfRows(Workflow workflow) throws Exception {
        Node table = workflow.add(new Data()
                .with("shop", 10, row -> row < 5 ? "a" : "b")
                .with("rating", 10, row -> row % 5)
                .with("Count(order)", 10, row -> 10 + row));
        Node test = workflow.add(AugustNode.TEST, table);
        assertSays(test.refusal(), "\"Count(order)\"", "count column");
        assertSays(test.acceptDialog().refusal(), "\"Count(order)\"");
        assertEquals(60, test.set("countColumn", "Count(order)").execute().number("Size X"));
        assertSays(workflow.add(AugustNode.POWER, table).refusal(), "\"Count(order)\"");
        assertSays(
                workflow.add(AugustNode.TEST, table, table)
                        .set("countColumn", "Count(order)")
                        .refusal(),
                "\"Count(order)\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Mann-Whitney", "Wilcoxon", "compare", "distribution"})
    void keywordsLeadToEveryNode(String keyword, Workflow workflow) throws Exception {
        for (AugustNode kind : AugustNode.values()) {
            assertTrue(List.of(Workflow.factory(kind.factory).getKeywords()).contains(keyword), kind.title);
        }
    }

    /** The assistant answers a prompt that holds the settings' schema with the same JSON as a dialog applies. */
    @ParameterizedTest
    @EnumSource
    void theAssistantCanConfigureTheNode(AugustNode kind) throws Exception {
        KaiNodeInterfaceFactory factory =
                assertInstanceOf(KaiNodeInterfaceFactory.class, Workflow.factory(kind.factory));
        assertEquals(
                Set.of(SettingsType.MODEL), factory.createKaiNodeInterface().getSettingsTypes());
    }
}
