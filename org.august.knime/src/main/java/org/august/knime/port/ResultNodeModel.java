package org.august.knime.port;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.Optional;
import java.util.stream.Stream;
import org.august.core.report.Report;
import org.august.knime.node.AugustNodeModel;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.context.ports.PortsConfiguration;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectHolder;
import org.knime.node.parameters.NodeParameters;

/**
 * A node whose view shows an AUGUST Result, which KNIME saves with the workflow.
 *
 * @param <P> the fields of the node's dialog
 */
public abstract class ResultNodeModel<P extends NodeParameters> extends AugustNodeModel<P> implements PortObjectHolder {
    private volatile @Nullable ResultPortObject result;

    protected ResultNodeModel(PortsConfiguration ports, Class<P> parametersClass) {
        super(ports, parametersClass);
    }

    /** Keeps a result until the node is reset. */
    protected final void keep(ResultPortObject port) {
        result = port;
    }

    /** The report of the result that is kept, if the node is executed. */
    protected final Optional<Report> report() {
        return Optional.ofNullable(result).map(ResultPortObject::report);
    }

    @Override
    protected void reset() {
        result = null;
    }

    @Override
    public final PortObject[] getInternalPortObjects() {
        return Stream.ofNullable(result).toArray(PortObject[]::new);
    }

    @Override
    public final void setInternalPortObjects(PortObject[] objects) {
        result = objects.length > 0 && objects[0] instanceof ResultPortObject port ? port : null;
    }

    /** Writes what else the node must remember to a file among its internals. */
    protected static void save(NodeSettings settings, File file) throws IOException {
        try (OutputStream out = Files.newOutputStream(file.toPath())) {
            settings.saveToXML(out);
        }
    }

    /** Reads what {@link #save} wrote. */
    protected static NodeSettingsRO load(File file) throws IOException {
        try (InputStream in = Files.newInputStream(file.toPath())) {
            return NodeSettings.loadFromXML(in);
        }
    }
}
