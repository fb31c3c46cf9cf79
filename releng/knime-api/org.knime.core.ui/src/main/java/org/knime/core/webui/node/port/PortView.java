package org.knime.core.webui.node.port;

import java.util.Optional;
import org.knime.core.webui.UIExtension;
import org.knime.core.webui.data.ApplyDataService;
import org.knime.core.webui.data.DataServiceProvider;

public interface PortView extends UIExtension, DataServiceProvider {

    @Override
    default <D> Optional<ApplyDataService<D>> createApplyDataService() {
        throw new UnsupportedOperationException();
    }
}
