package org.august.tests.compatibility;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.august.tests.AugustNode;
import org.august.tests.harness.Archives;
import org.august.tests.harness.Dialog;
import org.august.tests.harness.InKnime;
import org.august.tests.harness.Node;
import org.august.tests.harness.Project;
import org.august.tests.harness.Workflow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Opens what earlier releases saved. -Daugust.regenerate=fixture saves this release's own. */
@InKnime
class SavedWorkflowTest {
    @Test
    void thisReleaseHasAFixture(Workflow workflow) throws Exception {
        if (Project.regenerates("fixture")) {
            Fixture.ofThisRelease().save(workflow);
        }
        assertTrue(Files.exists(Fixture.ofThisRelease().knwf()));
    }

    @ParameterizedTest
    @MethodSource("org.august.tests.compatibility.Fixture#all")
    void opensExecutedWithItsSettingsAndViews(Fixture fixture, Workflow workflow) throws Exception {
        workflow.open(fixture.knwf());
        for (Node node : Fixture.augustNodes(workflow)) {
            assertTrue(node.isExecuted(), node.name());
            assertTrue(node.page().contains("id=\"stage\""), node.name());
        }
        assertKept(JsonParser.parseString(Files.readString(fixture.settings())), Fixture.dialogs(workflow), "");
    }

    /** Later releases may add settings, but must keep each saved one. */
    private static void assertKept(JsonElement saved, JsonElement now, String path) {
        assertNotNull(now, path);
        if (saved.isJsonObject()) {
            saved.getAsJsonObject()
                    .asMap()
                    .forEach((key, value) ->
                            assertKept(value, now.getAsJsonObject().get(key), path + "/" + key));
        } else if (saved.isJsonArray()) {
            assertEquals(saved.getAsJsonArray().size(), now.getAsJsonArray().size(), path);
            for (int i = 0; i < saved.getAsJsonArray().size(); i++) {
                assertKept(saved.getAsJsonArray().get(i), now.getAsJsonArray().get(i), path + "/" + i);
            }
        } else {
            assertEquals(saved, now, path);
        }
    }

    @ParameterizedTest
    @MethodSource("org.august.tests.compatibility.Fixture#all")
    void plotsItsSavedPortsAndRunsAgainToTheSameNumbers(Fixture fixture, Workflow workflow) throws Exception {
        workflow.open(fixture.knwf());
        List<Node> nodes = Fixture.augustNodes(workflow);
        for (Node plot : nodes.stream()
                .filter(node -> node.name().equals(AugustNode.PLOT.title))
                .toList()) {
            List<Object> counts =
                    plot.rows(2).stream().map(row -> row.get("Count X")).toList();
            plot.reset();
            assertEquals(
                    counts,
                    plot.execute().rows(2).stream()
                            .map(row -> row.get("Count X"))
                            .toList());
        }
        Supplier<double[]> statistics = () -> nodes.stream()
                .filter(node -> node.name().endsWith("Test"))
                .flatMap(node -> Stream.concat(node.column("Statistic").stream(), node.column("p-value").stream()))
                .filter(Objects::nonNull)
                .mapToDouble(Double.class::cast)
                .toArray();
        double[] saved = statistics.get();
        workflow.manager().resetAndConfigureAll();
        assertTrue(workflow.manager().executeAllAndWaitUntilDone());
        assertArrayEquals(saved, statistics.get(), 1e-10);
    }

    @Test
    void nodesOfRelease1KeepTheirBehaviour(Workflow workflow) throws Exception {
        workflow.open(Project.file("org.august.tests/fixtures/1.0.0.knwf"));
        for (Node node : Fixture.augustNodes(workflow)) {
            for (String key : node.name().equals(AugustNode.PLOT.title)
                    ? List.<String>of()
                    : List.of("readText", "screenColumns", "skipThinData")) {
                assertEquals("false", node.dialog().text(key), key);
            }
            if (node.name().equals(AugustNode.TEST.title)) {
                Dialog dialog = node.dialog();
                assertEquals(
                        List.of("false", "false"), List.of(dialog.text("tieRoundOff"), dialog.text("testEveryKind")));
                assertEquals(0, dialog.get("minGapPoints").getAsDouble());
            }
        }
    }

    /** The stored format starts with six letters and then its version in two bytes. */
    @ParameterizedTest
    @CsvSource({"6, newer release of AUGUST", "100, damaged"})
    void portThatCannotBeReadIsExplainedAndComputedAgain(int changedByte, String expected, Workflow workflow)
            throws Exception {
        Node test =
                workflow.add(AugustNode.TEST, workflow.add(Project.penguins())).execute();
        List<Object> pValues = test.column("p-value");
        workflow.save();
        for (Path port : Archives.resultPorts(workflow.folder())) {
            byte[] bytes = Archives.storedResult(port);
            bytes[changedByte]++;
            Archives.replaceStoredResult(port, bytes);
        }
        String complaints = workflow.load();
        assertTrue(complaints.contains(expected), complaints);
        assertFalse(test.isExecuted());
        assertEquals(pValues, test.execute().column("p-value"));
    }
}
