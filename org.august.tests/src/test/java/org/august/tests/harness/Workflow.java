package org.august.tests.harness;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.august.tests.AugustNode;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ConfigurableNodeFactory;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.context.ModifiableNodeCreationConfiguration;
import org.knime.core.node.context.ports.ExtendablePortGroup;
import org.knime.core.node.context.ports.ModifiablePortsConfiguration;
import org.knime.core.node.extension.NodeFactoryProvider;
import org.knime.core.node.workflow.WorkflowCreationHelper;
import org.knime.core.node.workflow.WorkflowLoadHelper;
import org.knime.core.node.workflow.WorkflowManager;
import org.knime.core.node.workflow.WorkflowPersistor;
import org.knime.core.node.workflow.contextv2.WorkflowContextV2;

/** A KNIME workflow in a temporary folder, worked as a user would. Ports count from 1; 0 is the flow variables'. */
public final class Workflow implements AutoCloseable {
    public static final String TABLE_CREATOR = "org.knime.base.node.io.tablecreator.TableCreator2NodeFactory";

    private static final String LOOPS = "org.knime.base.node.meta.looper.";
    private static final String CSV_READER = "org.knime.base.node.io.filehandling.csv.reader.CSVTableReaderNodeFactory";

    private final Path home;
    private Path folder;
    private WorkflowManager manager;

    Workflow() throws IOException {
        home = Files.createTempDirectory("august-workflow");
        folder = Files.createDirectory(home.resolve("workflow"));
        manager = WorkflowManager.ROOT.createAndAddProject(null, new WorkflowCreationHelper(context()));
    }

    private WorkflowContextV2 context() {
        return WorkflowContextV2.forTemporaryWorkflow(folder, null);
    }

    public WorkflowManager manager() {
        return manager;
    }

    public Path folder() {
        return folder;
    }

    /** Drops a node, adds its optional ports as needed and connects it. Dropping selects a node, which opens its dialog. */
    public Node add(AugustNode kind, Node... sources) throws Exception {
        Node node = add(factory(kind.factory));
        node.dialog();
        addInputs(node, kind.factory, sources.length);
        for (int i = 0; i < sources.length; i++) {
            connect(sources[i], kind == AugustNode.PLOT ? Node.RESULT_PORT : 1, node, i + 1);
        }
        return node;
    }

    /** Adds a two-sample test that is set to test numbers only, so that each column has one row of results. */
    public Node addTestOfNumbers(Node... sources) throws Exception {
        return add(AugustNode.TEST, sources).set("testEveryKind", false);
    }

    /** Adds one of KNIME's own nodes, and connects its input to this port of the source. */
    private Node add(String factoryName, Node source, int sourcePort) throws Exception {
        Node node = add(factory(factoryName));
        connect(source, sourcePort, node, 1);
        return node;
    }

    /** Adds a CSV Reader as dropping the file on the canvas does. It is not executed. */
    public Node addCsvReader(Path file) throws Exception {
        ModifiableNodeCreationConfiguration configuration = configuration(CSV_READER);
        configuration.setURLConfiguration(file.toRealPath().toUri().toURL());
        return new Node(
                this,
                manager.addNodeAndApplyContext(factory(CSV_READER), configuration, -1)
                        .getIndex());
    }

    public Node addGroupLoopStart(Node source, String column) throws Exception {
        return add(LOOPS + "group.GroupLoopStartNodeFactory", source, 1).replaceSettings("model", settings -> {
            settings.addBoolean("SortedInput", false);
            NodeSettingsWO filter = settings.addNodeSettings("GroupColNames");
            filter.addString("filter-type", "STANDARD");
            filter.addStringArray("included_names", column);
            filter.addStringArray("excluded_names");
            filter.addString("enforce_option", "EnforceInclusion");
        });
    }

    public Node addCountingLoopStart(Node source) throws Exception {
        String name = LOOPS + "LoopStartCountDynamicNodeFactory";
        Node start = add(factory(name));
        addInputs(start, name, 1);
        connect(source, 1, start, 1);
        return start;
    }

    private void addInputs(Node node, String factoryName, int wanted) throws Exception {
        ModifiableNodeCreationConfiguration configuration = configuration(factoryName);
        ModifiablePortsConfiguration ports = configuration.getPortConfig().orElseThrow();
        for (ExtendablePortGroup group : ports.getExtendablePorts().values()) {
            if (ports.getInputPorts().length < wanted) {
                group.addPort(BufferedDataTable.TYPE);
                manager.replaceNode(node.id(), configuration.copy());
            }
        }
    }

    public Node addLoopEnd(Node source, int sourcePort) throws Exception {
        return add(LOOPS + "LoopEndDynamicNodeFactory", source, sourcePort);
    }

    private static ModifiableNodeCreationConfiguration configuration(String factoryName) throws Exception {
        return ((ConfigurableNodeFactory<?>) factory(factoryName)).createNodeCreationConfig();
    }

    public Node add(NodeFactory<?> factory) {
        return new Node(this, manager.createAndAddNode(factory).getIndex());
    }

    /** Adds and executes KNIME's Table Creator, holding the data. */
    public Node add(Data data) throws Exception {
        Node node = add(factory(TABLE_CREATOR));
        return node.hold(data);
    }

    public static NodeFactory<?> factory(String name) throws Exception {
        return NodeFactoryProvider.getInstance().getNodeFactory(name).orElseThrow();
    }

    public void connect(Node source, int sourcePort, Node target, int targetPort) {
        manager.addConnection(source.id(), sourcePort, target.id(), targetPort);
    }

    public List<Node> nodes() {
        return manager.getNodeContainers().stream()
                .map(node -> new Node(this, node.getID().getIndex()))
                .toList();
    }

    public Node node(AugustNode kind) {
        return nodes().stream()
                .filter(node -> node.name().equals(kind.title))
                .findFirst()
                .orElseThrow();
    }

    public void save() throws Exception {
        manager.save(folder.toFile(), new ExecutionMonitor(), true);
    }

    /** Saves, closes and opens the workflow, which must load without a complaint. Nodes stay valid. */
    public void reopen() throws Exception {
        save();
        assertEquals("", load());
    }

    /** Replaces this workflow with an exported one, which must load without a complaint. */
    public void open(Path knwf) throws Exception {
        folder = Archives.extract(knwf, Files.createTempDirectory(home, "import"));
        assertEquals("", load());
    }

    /** Closes the workflow unsaved and opens its folder, and returns KNIME's complaints. */
    public String load() throws Exception {
        WorkflowManager.ROOT.removeProject(manager.getID());
        WorkflowPersistor.WorkflowLoadResult result =
                WorkflowManager.loadProject(folder.toFile(), new ExecutionMonitor(), new WorkflowLoadHelper(context()));
        manager = result.getWorkflowManager();
        return result.getType() == WorkflowPersistor.LoadResultEntry.LoadResultEntryType.Ok ? "" : result.toString();
    }

    @Override
    public void close() throws IOException {
        WorkflowManager.ROOT.removeProject(manager.getID());
        try (Stream<Path> paths = Files.walk(home)) {
            paths.sorted(Comparator.reverseOrder())
                    .forEach(path -> path.toFile().delete());
        }
    }
}
