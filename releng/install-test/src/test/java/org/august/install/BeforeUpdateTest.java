package org.august.install;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class BeforeUpdateTest {
    @Test
    void runsTheOlderBuild() throws Exception {
        String older = System.getProperty("august.release") + "." + OlderBuild.QUALIFIER;
        assertEquals(Host.ourBundlesAt(older), Host.ourBundles(Host.UPDATED));
    }
}
