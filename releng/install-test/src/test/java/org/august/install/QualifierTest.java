package org.august.install;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Version;

/** Runs releng/qualifier in a repository of its own. */
@DisabledOnOs(OS.WINDOWS)
class QualifierTest {
    private static final String NOON = "2027-03-04T12:00:00Z";

    @TempDir
    private Path repository;

    @BeforeEach
    void makeRepository() throws Exception {
        assumeTrue(!run("command -v git || true").isEmpty(), "Git is not installed.");
        Files.copy(
                Path.of("../qualifier"),
                Files.createDirectory(repository.resolve("releng")).resolve("qualifier"));
        run("git init -q && git add .");
    }

    @Test
    void givesTheCommitsTimeInUtcWhateverTheTimeZone() throws Exception {
        commit("2027-03-04T01:02:03+05:00");
        assertEquals("20270303200203-00001", run("TZ=JST-9 sh releng/qualifier"));
    }

    @Test
    void risesWithEveryCommitEvenWithinOneSecond() throws Exception {
        Version previous = commit("2027-03-04T11:59:59Z");
        // OSGi compares qualifiers as text, so this goes past the tenth commit.
        for (int i = 0; i < 10; i++) {
            Version next = commit(NOON);
            assertTrue(next.compareTo(previous) > 0, next + " after " + previous);
            previous = next;
        }
    }

    @Test
    void givesNoneForUncommittedChanges() throws Exception {
        commit(NOON);
        assertEquals("", run("touch New.java && sh releng/qualifier"));
    }

    @Test
    void givesNoneForASourceArchiveEvenInsideAnotherRepository() throws Exception {
        run("mkdir archive && cp -R releng archive && git add .");
        commit(NOON);
        assertEquals("", run("sh archive/releng/qualifier"));
    }

    private Version commit(String time) throws Exception {
        run("GIT_COMMITTER_DATE=" + time + " git -c user.name=test -c user.email= commit -q --allow-empty -m test");
        return new Version(1, 0, 0, run("sh releng/qualifier"));
    }

    private String run(String command) throws IOException, InterruptedException {
        ProcessBuilder shell = new ProcessBuilder("sh", "-c", command)
                .directory(repository.toFile())
                .redirectErrorStream(true);
        // Neither the user's settings nor the repository of a hook that runs this build may take part.
        shell.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
        shell.environment().put("GIT_CONFIG_GLOBAL", "/dev/null");
        Process process = shell.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, process.waitFor(), output);
        return output.strip();
    }
}
