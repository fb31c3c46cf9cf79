package org.august.tests.workflow;

import static org.august.tests.harness.Messages.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import org.august.tests.AugustNode;
import org.august.tests.harness.Data;
import org.august.tests.harness.InKnime;
import org.august.tests.harness.Node;
import org.august.tests.harness.Workflow;
import org.junit.jupiter.api.Test;
import org.knime.core.node.workflow.FlowVariable;

/** A new node sees the extremes, gives the size and says what to distrust, in its warning and its view. */
@InKnime
class MisleadingDataTest {
    private final Random random = new Random(1);

    /** Groups a and b of equal size, in turn, with one value each. */
    private static Data groups(int rows, IntFunction<Double> value) {
        return new Data().with("group", rows, row -> row % 2 == 0 ? "a" : "b").with("value", rows, value);
    }

    @Test
    void aFewTimeOutsAreFoundAndThePapersTestWarnsOfThem(Workflow workflow) throws Exception {
        Data latencies =
                groups(4000, row -> row % 200 == 0 ? 3000 + random.nextDouble() : 55 + 5 * random.nextGaussian());
        Node test = workflow.add(AugustNode.TEST, workflow.add(latencies)).execute();
        assertEquals(List.of("different"), test.column("Conclusion"));
        assertSays((String) test.column("Finding").get(0), "20 values of", "against none");
        test.set("depth", "AUTOMATIC").execute();
        assertEquals(List.of("extremes"), test.column("Cautions"));
        assertSays(test.message(), "The extremes differ");
        assertSays(test.page(), "The extremes differ");
    }

    @Test
    void aMinimumGapShowsThatSamplesAreAlike(Workflow workflow) throws Exception {
        Node test = workflow.add(AugustNode.TEST, workflow.add(groups(6000, row -> random.nextGaussian())));
        assertEquals(
                "undecided", test.execute().variables().get("august_conclusion").getStringValue());
        test.override("minGapPoints", new FlowVariable("tolerance", 10.0)).execute();
        assertEquals(List.of("negligible"), test.column("Conclusion"));
        assertEquals("negligible", test.variables().get("august_conclusion").getStringValue());
        assertEquals(test.number("Gap"), test.variables().get("august_gap").getDoubleValue());
        assertTrue(test.number("Gap upper") < 0.1);
    }

    @Test
    void roundOffCountsAsEqualUnlessItIsKept(Workflow workflow) throws Exception {
        Data doses = groups(600, row -> {
            int tenths = 3 + 3 * random.nextInt(2);
            return row % 2 == 0 ? tenths / 10.0 : tenths * 0.1;
        });
        Node test = workflow.add(AugustNode.TEST, workflow.add(doses)).execute();
        assertEquals(List.of(false), test.column("Significant"));
        assertEquals(List.of(true), test.set("tieRoundOff", false).execute().column("Significant"));
        assertSays(test.message(), "round-off");
    }

    @Test
    void anIdentifierIsLeftOutUnlessItIsChosenByName(Workflow workflow) throws Exception {
        Node table = workflow.add(groups(100, row -> random.nextGaussian()).with("order_id", 100, row -> 5000 + row));
        Node test = workflow.add(AugustNode.TEST, table).execute();
        assertEquals(List.of("ok", "skipped"), test.column("Status"));
        assertSays(test.message(), "order_id", "identifier");
        test.dialog()
                .set("columns", List.of("order_id"))
                .set("columns.manualFilter.includeUnknownColumns", false)
                .apply();
        assertEquals(List.of("ok"), test.execute().column("Status"));
    }
}
