package org.august.install;

import static java.util.stream.Collectors.toMap;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.Bundle;

class InstalledTest {
    private static Map<String, Bundle> bundles;

    @BeforeAll
    static void start() throws Exception {
        bundles = Host.start(Host.FRESH).stream().collect(toMap(Bundle::getSymbolicName, bundle -> bundle));
    }

    @AfterAll
    static void stop() throws Exception {
        Host.stop();
    }

    @ParameterizedTest
    @ValueSource(strings = {"org.august.core", "org.august.plot", "org.august.knime"})
    void resolves(String name) {
        assertNotEquals(Bundle.INSTALLED, bundles.get(name).getState());
    }

    /** At depth 1, four of the 252 splits reach S = 1: two that separate, and those with the middle pair swapped. */
    @Test
    void runsTheCoreAsTheNodesSeeIt() throws Exception {
        Class<?> type = bundles.get("org.august.knime").loadClass("org.august.core.AugustTest");
        Object test = type.getMethod("withDefaults").invoke(null);
        Object result = type.getMethod("test", double[].class, double[].class)
                .invoke(test, new double[] {1, 2, 3, 4, 5}, new double[] {6, 7, 8, 9, 10});
        assertEquals(1, (double) result.getClass().getMethod("statistic").invoke(result), 1e-12);
        assertEquals(4.0 / 252, (double) result.getClass().getMethod("pValue").invoke(result), 1e-12);
    }

    @ParameterizedTest
    @ValueSource(strings = {"org.apache.commons.math3.special.Gamma", "com.google.gson.Gson"})
    void keepsTheCoresLibrariesPrivate(String name) throws Exception {
        assertEquals(name, bundles.get("org.august.core").loadClass(name).getName());
        assertThrows(ClassNotFoundException.class, () -> bundles.get("org.august.knime")
                .loadClass(name));
    }
}
