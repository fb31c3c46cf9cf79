package org.knime.core.webui.node;

import java.util.Optional;
import org.knime.core.webui.page.Resource;

public final class PageResourceManager<N extends NodeWrapper> {

    private PageResourceManager() {}

    public native String getPagePath(N wrapper);

    public native Optional<Resource> getPageResource(String path);
}
