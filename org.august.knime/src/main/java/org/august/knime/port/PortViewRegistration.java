package org.august.knime.port;

import java.util.List;
import org.knime.core.webui.node.port.PortViewFactory;
import org.knime.core.webui.node.port.PortViewManager;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/**
 * Gives the AUGUST Result port its view when the bundle starts. KNIME has no extension point for that, and it asks for
 * the views of all port types once, just after it has loaded their classes.
 */
public final class PortViewRegistration implements BundleActivator {
    @Override
    public void start(BundleContext context) {
        PortViewFactory<ResultPortObject> views = ResultPortView::new;
        PortViewManager.registerPortViews(
                ResultPortObject.class,
                List.of(new PortViewManager.PortViewDescriptor("Figure", views)),
                List.of(),
                List.of(0));
    }

    @Override
    public void stop(BundleContext context) {}
}
