package org.august.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Compiles each release from the repository's history, and compares this build's bundles with it. */
class ApiCompatibilityTest {
    private static final Path ROOT = Path.of("../..");

    /** Each comes after the bundles that it requires. */
    private static final List<String> BUNDLES = List.of("org.august.core", "org.august.plot");

    @TempDir
    private Path folder;

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(files = "releases.txt", delimiter = ' ')
    void keepsTheApiOf(String release, String commit) throws Exception {
        assumeTrue(Files.exists(ROOT.resolve(".git")), "A source archive lacks the history that holds the releases.");
        assumeTrue(
                git("rev-parse", "--is-shallow-repository").equals("false")
                        || !git("rev-list", "--ignore-missing", "-1", commit).isEmpty(),
                "This shallow clone lacks the release. Run git fetch --unshallow.");
        Api released = Api.of(build(commit));
        assertFalse(released.packages().isEmpty());
        String jar = "%1$s/target/%1$s-" + System.getProperty("august.version") + ".jar";
        Api current = Api.of(
                BUNDLES.stream().map(name -> ROOT.resolve(jar.formatted(name))).toList());
        Set<String> breaks = released.breaksIn(current);
        assertTrue(
                breaks.isEmpty(),
                "These break code written against " + release + " (see Compatibility in docs/contributing.md):\n"
                        + String.join("\n", breaks));
    }

    private List<Path> build(String commit) throws Exception {
        List<Path> jars = new ArrayList<>();
        for (String bundle : BUNDLES) {
            Path zip = folder.resolve(bundle + ".zip");
            git("archive", "--output=" + zip, commit + ":" + bundle, "META-INF", "src/main/java");
            jars.add(Bundles.build(unzip(zip, folder.resolve(bundle)), jars));
        }
        return jars;
    }

    private static Path unzip(Path zip, Path target) throws IOException {
        try (FileSystem content = FileSystems.newFileSystem(zip);
                Stream<Path> entries = Files.walk(content.getPath(""))) {
            for (Path entry : entries.toList()) {
                Files.copy(entry, target.resolve(entry.toString()));
            }
        }
        return target;
    }

    private static String git(String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("git", "-C", ROOT.toString()));
        command.addAll(List.of(arguments));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, process.waitFor(), command + ": " + output);
        return output.strip();
    }
}
