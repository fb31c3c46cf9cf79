package org.august.core.comparison;

import static org.august.core.Refusals.refusal;
import static org.august.core.comparison.TestTable.normal;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.august.core.multivariate.MultivariateTest;
import org.august.core.report.Criterion;
import org.august.core.report.Outcome;
import org.august.core.report.Report;
import org.august.core.report.Sizes;
import org.junit.jupiter.api.Test;

/** Expected results come from testing the same rows directly, as arrays. */
class JointColumnsTest {

    private static final MultivariateTest TEST = MultivariateTest.withDefaults().withDraws(199);
    private static final double[][] A = {normal(1, 40, 0), normal(2, 40, 0)};
    private static final double[][] B = {normal(3, 40, 2), normal(4, 40, 0)};
    private static final double[][] C = {{1, 2, 5}, {3, 1, Double.NaN}};

    private static double[][] rows(double[][]... groups) {
        return Stream.of(groups)
                .flatMap(group ->
                        IntStream.range(0, group[0].length).mapToObj(i -> new double[] {group[0][i], group[1][i]}))
                .toArray(double[][]::new);
    }

    private static Report run(Grouping grouping) {
        return new TestTable("t", "g$", "u", "v")
                .group("a", A)
                .group("b", B)
                .group("c", C)
                .runJointly(Layout.grouped("g", grouping), TEST);
    }

    @Test
    void testsEachPairAndSkipsThoseWithTooFewRows() {
        Report report = run(Grouping.allPairs());
        Outcome.Tested test = report.tested().get(0);
        assertEquals("u, v: a vs b", test.subject().title());
        assertEquals(TEST.test(rows(A), rows(B)).test(), test.result());
        assertEquals(test.significance().value(), test.verdict().adjustedPValue());
        assertEquals(
                new Sizes(40, 2, 0, 1),
                assertInstanceOf(Outcome.Skipped.class, report.outcomes().get(1))
                        .sizes());
    }

    @Test
    void refusesALoneColumnBeforeAnyRow() {
        Plan plan = TestTable.groups().plan(Layout.grouped("g", Grouping.allPairs()));
        assertTrue(refusal(() -> Comparison.ofJointColumns(plan, TEST, Criterion.DEFAULT))
                .contains("at least two columns"));
    }

    @Test
    void poolsWholeRowsAsTheRest() {
        assertEquals(
                TEST.test(rows(B), rows(A, C)).test(),
                run(Grouping.eachAgainstRest()).tested().get(1).result());
    }

    @Test
    void pairsTwoListsOfColumnsByPosition() {
        Report report = new TestTable("t", "note$", "u1", "u2", "v1", "v2")
                .group("", A[0], B[0], A[1], B[1])
                .runJointly(Layout.twoColumns(List.of("u1", "v1"), List.of("u2", "v2")), TEST);
        assertEquals(TEST.test(rows(A), rows(B)).test(), report.tested().get(0).result());
    }
}
