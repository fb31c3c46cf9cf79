package org.august.core.diagnostics;

import static org.august.core.diagnostics.Runs.draws;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javax.management.JMException;
import javax.management.ObjectName;
import org.august.core.AugustResult;
import org.august.core.AugustTest;
import org.august.core.Sample;
import org.august.core.comparison.Safeguards;
import org.august.core.comparison.TestTable;
import org.august.core.report.Outcome;
import org.august.core.report.Report;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The oracle is the test of the same data, with both samples computed in the same way. */
class RoundOffTest {

    private static final Safeguards TIED = Safeguards.NONE.withRoundOffTied(true);
    private static final AugustTest TEST = AugustTest.withDefaults().withDraws(199);

    /** This and {@link #real} only give the lambdas their type. */
    private static Arguments ways(String name, IntToDoubleFunction one, IntToDoubleFunction other) {
        return arguments(name, one, other);
    }

    private static double printed(double value, int digits) {
        return new BigDecimal(value).round(new MathContext(digits)).doubleValue();
    }

    static Stream<Arguments> sameNumbers() {
        return Stream.of(
                ways("product", k -> k / 10.0, k -> k * 0.1),
                ways("negative", k -> -k / 10.0, k -> -k * 0.1),
                ways("tiny unit", k -> k / 1e20, k -> k * 0.1 * 1e-19),
                ways("thirds", k -> k / 3.0, k -> k * (1 / 3.0)),
                ways("long sum", k -> 10.0 * k, k -> DoubleStream.generate(() -> 0.1)
                        .limit(100L * k)
                        .reduce(0, Double::sum)),
                ways("difference", k -> k / 100.0, k -> (2_500 + k / 100.0) - 2_500),
                ways("difference to 15 digits", k -> k / 10.0, k -> printed((100 + k / 10.0) - 100, 15)),
                ways("zero", k -> k < 4 ? 0 : k, k -> k < 4 ? 0.1 + 0.2 - 0.3 : k),
                ways("float", k -> k / 10.0, k -> (float) (k / 10.0)),
                ways("float of thirds", k -> k / 3.0, k -> (float) (k / 3.0)),
                ways("float of prices", k -> (1_234_500 + k) / 100.0, k -> (float) ((1_234_500 + k) / 100.0)),
                ways("float to 15 digits", k -> k / 10.0, k -> printed((float) (k / 10.0), 15)),
                ways("float to 8 digits", k -> k / 10.0, k -> printed((float) (k / 10.0), 8)),
                ways("infinities", k -> k / (k < 9 ? 10.0 : 0), k -> k * (k < 9 ? 0.1 : Double.POSITIVE_INFINITY)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("sameNumbers")
    void roundOffIsTiedOnlyIfAsked(String name, IntToDoubleFunction one, IntToDoubleFunction other) {
        double[] x = draws(1, 80, 10, one);
        double[] y = draws(2, 90, 10, other);
        AugustResult clean = TEST.test(x, draws(2, 90, 10, one));
        Outcome.Tested tied = (Outcome.Tested) Runs.groups(x, y, TIED);
        Outcome.Tested kept = (Outcome.Tested) Runs.groups(x, y, Safeguards.NONE);
        assertEquals(clean, tied.result());
        assertEquals(TEST.test(x, y), kept.result());
        assertNotEquals(clean.statistic(), kept.statistic());
        assertEquals(List.of("rounding"), Runs.keys(tied));
        assertEquals("rounding", Runs.keys(kept).get(0));
    }

    private static Arguments real(String name, IntToDoubleFunction value) {
        return arguments(name, value);
    }

    static Stream<Arguments> differentNumbers() {
        return Stream.of(
                real("milliseconds", k -> 1_735_689_600_000.0 + k),
                real("microseconds", k -> 1_735_689_600_000_000.0 + k),
                real("nanoseconds", k -> 1_735_689_600e9 + 256 * k),
                real("bursts a day apart", k -> 1_735_689_600 + k % 5 * 86_400 + k % 2 / 1e3),
                real("seconds to the microsecond", k -> 1_735_689_600 + k / 1e6),
                real("days to the millisecond", k -> 45_000 + k / 864e5),
                real("Julian days to the millisecond", k -> 2_460_000.5 + k / 864e5),
                real("cents of a billion", k -> 1e9 + k / 100.0),
                real("latitudes", k -> (473_768_995 + k) / 1e7),
                real("picofarads and a sentinel", k -> k == 0 ? -999 : k / 7e12),
                real("p-values", k -> k < 2 ? k : Math.exp(-20.0 * k)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("differentNumbers")
    void valuesThatReallyDifferAreNeverMerged(String name, IntToDoubleFunction value) {
        double[] x = draws(1, 80, 10, value);
        double[] y = draws(2, 90, 10, value);
        Outcome.Tested outcome = (Outcome.Tested) Runs.groups(x, y, TIED);
        assertEquals(TEST.test(x, y), outcome.result());
        assertFalse(Runs.keys(outcome).contains("rounding"));
    }

    @Test
    void onlyTheTestsOfAffectedGroupsAreCautioned() {
        TestTable table = TestTable.groups()
                .group("a", draws(1, 50, 10, k -> k / 10.0))
                .group("b", draws(2, 51, 10, k -> k / 10.0))
                .group("c", draws(3, 52, 10, k -> k * 0.1))
                .row("c", null);
        Report report = Runs.run(table, Runs.GROUPS, TIED);
        assertEquals(
                List.of(List.of(), List.of("rounding"), List.of("rounding")),
                report.outcomes().stream().map(Runs::keys).toList());
        assertEquals(1, report.outcomes().get(2).sizes().missingY());
    }

    /** A pooled copy takes 16 bytes a value, which a table that just fits the heap does not have. */
    @Test
    void theSearchCopiesNoSample() throws JMException {
        int size = 200_000;
        SplittableRandom random = new SplittableRandom(1);
        List<Sample> samples = Stream.generate(() -> Sample.of(
                        random.ints(size, 0, 10_000_000).asDoubleStream().toArray()))
                .limit(2)
                .toList();
        // The first search loads classes, which allocates too.
        assertTrue(RoundOff.in(samples).isEmpty());
        long before = allocatedBytes();
        RoundOff.in(samples);
        long allocated = allocatedBytes() - before;
        assertTrue(allocated < 2 * size, allocated + " bytes");
    }

    private static long allocatedBytes() throws JMException {
        return (Long) ManagementFactory.getPlatformMBeanServer()
                .getAttribute(new ObjectName(ManagementFactory.THREAD_MXBEAN_NAME), "CurrentThreadAllocatedBytes");
    }
}
