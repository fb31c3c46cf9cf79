package org.knime.core.webui.node;

public final class DataServiceManager<N extends NodeWrapper> {

    private DataServiceManager() {}

    public native String callApplyDataService(N wrapper, String request);

    public native String callInitialDataService(N wrapper);

    public native String callRpcDataService(N wrapper, String request);
}
