package org.august.tests.compatibility;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.august.core.report.Report;
import org.august.core.report.StoredReport;
import org.august.tests.AugustNode;
import org.august.tests.harness.Archives;
import org.august.tests.harness.Project;
import org.august.tests.harness.Workflow;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What can be checked of the saved workflows without a KNIME. */
class SavedFilesTest {
    static List<Path> examples() throws IOException {
        try (Stream<Path> files = Files.list(Project.file("examples"))) {
            return files.filter(file -> file.toString().endsWith(".knwf")).toList();
        }
    }

    static List<Path> workflows() throws IOException {
        return Stream.concat(examples().stream(), Fixture.all().stream().map(Fixture::knwf))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("org.august.tests.compatibility.Fixture#all")
    void savedResultPortsStillOpen(Fixture fixture, @TempDir Path folder) throws IOException {
        List<Path> ports = Archives.resultPorts(Archives.extract(fixture.knwf(), folder));
        assertFalse(ports.isEmpty());
        for (Path port : ports) {
            Report report = StoredReport.read(new ByteArrayInputStream(Archives.storedResult(port)));
            assertTrue(report.completed().get(0).finding().endsWith("."), port.toString());
        }
    }

    @ParameterizedTest
    @MethodSource("workflows")
    void usesOnlyOurNodesAndTheTableCreatorAndHoldsNoLocalPath(Path knwf, @TempDir Path folder) throws IOException {
        CharSequence text = contents(knwf, folder);
        Set<String> factories = matches("key=\"factory\" type=\"xstring\" value=\"([^\"]+)\"", text);
        assertTrue(factories.remove(Workflow.TABLE_CREATOR));
        assertTrue(
                Stream.of(AugustNode.values())
                        .map(node -> node.factory)
                        .toList()
                        .containsAll(factories),
                factories::toString);
        assertEquals(Set.of(), matches("value=\"((?:/|[A-Z]:\\\\|file:)[^\"]+)\"", text));
        assertEquals(Set.of(Archives.AUTHOR), matches("key=\"authored-by\" type=\"xstring\" value=\"([^\"]+)\"", text));
    }

    @ParameterizedTest
    @MethodSource("examples")
    void exampleOpensInTheOldestKnimeAndHasPlainLabels(Path knwf, @TempDir Path folder) throws IOException {
        CharSequence text = contents(knwf, folder);
        assertEquals(Set.of(Archives.OLDEST_KNIME), matches("key=\"created_by\"[^>]* value=\"([^\"]+)", text));
        Set<String> labels = matches("key=\"nodeAnnotation\">\\s*<entry key=\"text\"[^>]* value=\"([^\"]+)", text);
        assertFalse(labels.isEmpty());
        assertTrue(labels.stream().noneMatch(label -> label.contains("&lt;")), labels::toString);
    }

    private static CharSequence contents(Path knwf, Path folder) throws IOException {
        StringBuilder text = new StringBuilder();
        try (Stream<Path> files = Files.walk(Archives.extract(knwf, folder))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                text.append(Files.readString(file, StandardCharsets.ISO_8859_1));
            }
        }
        return text;
    }

    private static Set<String> matches(String pattern, CharSequence text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .collect(Collectors.toCollection(HashSet::new));
    }
}
