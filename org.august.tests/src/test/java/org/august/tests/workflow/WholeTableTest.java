package org.august.tests.workflow;

import static org.august.tests.harness.Messages.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Period;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import org.august.tests.AugustNode;
import org.august.tests.harness.Data;
import org.august.tests.harness.Dialog;
import org.august.tests.harness.InKnime;
import org.august.tests.harness.Node;
import org.august.tests.harness.Workflow;
import org.junit.jupiter.api.Test;

/** A new node compares every kind of column, as one family. */
@InKnime
class WholeTableTest {
    private static final int ROWS = 200;
    private static final LocalDateTime START = LocalDateTime.of(2026, 3, 1, 0, 0);

    private static Map<String, Object> row(Node test, String column, String kind) {
        return test.rows(1).stream()
                .filter(row -> row.get("Column").equals(column) && kind.equals(row.get("Kind")))
                .findFirst()
                .orElseThrow(() -> new AssertionError(column + " as " + kind + " is not in " + test.rows(1)));
    }

    private static void assertDiffers(Node test, String column, String kind, String... inFinding) {
        Map<String, Object> row = row(test, column, kind);
        assertEquals("different", row.get("Conclusion"), column);
        assertSays((String) row.get("Finding"), inFinding);
    }

    /** Every column but the note changes, by a third of its range where it has one. */
    private static Data orders(boolean changed) {
        Random random = new Random(changed ? 2 : 1);
        IntFunction<Integer> steps = range -> random.nextInt(range) + (changed ? range / 3 : 0);
        return new Data()
                .with("channel", ROWS, row -> List.of("web", "shop", "app").get(random.nextInt(changed ? 3 : 2)))
                .with("express", ROWS, row -> random.nextInt(10) < (changed ? 7 : 2))
                .with("income", ROWS, row -> changed && row % 2 == 0 ? null : random.nextGaussian())
                .with("date", ROWS, row -> START.toLocalDate().plusDays(steps.apply(90)))
                .with("date as text", ROWS, row -> START.toLocalDate()
                        .plusDays(steps.apply(90))
                        .toString())
                .with("stamp", ROWS, row -> START.plusMinutes(steps.apply(90_000)))
                .with("zoned", ROWS, row -> START.plusMinutes(steps.apply(90_000))
                        .atZone(ZoneOffset.ofHours(row % 3)))
                .with("time", ROWS, row -> LocalTime.of(6, 0).plusMinutes(steps.apply(600)))
                .with("wait", ROWS, row -> Duration.ofMinutes(steps.apply(300)))
                .with("tenure", ROWS, row -> Period.of(0, steps.apply(9), random.nextInt(28)))
                .with("note", ROWS, row -> "remark " + Long.toString(random.nextLong(), 36));
    }

    @Test
    void everyKindOfColumnIsTestedOrNamed(Workflow workflow) throws Exception {
        Node test = workflow.add(AugustNode.TEST, workflow.add(orders(true)), workflow.add(orders(false)));
        Node plot = workflow.add(AugustNode.PLOT, test).execute();
        assertDiffers(test, "channel", "category", "app");
        assertDiffers(test, "express", "ordered");
        assertDiffers(test, "income", "missing", "50%");
        for (String column : List.of("date", "date as text", "stamp", "zoned")) {
            assertDiffers(test, column, "date", "2026-0");
        }
        for (String column : List.of("time", "wait", "tenure")) {
            assertDiffers(test, column, "time");
        }
        assertSays(test.message(), "note");
        assertSays(test.page(), "1 column was not tested");
        String page = plot.page();
        workflow.reopen();
        assertEquals(page, plot.page());
        assertFalse(plot.rows(2).isEmpty());
        assertEquals(
                List.of(),
                plot.set("test", "channel: Table 1 vs Table 2").execute().rows(2));
        assertSays(plot.message(), "no regions");

        assertEquals(
                List.of("income"), test.set("testEveryKind", false).execute().column("Column"));
        assertSays(test.message(), "\"channel\"", "\"wait\"", "Test categories");
    }

    @Test
    void orderedTextStartsFromTheColumnsValues(Workflow workflow) throws Exception {
        Random random = new Random(1);
        List<String> scale = List.of("low", "medium", "high");
        Node table = workflow.add(new Data()
                .with("group", ROWS, row -> row % 2 == 0 ? "a" : "b")
                .with("rating", ROWS, row -> scale.get(Math.min(2, random.nextInt(3 + 3 * (row % 2))))));
        Node test = workflow.add(AugustNode.TEST, table);
        Dialog dialog = test.dialog().addElement("orders").set("orders.0.column", "rating");
        assertEquals("high\nlow\nmedium", dialog.text("orders.0.values"));
        dialog.set("orders.0.values", "low\nmedium\nhigh").apply();
        assertDiffers(test.execute(), "rating", "ordered");
        assertEquals("low\nmedium\nhigh", test.dialog().text("orders.0.values"));
        assertSays(test.set("orders.0.values", "low\nhigh").refusal(), "\"medium\"");
    }

    @Test
    void valuesBelowALimitTieUnlessTheOtherTableMeasuredLess(Workflow workflow) throws Exception {
        Random random = new Random(1);
        Node censored =
                workflow.add(new Data().with("lead", ROWS, row -> row % 2 == 0 ? "<0.5" : "1." + random.nextInt(100)));
        Node measured = workflow.add(new Data().with("lead", ROWS, row -> 1 + random.nextDouble()));
        Node test = workflow.add(AugustNode.TEST, censored, measured).execute();
        assertDiffers(test, "lead", "number", "<0.5");
        assertSays(test.message(), "100 values such as \"<0.5\" tie below");
        measured.hold(new Data().with("lead", ROWS, row -> random.nextDouble()));
        assertSays(test.refusal(), "not known which is larger");
    }
}
