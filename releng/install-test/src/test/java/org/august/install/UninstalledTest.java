package org.august.install;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;

class UninstalledTest {
    @Test
    void leavesTheHostAsItWas() throws Exception {
        List<String> names =
                Host.start(Host.FRESH).stream().map(Bundle::getSymbolicName).toList();
        Host.stop();
        assertTrue(names.containsAll(List.of("org.knime.core", "org.knime.core.ui")), names::toString);
        assertEquals(
                List.of(),
                names.stream().filter(name -> name.startsWith("org.august")).toList());
    }
}
