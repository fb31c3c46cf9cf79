package org.knime.core.node.workflow;

import java.io.File;
import java.io.IOException;
import java.util.Collection;
import java.util.concurrent.TimeUnit;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.context.ModifiableNodeCreationConfiguration;
import org.knime.core.node.workflow.action.CollapseIntoMetaNodeResult;
import org.knime.core.node.workflow.action.MetaNodeToSubNodeResult;
import org.knime.core.node.workflow.action.ReplaceNodeResult;
import org.knime.core.util.LockFailedException;

public final class WorkflowManager extends NodeContainer {
    public static final WorkflowManager ROOT = null;

    private WorkflowManager() {}

    public native ConnectionContainer addConnection(NodeID source, int sourcePort, NodeID target, int targetPort);

    public native NodeID addNodeAndApplyContext(
            NodeFactory<?> factory, ModifiableNodeCreationConfiguration configuration, int index);

    public native WorkflowAnnotation addWorkflowAnnotation(AnnotationData data, int index);

    public native void addWorkflowVariables(boolean skipReset, FlowVariable... variables);

    public native void cancelExecution(NodeContainer container);

    public native CollapseIntoMetaNodeResult collapseIntoMetaNode(
            NodeID[] nodes, WorkflowAnnotationID[] annotations, String name);

    public native MetaNodeToSubNodeResult convertMetaNodeToSubNode(NodeID id);

    public native NodeID createAndAddNode(NodeFactory<?> factory);

    public native WorkflowManager createAndAddProject(String name, WorkflowCreationHelper helper);

    public native boolean executeAllAndWaitUntilDone();

    public native void executeUpToHere(NodeID... ids);

    public native NodeContainer getNodeContainer(NodeID id);

    public native Collection<NodeContainer> getNodeContainers();

    public native Collection<WorkflowAnnotation> getWorkflowAnnotations();

    public native void loadNodeSettings(NodeID id, NodeSettingsRO settings) throws InvalidSettingsException;

    public static native WorkflowPersistor.WorkflowLoadResult loadProject(
            File folder, ExecutionMonitor monitor, WorkflowLoadHelper helper)
            throws IOException, InvalidSettingsException, CanceledExecutionException,
                    UnsupportedWorkflowVersionException, LockFailedException;

    public native WorkflowLock lock();

    public native void removeProject(NodeID id);

    public native void resetAndConfigureAll();

    public native void resetAndConfigureNode(NodeID id);

    public native void save(File folder, ExecutionMonitor monitor, boolean withData)
            throws IOException, CanceledExecutionException, LockFailedException;

    public native void saveNodeSettings(NodeID id, NodeSettingsWO settings);

    public native boolean waitWhileInExecution(long time, TimeUnit unit) throws InterruptedException;

    public native ReplaceNodeResult replaceNode(NodeID id, ModifiableNodeCreationConfiguration configuration);
}
