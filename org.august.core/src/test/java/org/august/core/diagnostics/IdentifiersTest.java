package org.august.core.diagnostics;

import static org.august.core.Refusals.refusal;
import static org.august.core.comparison.TestTable.normal;
import static org.august.core.diagnostics.Runs.draws;
import static org.august.core.diagnostics.Runs.sorted;
import static org.august.core.diagnostics.Runs.values;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.august.core.comparison.Defaults;
import org.august.core.comparison.Layout;
import org.august.core.comparison.Safeguards;
import org.august.core.comparison.TestTable;
import org.august.core.report.Outcome;
import org.august.core.report.Report;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class IdentifiersTest {

    private static final int ROWS = 60;
    private static final Safeguards RECOMMENDED = Defaults.RECOMMENDED.safeguards();

    /** The first half of the values is one group, and the second half the other. */
    private static TestTable table(String name, double[] values) {
        return new TestTable("table", "g$", name, "other")
                .group("a", Arrays.copyOfRange(values, 0, ROWS / 2), normal(1, ROWS / 2, 0))
                .group("b", Arrays.copyOfRange(values, ROWS / 2, ROWS), normal(2, ROWS / 2, 0));
    }

    static Stream<Arguments> identifiers() {
        return Stream.of(
                arguments("customer_id", draws(1, ROWS, 20, k -> k)),
                arguments("StoreID", draws(1, ROWS, 20, k -> k)),
                arguments("Unnamed: 0", values(ROWS, i -> i)),
                arguments("a", values(ROWS, i -> i + 1)),
                arguments("restarts", values(ROWS, i -> i % 30)),
                arguments("shuffled", values(ROWS, i -> 500 + i * 37 % 61)),
                arguments("with holes", values(ROWS, i -> 500 + i + i / 3)),
                arguments("clock", values(ROWS, i -> i * 0.1)),
                arguments("invoice_no", draws(1, ROWS, 900_000, k -> 40_000_000 + k)),
                arguments("t", sorted(draws(1, ROWS, 900_000, k -> 1.7e12 + k))),
                arguments("year", values(ROWS, i -> i < 30 ? 2023 : 2024)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("identifiers")
    void anIdentifierIsLeftOutUnlessNamed(String name, double[] values) {
        Report report = Runs.run(table(name, values), Runs.GROUPS, RECOMMENDED);
        Outcome leftOut =
                assertInstanceOf(Outcome.Skipped.class, report.outcomes().get(0));
        assertEquals(List.of("identifier"), Runs.keys(leftOut));
        assertEquals(1, report.testedCount());
        for (Safeguards safeguards : List.of(Safeguards.NONE, RECOMMENDED.withNamedColumns(List.of(name)))) {
            Outcome tested = Runs.run(table(name, values), Runs.GROUPS, safeguards)
                    .outcomes()
                    .get(0);
            assertEquals(List.of("identifier"), Runs.keys(assertInstanceOf(Outcome.Tested.class, tested)));
        }
    }

    static Stream<Arguments> measurements() {
        return Stream.of(
                arguments("uric acid", draws(1, ROWS, 100_000, k -> k)),
                arguments("price index", sorted(draws(1, ROWS, 100_000, k -> k))),
                arguments("PID", draws(1, ROWS, 7, k -> k)),
                arguments("key", draws(1, ROWS, 12, k -> k)),
                arguments("pipe_id", draws(1, ROWS, 50, k -> 2 + k / 100.0)),
                arguments("finish rank", values(ROWS, i -> i + 1)),
                arguments("response_time", sorted(draws(1, ROWS, 100_000, k -> k))),
                arguments("timestamp", draws(1, ROWS, 900_000, k -> 1.7e12 + k)),
                arguments("year", draws(1, ROWS, 3, k -> 2007 + k)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("measurements")
    void aMeasurementIsTested(String name, double[] values) {
        Outcome outcome = Runs.run(table(name, values), Runs.GROUPS, RECOMMENDED)
                .outcomes()
                .get(0);
        assertEquals(List.of(), Runs.keys(assertInstanceOf(Outcome.Tested.class, outcome)));
    }

    @Test
    void theOnlyColumnIsTestedUnlessItsNameGivesItAway() {
        Outcome counter = Runs.groups(values(30, i -> i), values(30, i -> i + 20), RECOMMENDED);
        assertEquals(List.of("identifier"), Runs.keys(assertInstanceOf(Outcome.Tested.class, counter)));
        assertTrue(refusal(() -> Runs.run(
                        table("id", values(ROWS, i -> i)), Runs.GROUPS.withColumns(List.of("id")), RECOMMENDED))
                .endsWith("to test it anyway, choose it by name."));
    }

    @Test
    void theColumnsOfATwoColumnLayoutAreNamed() {
        Report report = Runs.run(table("id", values(ROWS, i -> i)), Layout.twoColumns("id", "id"), RECOMMENDED);
        assertEquals(1, report.testedCount());
    }
}
