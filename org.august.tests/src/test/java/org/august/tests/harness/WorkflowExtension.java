package org.august.tests.harness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.knime.core.node.NodeLogger;
import org.knime.core.node.workflow.NodeContext;
import org.knime.core.node.workflow.WorkflowTableBackendSettings;

/** Gives each test a workflow, and fails the test if KNIME logs that a node breaks one of its rules. */
final class WorkflowExtension implements BeforeEachCallback, AfterEachCallback, ParameterResolver {
    private StringWriter log;
    private Workflow workflow;

    @Override
    public void beforeEach(ExtensionContext context) throws IOException {
        assertTrue(Boolean.getBoolean("knime.globaltimer.disable"), "KNIME's usage reports must be switched off");
        log = new StringWriter();
        NodeLogger.addWriter(log, NodeLogger.LEVEL.DEBUG, NodeLogger.LEVEL.FATAL);
        workflow = new Workflow();
        // KNIME falls back to its row backend if it lacks the one that is asked for.
        NodeContext.pushContext(workflow.manager());
        String backend = WorkflowTableBackendSettings.getTableBackendForCurrentContext()
                .getClass()
                .getName();
        NodeContext.removeLastContext();
        assertEquals(System.getProperty("knime.tablebackend", backend), backend);
    }

    @Override
    public void afterEach(ExtensionContext context) throws IOException {
        workflow.close();
        NodeLogger.removeWriter(log);
        assertEquals(
                List.of(),
                log.toString()
                        .lines()
                        .filter(line -> line.contains("CODING PROBLEM"))
                        // The columnar backend asks for a serializer of this cell, which only the tests have.
                        .filter(line -> !line.contains(WatchedTable.WatchedCell.class.getSimpleName()))
                        .toList());
    }

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return parameter.getParameter().getType() == Workflow.class;
    }

    @Override
    public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
        return workflow;
    }
}
