package org.august.knime.port;

import java.util.Optional;
import org.august.knime.node.FigurePage;
import org.august.plot.Plot;
import org.knime.core.webui.data.InitialDataService;
import org.knime.core.webui.data.RpcDataService;
import org.knime.core.webui.node.port.PortView;
import org.knime.core.webui.page.Page;

/** The AUGUST Result port's tab in KNIME's modern UI, which shows the same figure as the test's view. */
final class ResultPortView implements PortView {
    private final ResultPortObject result;

    ResultPortView(ResultPortObject result) {
        this.result = result;
    }

    @Override
    public Page getPage() {
        return FigurePage.of(() -> Optional.of(Plot.of(result.report())));
    }

    @Override
    public <D> Optional<InitialDataService<D>> createInitialDataService() {
        return Optional.empty();
    }

    @Override
    public Optional<RpcDataService> createRpcDataService() {
        return Optional.empty();
    }
}
