package org.august.install;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The director was offered the older build and the zip, and chose by their versions. */
class AfterUpdateTest {
    private static String version;

    @BeforeAll
    static void readTheZipsVersion() throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(Path.of(System.getProperty("august.site")))) {
            version = OlderBuild.versionOf(zip);
        }
    }

    @Test
    void isTheReleaseThatTheZipIsNamedFor() {
        assertTrue(version.startsWith(System.getProperty("august.release") + "."), version);
    }

    @Test
    void runsOnlyTheNewBundles() throws Exception {
        assertEquals(Host.ourBundlesAt(version), Host.ourBundles(Host.UPDATED));
    }

    @Test
    void keepsNoOlderJar() throws IOException {
        assertEquals(
                Host.ourBundlesAt(version),
                OlderBuild.filesIn(Host.UPDATED.resolve("plugins")).stream()
                        .map(file -> file.getFileName().toString().replace(".jar", ""))
                        .filter(name -> name.startsWith("org.august"))
                        .toList());
    }
}
