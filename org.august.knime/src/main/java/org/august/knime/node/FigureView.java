package org.august.knime.node;

import java.util.Optional;
import java.util.function.Supplier;
import org.august.plot.Plot;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.webui.data.ApplyDataService;
import org.knime.core.webui.data.InitialDataService;
import org.knime.core.webui.data.RpcDataService;
import org.knime.core.webui.node.view.NodeView;
import org.knime.core.webui.page.Page;

/** A node's view: the self-contained page of its figure. */
final class FigureView implements NodeView {

    private final Supplier<Optional<Plot>> figure;

    FigureView(Supplier<Optional<Plot>> figure) {
        this.figure = figure;
    }

    @Override
    public Page getPage() {
        return FigurePage.of(figure);
    }

    @Override
    public boolean canBeUsedInReport() {
        return true;
    }

    @Override
    public <D> Optional<InitialDataService<D>> createInitialDataService() {
        return Optional.empty();
    }

    @Override
    public Optional<RpcDataService> createRpcDataService() {
        return Optional.empty();
    }

    @Override
    public <D> Optional<ApplyDataService<D>> createApplyDataService() {
        return Optional.empty();
    }

    @Override
    public void validateSettings(NodeSettingsRO settings) {}

    @Override
    public void loadValidatedSettingsFrom(NodeSettingsRO settings) {}
}
