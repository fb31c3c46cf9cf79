package org.august.tests.workflow;

import static org.august.tests.harness.Messages.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.august.tests.AugustNode;
import org.august.tests.harness.Data;
import org.august.tests.harness.InKnime;
import org.august.tests.harness.Node;
import org.august.tests.harness.Project;
import org.august.tests.harness.Workflow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whatever is not tested is named, in the node's warning and in its view. */
@InKnime
class LeftOutTest {
    private static Data penguins() throws IOException {
        return Project.penguins().select("sex", "bill_length_mm", "bill_depth_mm", "body_mass_g");
    }

    private static void assertNamed(Node test, String... parts) throws Exception {
        assertSays(test.execute().message(), parts);
        assertSays(test.page(), parts);
    }

    @ParameterizedTest
    @CsvSource({"TEST, true", "TEST, false", "MULTIVARIATE, true", "MULTIVARIATE, false"})
    void columnThatVanishesUnderDefaultSettings(AugustNode kind, boolean dialogApplied, Workflow workflow)
            throws Exception {
        Node table = workflow.add(penguins());
        Node test = workflow.add(kind, table);
        (dialogApplied ? test.acceptDialog() : test).execute();
        workflow.reopen();
        table.hold(penguins().select("sex", "bill_length_mm", "bill_depth_mm"));
        assertNamed(test, "gone from the input", "body_mass_g");
        assertFalse(test.acceptDialog().execute().message().contains("body_mass_g"), test::message);
    }

    @Test
    void columnThatTurnsIntoStrings(Workflow workflow) throws Exception {
        Node table = workflow.add(penguins());
        Node test = workflow.addTestOfNumbers(table).acceptDialog().execute();
        List<Object> statistics = test.column("Statistic");
        List<?> masses = penguins().column("body_mass_g");

        table.hold(penguins().with("body_mass_g", 344, row -> Objects.toString(masses.get(row), "NA")));
        assertEquals(statistics, test.execute().column("Statistic"));
        assertNamed(test.set("readText", false), "it is text", "body_mass_g", "Read numbers");

        table.hold(penguins().with("body_mass_g", 344, row -> "about " + masses.get(row) + " or so"));
        assertNamed(test.set("readText", true), "it is text", "body_mass_g");
    }

    @Test
    void wordFarDownAColumnOfNumbersSkipsThatColumnOnly(Workflow workflow) throws Exception {
        Node table = workflow.add(new Data()
                .with("group", 1500, row -> row % 2 == 0 ? "a" : "b")
                .with("clean", 1500, row -> Integer.toString(row % 97))
                .with("price", 1500, row -> row == 1400 ? "on request" : Integer.toString(row % 89)));
        Node test = workflow.add(AugustNode.TEST, table);
        assertNamed(test, "Row1400", "on request", "price");
        assertEquals(List.of("ok", "skipped"), test.column("Status"));
    }

    @Test
    void pilotRowsThatAreDropped(Workflow workflow) throws Exception {
        Node power = workflow.add(AugustNode.POWER, workflow.add(penguins()));
        assertNamed(power, "11 rows");
    }
}
