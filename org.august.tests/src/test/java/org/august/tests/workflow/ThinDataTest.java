package org.august.tests.workflow;

import static org.august.tests.harness.Messages.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.august.tests.AugustNode;
import org.august.tests.harness.Data;
import org.august.tests.harness.InKnime;
import org.august.tests.harness.Node;
import org.august.tests.harness.Workflow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Too little data gives skipped rows and a warning, unless the node is set to fail. */
@InKnime
class ThinDataTest {
    /** The north is whole, the south has one group only, and the west has two rows in each group. */
    private static Data regions() {
        Random random = new Random(1);
        return new Data()
                .with("arm", 114, row -> row % 2 == 0 || row >= 100 && row < 110 ? "a" : "b")
                .with("region", 114, row -> row < 100 ? "north" : row < 110 ? "south" : "west")
                .with("x", 114, row -> random.nextGaussian())
                .with("y", 114, row -> random.nextGaussian());
    }

    @ParameterizedTest
    @CsvSource({"TEST, ok ok skipped skipped skipped skipped", "MULTIVARIATE, ok skipped skipped"})
    void thinSegmentsDoNotStopAGroupLoop(AugustNode kind, String statuses, Workflow workflow) throws Exception {
        Node test = workflow.add(kind, workflow.addGroupLoopStart(workflow.add(regions()), "region"));
        test.set("columns", List.of("x", "y"));
        Node end = workflow.addLoopEnd(test, 1);
        assertEquals(List.of(statuses.split(" ")), end.execute().column("Status"));
        assertSays(test.message(), "Skipped", "more rows");
        test.set("skipThinData", false);
        end.refusal();
        assertSays(test.message(), "only one group");
    }

    @Test
    void norALoopOverPilots(Workflow workflow) throws Exception {
        Node power = workflow.add(AugustNode.POWER, workflow.addGroupLoopStart(workflow.add(regions()), "region"));
        assertEquals(1, workflow.addLoopEnd(power, 2).execute().rows(1).size());
        assertSays(power.message(), "no power analysis");
        workflow.reopen();
    }

    @Test
    void emptyTableGoesThroughTheTestAndThePlot(Workflow workflow) throws Exception {
        Node table = workflow.add(regions().select("x"));
        Node test = workflow.add(AugustNode.TEST, table, workflow.add(new Data().with("x", List.of())));
        Node plot = workflow.add(AugustNode.PLOT, test).execute();
        assertEquals(List.of("skipped"), test.column("Status"));
        assertSays(test.message(), "no rows");
        assertTrue(Double.isNaN(test.variables().get("august_p_value").getDoubleValue()));
        assertEquals(List.of(), plot.rows(2));
        workflow.reopen();
        assertSays(plot.page(), "no rows");
        assertSays(test.set("skipThinData", false).refusal(), "no rows");
    }
}
