package org.august.core.comparison;

import static org.august.core.comparison.TestTable.normal;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.august.core.MissingValues;
import org.august.core.Progress;
import org.august.core.power.PowerAnalysis;
import org.junit.jupiter.api.Test;

class SampleCollectorTest {

    @Test
    void whatThePilotLeavesOutReachesThePowerResult() {
        TestTable table = TestTable.groups()
                .group("a", normal(1, 30, 0))
                .group("b", normal(2, 30, 2))
                .row(null, 1.0)
                .row(null, 2.0)
                .row("b", null);
        Plan plan = table.plan(Layout.grouped("g", Grouping.allPairs()));
        SampleCollector pilot = new SampleCollector(plan, MissingValues.DROP);
        table.feed(plan, 0, pilot);
        assertThrows(IllegalStateException.class, pilot::warnings);
        assertEquals(
                List.of(
                        "Left out 2 rows with no value in the group column \"g\".",
                        "Left out the missing values of \"v\": 0 in a and 1 in b."),
                PowerAnalysis.withDefaults()
                        .withTrials(100)
                        .analyzePilot(pilot, Progress.NONE)
                        .warnings()
                        .subList(0, 2));
    }
}
