package org.august.tests.compatibility;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.august.tests.AugustNode;
import org.august.tests.harness.Archives;
import org.august.tests.harness.Data;
import org.august.tests.harness.Node;
import org.august.tests.harness.Project;
import org.august.tests.harness.Workflow;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.Version;

/**
 * A workflow that a release saved in KNIME 5.8, executed, with no setting at its default. Every later release must open
 * it. Beside the file lies what its dialogs held.
 */
record Fixture(Path knwf) {
    private static final String FOLDER = "org.august.tests/fixtures";

    static List<Fixture> all() throws IOException {
        try (Stream<Path> files = Files.list(Project.file(FOLDER))) {
            return files.filter(file -> file.toString().endsWith(".knwf"))
                    .sorted()
                    .map(Fixture::new)
                    .toList();
        }
    }

    static Fixture ofThisRelease() {
        Version version = Platform.getBundle("org.august.knime").getVersion();
        Version release = new Version(version.getMajor(), version.getMinor(), version.getMicro());
        return new Fixture(Project.file(FOLDER + "/" + release + ".knwf"));
    }

    Path settings() {
        return Path.of(knwf.toString().replace(".knwf", "-settings.json"));
    }

    void save(Workflow workflow) throws Exception {
        build(workflow);
        assertTrue(workflow.manager().executeAllAndWaitUntilDone());
        Archives.export(workflow, knwf);
        Files.writeString(
                settings(), new GsonBuilder().setPrettyPrinting().create().toJson(dialogs(workflow)) + "\n");
    }

    /** The values in each AUGUST node's dialog, by the node's number. */
    static JsonObject dialogs(Workflow workflow) {
        JsonObject dialogs = new JsonObject();
        augustNodes(workflow)
                .forEach(node -> dialogs.add(
                        Integer.toString(node.index()), node.dialog().get("")));
        return dialogs;
    }

    static List<Node> augustNodes(Workflow workflow) {
        return workflow.nodes().stream()
                .filter(node -> node.name().startsWith("AUGUST"))
                .toList();
    }

    private static void build(Workflow workflow) throws Exception {
        Data penguins = Project.penguins()
                .select("species", "sex", "bill_length_mm", "bill_depth_mm")
                .with("n", 344, row -> 1 + row % 2);
        Node table = workflow.add(penguins.with("empty", 344, row -> null));
        Node second = workflow.add(penguins.where("sex", "male"));
        Node groups = workflow.add(AugustNode.TEST, table)
                .set("comparison", "EACH_AGAINST_CONTROL")
                .set("groupY", "Gentoo")
                .set("columns", List.of("bill_depth_mm", "empty"))
                .set("countColumn", "n")
                .set("alpha", 0.01)
                .set("adjustment", "BONFERRONI")
                .set("depth", "ALL");
        workflow.add(AugustNode.TEST, second, second)
                .set("firstTableName", "depths")
                .set("secondTableName", "lengths")
                .set("matching", "CHOSEN")
                .set("columnX", "bill_depth_mm")
                .set("columnY", "bill_length_mm")
                .set("secondCountColumn", "n")
                .set("pValueMethod", "PERMUTATION")
                .set("fixDraws", true)
                .set("draws", 499)
                .set("seed", 7)
                .set("missingValues", "FAIL");
        workflow.add(AugustNode.TEST, table)
                .set("layout", "COLUMNS")
                .set("columnX", "bill_length_mm")
                .set("columnY", "bill_depth_mm")
                .set("pairedRows", true)
                .set("tieRoundOff", false)
                .set("testEveryKind", false)
                .set("minGapPoints", 5)
                .set("readText", false)
                .set("screenColumns", false)
                .set("skipThinData", false);
        workflow.add(AugustNode.TEST, workflow.add(Project.penguins().select("species", "island", "sex")))
                .dialog()
                .addElement("orders")
                .set("orders.0.column", "island")
                .apply();
        workflow.add(AugustNode.TEST, workflow.add(penguins.with("nest", 344, row -> row / 2)))
                .set("groupColumn", "sex")
                .set("columns", List.of("bill_depth_mm"))
                .set("unitColumn", "nest")
                .set("weightColumn", "n")
                .set("segmentColumn", "species");
        workflow.add(AugustNode.PLOT, groups.execute())
                .set("test", "bill_depth_mm: Adelie vs Gentoo")
                .set("reference", "X")
                .set("symmetry", "1")
                .set("title", "Bills")
                .set("width", 400)
                .set("height", 300);
        addJointTests(workflow, table);
        addPowerAnalyses(workflow, table);
    }

    private static void addJointTests(Workflow workflow, Node table) throws Exception {
        List<String> bill = List.of("bill_length_mm", "bill_depth_mm");
        Node joint = workflow.add(AugustNode.MULTIVARIATE, table)
                .set("groupColumn", "sex")
                .set("comparison", "ONE_AGAINST_REST")
                .set("groupX", "male")
                .set("columns", bill)
                .set("method", "RINGS")
                .set("depth", "DEPTH_3");
        Node cross = workflow.add(AugustNode.MULTIVARIATE, table)
                .set("groupColumn", "sex")
                .set("columns", bill)
                .set("pValueMethod", "ASYMPTOTIC");
        workflow.add(AugustNode.PLOT, cross.execute())
                .set("column", bill.get(0))
                .set("secondColumn", bill.get(1))
                .set("width", 400)
                .set("height", 300);
        workflow.add(AugustNode.PLOT, joint)
                .set("format", "SVG")
                .set("width", 400)
                .set("height", 300);
    }

    private static void addPowerAnalyses(Workflow workflow, Node table) throws Exception {
        workflow.add(AugustNode.POWER)
                .set("distributions.0.family", "GAMMA")
                .set("distributions.0.gamma.shape", 3)
                .set("distributions.1.family", "NORMAL_MIXTURE")
                .set("alpha", 0.1)
                .set("targetPower", 0.9)
                .set("sizeRatio", 2)
                .set("sizes", "10 20")
                .set("depth", "DEPTH_1")
                .set("trials", 1000)
                .set("seed", 7);
        workflow.add(AugustNode.POWER, table)
                .set("groupColumn", "sex")
                .set("groupX", "male")
                .set("groupY", "female")
                .set("column", "bill_depth_mm");
    }

    @Override
    public String toString() {
        return knwf.getFileName().toString();
    }
}
