package org.august.tests.harness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.knime.core.data.BooleanValue;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataValue;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.LongValue;
import org.knime.core.data.StringValue;
import org.knime.core.data.image.png.PNGImageValue;
import org.knime.core.data.v2.RowCursor;
import org.knime.core.data.v2.RowRead;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.core.node.workflow.FlowVariable;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeID;
import org.knime.core.webui.node.NodePortWrapper;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.PageResourceManager;
import org.knime.core.webui.node.port.PortViewManager;
import org.knime.core.webui.node.view.NodeViewManager;

/** A node of a workflow. */
public record Node(Workflow workflow, int index) {
    public static final int RESULT_PORT = 3;

    public NodeID id() {
        return workflow.manager().getID().createChild(index);
    }

    public NativeNodeContainer container() {
        return (NativeNodeContainer) workflow.manager().getNodeContainer(id());
    }

    public String name() {
        return container().getName();
    }

    public Dialog dialog() {
        return new Dialog(container());
    }

    /** Opens the dialog, sets a field and applies it. */
    public Node set(String path, Object value) {
        dialog().set(path, value).apply();
        return this;
    }

    /** Has a flow variable control a setting, which can so get a value that the dialog would not accept. */
    public Node override(String key, FlowVariable variable) {
        workflow.manager().addWorkflowVariables(false, variable);
        dialog().control(key, variable.getName()).apply();
        return this;
    }

    private NodeSettings savedSettings() {
        NodeSettings settings = new NodeSettings("node");
        workflow.manager().saveNodeSettings(id(), settings);
        return settings;
    }

    /** Loads the node's settings anew after an edit of their XML, as if from a file that another release saved. */
    public Node editSettings(UnaryOperator<String> edit) throws IOException, InvalidSettingsException {
        ByteArrayOutputStream xml = new ByteArrayOutputStream();
        savedSettings().saveToXML(xml);
        String before = xml.toString(StandardCharsets.UTF_8);
        String after = edit.apply(before);
        assertNotEquals(before, after);
        workflow.manager()
                .loadNodeSettings(
                        id(),
                        NodeSettings.loadFromXML(new ByteArrayInputStream(after.getBytes(StandardCharsets.UTF_8))));
        return this;
    }

    /** Resets the node, as only then its dialog fills in what it has guessed, and applies that. */
    public Node acceptDialog() {
        reset().dialog().apply();
        return this;
    }

    /** Gives a Table Creator its data, and executes it. */
    public Node hold(Data data) throws Exception {
        return replaceSettings("model", data::saveAsTableCreator).execute();
    }

    /** Sets where KNIME keeps the node's output: CacheInMemory or CacheOnDisc. */
    public Node keepTables(String policy) throws InvalidSettingsException {
        return replaceSettings("internal_node_subsettings", settings -> settings.addString("memory_policy", policy));
    }

    /** Writes one section of the node's settings anew. The section "model" is emptied either way. */
    Node replaceSettings(String key, Consumer<NodeSettingsWO> write) throws InvalidSettingsException {
        NodeSettings settings = savedSettings();
        settings.addNodeSettings("model");
        write.accept(settings.addNodeSettings(key));
        workflow.manager().loadNodeSettings(id(), settings);
        return this;
    }

    public Node reset() {
        workflow.manager().resetAndConfigureNode(id());
        return this;
    }

    public Node execute() throws InterruptedException {
        run();
        assertTrue(isExecuted(), () -> name() + ": " + message());
        return this;
    }

    /** Tries to execute the node, which must refuse, and returns its message. */
    public String refusal() throws InterruptedException {
        run();
        assertFalse(isExecuted());
        return message();
    }

    private void run() throws InterruptedException {
        workflow.manager().executeUpToHere(id());
        assertTrue(workflow.manager().waitWhileInExecution(10, TimeUnit.MINUTES));
    }

    public boolean isExecuted() {
        return container().getNodeContainerState().isExecuted();
    }

    public String message() {
        return container().getNodeMessage().getMessage();
    }

    public PortObject output(int port) {
        return container().getOutPort(port).getPortObject();
    }

    public DataTableSpec spec(int port) {
        return (DataTableSpec) container().getOutPort(port).getPortObjectSpec();
    }

    public Map<String, FlowVariable> variables() {
        return container().getOutPort(1).getFlowObjectStack().getAllAvailableFlowVariables();
    }

    /** The rows of an output table by column name, with null for a missing cell. */
    public List<Map<String, Object>> rows(int port) {
        List<Map<String, Object>> rows = new ArrayList<>();
        String[] names = spec(port).getColumnNames();
        try (RowCursor cursor = ((BufferedDataTable) output(port)).cursor()) {
            while (cursor.canForward()) {
                RowRead row = cursor.forward();
                Map<String, Object> values = new LinkedHashMap<>();
                for (int i = 0; i < names.length; i++) {
                    values.put(names[i], row.isMissing(i) ? null : value(row.getValue(i)));
                }
                rows.add(values);
            }
        }
        return rows;
    }

    /** One column of the first output table. */
    public List<Object> column(String name) {
        assertTrue(List.of(spec(1).getColumnNames()).contains(name), name);
        return rows(1).stream().map(row -> row.get(name)).toList();
    }

    /** A number from the first output table, which must have one row. */
    public double number(String name) {
        List<Object> values = column(name);
        assertEquals(1, values.size());
        return ((Number) values.get(0)).doubleValue();
    }

    private static Object value(DataValue value) {
        if (value instanceof BooleanValue truth) {
            return truth.getBooleanValue();
        }
        if (value instanceof LongValue whole) {
            return whole.getLongValue();
        }
        return value instanceof DoubleValue number ? number.getDoubleValue() : ((StringValue) value).getStringValue();
    }

    public byte[] png() {
        return ((PNGImageValue) ((ImagePortObject) output(1)).toDataCell())
                .getImageContent()
                .getByteArray();
    }

    public String page() throws IOException {
        return page(container());
    }

    /** The view's page, fetched by its path as KNIME's browser does. */
    public static String page(NativeNodeContainer node) throws IOException {
        return page(NodeViewManager.getInstance().getPageResourceManager(), NodeWrapper.of(node));
    }

    /** The page in a port's tab of the modern UI. */
    public String portPage(int port) throws IOException {
        return page(PortViewManager.getInstance().getPageResourceManager(), NodePortWrapper.of(container(), port, 0));
    }

    private static <N extends NodeWrapper> String page(PageResourceManager<N> pages, N owner) throws IOException {
        try (InputStream in =
                pages.getPageResource(pages.getPagePath(owner)).orElseThrow().getInputStream()) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
