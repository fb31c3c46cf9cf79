package org.august.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.august.core.multivariate.MultivariateSample;
import org.august.core.multivariate.MultivariateTest;
import org.august.core.power.Family;
import org.august.core.power.Population;
import org.august.core.power.PowerAnalysis;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class BadArgumentsTest {
    private static final double[] VALUES = {1, 2, 3, 4, 5, 6};
    private static final double[][] ROWS = {{1, 2}, {2, 1}, {3, 5}, {4, 3}, {5, 9}, {6, 4}};

    /** A good argument of each type that the entry points take. */
    private static final Map<Class<?>, Object> GOOD = Map.ofEntries(
            Map.entry(int.class, 1),
            Map.entry(long.class, 1L),
            Map.entry(double[].class, VALUES),
            Map.entry(long[].class, new long[] {3, 3, 3, 3, 3, 3}),
            Map.entry(double[][].class, ROWS),
            Map.entry(String.class, "name"),
            Map.entry(List.class, List.of("a", "b")),
            Map.entry(Progress.class, Progress.NONE),
            Map.entry(Sample.class, Sample.of(VALUES)),
            Map.entry(MultivariateSample.class, MultivariateSample.of(ROWS)),
            Map.entry(Family.class, Family.NORMAL),
            Map.entry(Population.class, Population.parse("normal(0, 1)")));

    static List<Object> entryPoints() {
        return List.of(
                AugustTest.withDefaults(),
                AugustTest.withDefaults().series(),
                MultivariateTest.withDefaults(),
                PowerAnalysis.withDefaults(),
                Population.parse("normal(0, 1)"),
                Sample.of(VALUES),
                MultivariateSample.of(ROWS));
    }

    @ParameterizedTest
    @MethodSource("entryPoints")
    void everyPublicMethodRefusesNullAtOnce(Object target) {
        int tried = 0;
        for (Method method : target.getClass().getDeclaredMethods()) {
            Class<?>[] types = method.getParameterTypes();
            // The pilot's other argument can be made only by reading a table.
            boolean callable = Modifier.isPublic(method.getModifiers())
                    && !method.getName().equals("analyzePilot");
            for (int i = 0; callable && i < types.length; i++) {
                if (!types[i].isPrimitive()) {
                    Object[] arguments = Arrays.stream(types).map(GOOD::get).toArray();
                    arguments[i] = null;
                    assertEquals(
                            1,
                            Arrays.stream(arguments).filter(Objects::isNull).count(),
                            "GOOD lacks a type of " + method);
                    Throwable thrown = assertThrows(
                            InvocationTargetException.class, () -> method.invoke(target, arguments), method + " " + i);
                    assertInstanceOf(NullPointerException.class, thrown.getCause(), method + " " + i);
                    tried++;
                }
            }
        }
        assertTrue(tried > 0);
    }

    @Test
    void notANumberIsNoPValue() {
        assertThrows(IllegalArgumentException.class, () -> PValue.ofLog(Double.NaN, PValueMethod.ASYMPTOTIC, 1));
        assertThrows(IllegalArgumentException.class, () -> new PValue(Double.NaN, 0, PValueMethod.EXACT, 0, 1, 0));
        assertEquals(1, PValue.ofLog(1e-16, PValueMethod.EXACT, 1).value());
    }
}
