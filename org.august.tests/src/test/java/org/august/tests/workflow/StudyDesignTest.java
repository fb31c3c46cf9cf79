package org.august.tests.workflow;

import static org.august.tests.harness.Messages.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.Set;
import org.august.tests.AugustNode;
import org.august.tests.harness.Data;
import org.august.tests.harness.InKnime;
import org.august.tests.harness.Node;
import org.august.tests.harness.Project;
import org.august.tests.harness.Workflow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.knime.core.node.workflow.FlowVariable;

/** Pairs, units, weights and segments, as a user sets them in the dialog. */
@InKnime
class StudyDesignTest {
    private final Random random = new Random(1);

    @Test
    void theCautionOnPairsLeadsToATickBoxThatIsInSight(Workflow workflow) throws Exception {
        List<Double> before = random.doubles(40, 100, 180).boxed().toList();
        Data people = new Data().with("before", before).with("after", 40, row -> before.get(row) - 3);
        Node test = workflow.add(AugustNode.TEST, workflow.add(people)).execute();
        assertEquals(List.of("undecided"), test.column("Conclusion"));
        assertSays(test.message(), "look paired");
        assertTrue(test.set("pairedRows", true).execute().number("p-value") < 0.001);
        assertFalse(test.message().contains("look paired"), test::message);
    }

    @Test
    void theTickBoxHasNoEffectWhileItIsHidden(Workflow workflow) throws Exception {
        Node test =
                workflow.add(AugustNode.TEST, workflow.add(Project.penguins().select("sex", "body_mass_g")));
        double plain = test.execute().number("p-value");
        test.dialog()
                .set("layout", "COLUMNS")
                .set("pairedRows", true)
                .set("layout", "GROUPS")
                .set("groupColumn", "sex")
                .apply();
        assertFalse(test.dialog().visibleFields().contains("pairedRows"));
        assertEquals(plain, test.execute().number("p-value"));
    }

    @Test
    void repeatingEachUsersRowAddsNoEvidence(Workflow workflow) throws Exception {
        double[] habits = random.doubles(30).toArray();
        Data visits = new Data()
                .with("user", 1500, row -> "U" + row % 30)
                .with("variant", 1500, row -> row % 30 < 14 ? "a" : "b")
                .with("minutes", 1500, row -> habits[row % 30]);
        Node test = workflow.add(AugustNode.TEST, workflow.add(visits)).set("columns", List.of("user", "minutes"));
        assertEquals("different", test.execute().column("Conclusion").get(1));
        test.set("unitColumn", "user").execute();
        assertEquals(List.of("undecided"), test.column("Conclusion"));
        workflow.reopen();
        assertSays(test.page(), "30 units", "14 against 16");
    }

    @Test
    void weightsAreNotCounts(Workflow workflow) throws Exception {
        List<Integer> weights = random.ints(100, 1000, 5000).boxed().toList();
        Data survey = new Data()
                .with("group", 100, row -> row % 2 == 0 ? "a" : "b")
                .with("income", 100, row -> random.nextGaussian())
                .with("w", weights);
        Node table = workflow.add(survey);
        Node test = workflow.add(AugustNode.TEST, table).set("countColumn", "w").execute();
        assertSays(test.message(), "survey weights");
        assertSays(test.set("weightColumn", "w").refusal(), "Counts and survey weights");

        double pValue = test.set("countColumn", null).execute().number("p-value");
        assertEquals(List.of("undecided"), test.column("Conclusion"));
        assertTrue(test.number("Effective size X") < 50);
        table.hold(survey.with("w", 100, row -> weights.get(row) / 1024.0));
        assertEquals(pValue, test.execute().number("p-value"), 1e-9);
        table.hold(survey.with("w", 100, row -> row == 7 ? -1.0 : 1.0));
        assertSays(test.refusal(), "Row7", "\"w\"");
    }

    @ParameterizedTest
    @EnumSource(names = {"TEST", "MULTIVARIATE"})
    void eachSegmentGetsTheTestOfItsOwnRows(AugustNode kind, Workflow workflow) throws Exception {
        Data penguins = Project.penguins().select("species", "sex", "bill_length_mm", "bill_depth_mm");
        List<String> bill = List.of("bill_length_mm", "bill_depth_mm");
        Node all = workflow.add(kind, workflow.add(penguins))
                .set("groupColumn", "sex")
                .override("segmentColumn", new FlowVariable("by", "species"));
        Node alone = workflow.add(kind, workflow.add(penguins.where("species", "Gentoo")))
                .set("groupColumn", "sex")
                .set("columns", bill);
        assertEquals(
                alone.execute().column("Statistic"),
                all.execute().rows(1).stream()
                        .filter(row -> row.get("Segment").toString().contains("Gentoo"))
                        .map(row -> row.get("Statistic"))
                        .toList());
        assertEquals(3, Set.copyOf(all.column("Segment")).size());
    }

    @Test
    void aSegmentCalledNaIsNotLostInSilence(Workflow workflow) throws Exception {
        Data sales = new Data()
                .with("group", 80, row -> row % 2 == 0 ? "a" : "b")
                .with("region", 80, row -> row < 40 ? "EU" : "NA")
                .with("value", 80, row -> random.nextGaussian());
        Node test = workflow.add(AugustNode.TEST, workflow.add(sales)).set("segmentColumn", "region");
        assertSays(test.execute().message(), "Read as missing in the segment column \"region\": \"NA\"");
        assertEquals(2, test.set("readText", false).execute().rows(1).size());
    }
}
