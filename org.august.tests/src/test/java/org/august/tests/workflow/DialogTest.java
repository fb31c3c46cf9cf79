package org.august.tests.workflow;

import static org.august.tests.harness.Messages.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.august.core.AugustResult;
import org.august.core.Depth;
import org.august.core.comparison.Defaults;
import org.august.tests.AugustNode;
import org.august.tests.harness.Data;
import org.august.tests.harness.Dialog;
import org.august.tests.harness.InKnime;
import org.august.tests.harness.Node;
import org.august.tests.harness.Project;
import org.august.tests.harness.WatchedTable;
import org.august.tests.harness.Workflow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.knime.core.node.workflow.FlowVariable;

@InKnime
class DialogTest {
    private static final List<String> ALWAYS = List.of(
            "alpha",
            "adjustment",
            "depth",
            "pValueMethod",
            "fixDraws",
            "seed",
            "missingValues",
            "minGapPoints",
            "tieRoundOff",
            "testEveryKind",
            "orders",
            "unitColumn",
            "segmentColumn",
            "weightColumn",
            "readText",
            "screenColumns",
            "skipThinData");

    private static List<String> sampleFields(Dialog dialog) {
        return dialog.visibleFields().stream()
                .filter(field -> !ALWAYS.contains(field))
                .toList();
    }

    private static Node onPenguins(Workflow workflow) throws Exception {
        return workflow.addTestOfNumbers(workflow.add(Project.penguins()));
    }

    @ParameterizedTest
    @EnumSource
    void opensAndAppliesWithNothingConnected(AugustNode kind, Workflow workflow) throws Exception {
        Node node = workflow.add(kind);
        Dialog before = node.dialog();
        before.apply();
        workflow.reopen();
        assertEquals(before.get(""), node.dialog().get(""));
    }

    @Test
    void showsOnlyWhatAppliesToOneTable(Workflow workflow) throws Exception {
        Dialog dialog = onPenguins(workflow).dialog();
        assertEquals(List.of("layout", "groupColumn", "comparison", "columns", "countColumn"), sampleFields(dialog));
        assertTrue(dialog.set("comparison", "TWO_GROUPS").visibleFields().containsAll(List.of("groupX", "groupY")));
        assertFalse(dialog.set("comparison", "ONE_AGAINST_REST").visibleFields().contains("groupY"));
        assertFalse(
                dialog.set("comparison", "EACH_AGAINST_CONTROL").visibleFields().contains("groupX"));
        assertEquals(
                List.of("layout", "columnX", "columnY", "pairedRows", "countColumn"),
                sampleFields(dialog.set("layout", "COLUMNS")));
        assertTrue(dialog.set("fixDraws", true).visibleFields().contains("draws"));
        assertTrue(Collections.disjoint(
                dialog.set("pValueMethod", "EXACT").visibleFields(), List.of("fixDraws", "draws", "seed")));
    }

    @Test
    void showsOnlyWhatAppliesToTwoTables(Workflow workflow) throws Exception {
        Node second = workflow.add(Project.penguins().select("year", "sex"));
        Dialog dialog = workflow.addTestOfNumbers(workflow.add(Project.penguins()), second)
                .dialog();
        assertEquals(
                List.of("firstTableName", "secondTableName", "matching", "columns", "countColumn", "secondCountColumn"),
                sampleFields(dialog));
        assertEquals(
                List.of(
                        "firstTableName",
                        "secondTableName",
                        "matching",
                        "columnX",
                        "columnY",
                        "countColumn",
                        "secondCountColumn"),
                sampleFields(dialog.set("matching", "CHOSEN")));
        assertEquals(List.of("year", "sex"), dialog.choices("columnY"));
    }

    @Test
    void guessesGroupsAndFollowsTheGroupColumn(Workflow workflow) throws Exception {
        Dialog dialog = onPenguins(workflow).dialog();
        assertEquals(
                List.of("species", "Adelie", "Chinstrap"),
                Stream.of("groupColumn", "groupX", "groupY").map(dialog::text).toList());
        assertEquals(List.of("Adelie", "Chinstrap", "Gentoo"), dialog.choices("groupY"));
        assertEquals(
                List.of("2007", "2008", "2009"),
                dialog.set("groupColumn", "year").choices("groupX"));
        assertEquals(List.of("2007", "2009"), List.of(dialog.text("groupX"), dialog.text("groupY")));
    }

    @Test
    void fillsInColumnsLeftBlankBeforeTheNodeWasConnected(Workflow workflow) throws Exception {
        Node test = workflow.add(AugustNode.TEST).set("alpha", 0.01);
        workflow.connect(workflow.add(Project.penguins().select("sex", "body_mass_g")), 1, test, 1);
        assertSays(test.message(), "Guessed the group column \"sex\"");
        test.dialog().apply();
        assertEquals(List.of("female"), test.execute().column("Sample X"));
        assertEquals(0.01, test.number("Level"));
    }

    @Test
    void keepsAChosenGroupThatIsAbsentForNow(Workflow workflow) throws Exception {
        Node table = workflow.add(Project.penguins());
        Node test =
                workflow.addTestOfNumbers(table).set("comparison", "TWO_GROUPS").set("groupX", "Gentoo");
        table.hold(Project.penguins().where("island", "Dream"));
        assertEquals("Gentoo", test.dialog().text("groupX"));
    }

    @Test
    void offersADoubleColumnWithFewValuesAsTheGroup(Workflow workflow) throws Exception {
        Node table = workflow.add(
                new Data().with("dose", 90, row -> 0.5 * (1 << row % 3)).with("growth", 90, row -> row / 7.0));
        Dialog dialog = workflow.add(AugustNode.TEST, table).dialog().set("layout", "GROUPS");
        assertEquals(List.of("dose"), dialog.choices("groupColumn"));
        assertEquals(
                List.of("0.5", "1.0", "2.0"), dialog.set("groupColumn", "dose").choices("groupX"));
        dialog.apply();
        assertEquals(
                List.of("1.0", "2.0", "2.0"),
                workflow.node(AugustNode.TEST).execute().column("Sample Y"));
    }

    @Test
    void scansATableOnceHoweverOftenItOpens(Workflow workflow) throws Exception {
        Node test = workflow.add(
                AugustNode.TEST, workflow.add(new WatchedTable(1_000, 100)).execute());
        WatchedTable.READS.set(0);
        test.set("groupColumn", "shop");
        assertEquals(100, test.dialog().choices("groupX").size());
        assertEquals(1_000, WatchedTable.READS.get());
    }

    @Test
    void offersGroupsBeyondWhatTheDomainLists(Workflow workflow) throws Exception {
        Node table =
                workflow.add(new Data().with("shop", 100, row -> "shop " + row).with("sales", 100, row -> 1.0 * row));
        assertEquals(
                table.column("shop"),
                workflow.add(AugustNode.TEST, table)
                        .dialog()
                        .set("groupColumn", "shop")
                        .choices("groupX"));
    }

    @Test
    void guessFollowsTheInputUntilItIsConfirmed(Workflow workflow) throws Exception {
        Node table = workflow.add(Project.penguins());
        Node test = workflow.add(AugustNode.TEST, table);
        table.hold(Project.penguins().select("sex", "body_mass_g"));
        assertEquals(List.of("female"), test.acceptDialog().execute().column("Sample X"));
        table.hold(Project.penguins());
        assertEquals(Set.of("female"), Set.copyOf(test.execute().column("Sample X")));
    }

    @Test
    void flowVariableNamesACountColumnThatTheDialogLeftOff(Workflow workflow) throws Exception {
        Node table =
                workflow.add(Project.penguins().select("sex", "body_mass_g").with("n", 344, row -> 3));
        Node test = workflow.addTestOfNumbers(table).set("columns", List.of("body_mass_g"));
        assertEquals(
                3 * 165,
                test.override("countColumn", new FlowVariable("counts", "n"))
                        .execute()
                        .number("Size X"));
        assertEquals(
                165,
                test.override("countColumn", new FlowVariable("none", ""))
                        .execute()
                        .number("Size X"));
    }

    @Test
    void nestedSettingsLoadWhenAFieldIsAbsent(Workflow workflow) throws Exception {
        Node power = workflow.add(AugustNode.POWER)
                .set("distributions.1.normal.mean", 2)
                .editSettings(xml -> xml.replaceAll("<entry key=\"(sd|family)\"[^>]*>", ""));
        assertEquals("normal(2, 1)", power.execute().rows(2).get(0).get("Population Y"));
    }

    @Test
    void everyMethodSettingReachesTheTest(Workflow workflow) throws Exception {
        Node test = onPenguins(workflow)
                .set("groupColumn", "sex")
                .set("columns", List.of("year"))
                .set("alpha", 0.2)
                .set("adjustment", "BENJAMINI_HOCHBERG")
                .set("depth", "DEPTH_2")
                .set("pValueMethod", "PERMUTATION")
                .set("fixDraws", true)
                .set("draws", 499)
                .set("seed", 7)
                .execute();
        assertEquals(
                List.of(0.2, "bh", 2L, "permutation", 499L, 7L),
                Stream.of("Level", "Adjustment", "Depth", "p-value method", "Draws", "Seed")
                        .map(test.rows(1).get(0)::get)
                        .toList());
        test.set("depth", "ALL")
                .set("columns", List.of("body_mass_g"))
                .set("fixDraws", false)
                .set("pValueMethod", "AUTOMATIC")
                .execute();
        AugustResult expected = Defaults.RECOMMENDED
                .test()
                .withDepth(Depth.ALL)
                .withSeed(7)
                .test(
                        Project.penguins().where("sex", "female").numbers("body_mass_g"),
                        Project.penguins().where("sex", "male").numbers("body_mass_g"));
        assertEquals(expected.depth(), test.number("Depth"));
        assertEquals(expected.pValue(), test.number("p-value"));
    }

    @Test
    void flowVariablesControlSettings(Workflow workflow) throws Exception {
        workflow.manager()
                .addWorkflowVariables(
                        false,
                        new FlowVariable("split", "sex"),
                        new FlowVariable("level", 0.01),
                        new FlowVariable("resolution", "DEPTH_1"));
        Node test = onPenguins(workflow).set("columns", List.of("body_mass_g"));
        test.dialog()
                .control("groupColumn", "split")
                .control("alpha", "level")
                .control("depth", "resolution")
                .apply();
        assertEquals(List.of("female"), test.execute().column("Sample X"));
        assertEquals(0.01, test.number("Level"));
        assertEquals(1, test.number("Depth"));
    }
}
