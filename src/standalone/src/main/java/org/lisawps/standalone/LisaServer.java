package org.lisawps.standalone;

import java.io.Closeable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.handler.ErrorHandler;
import org.eclipse.jetty.util.component.LifeCycle;
import org.lisawps.processes.LisaProcessFactory;
import org.lisawps.standalone.layers.LayerStore;
import org.lisawps.standalone.wfs.WfsService;
import org.lisawps.standalone.wms.WmsService;
import org.lisawps.standalone.wps.RemoteInputs;
import org.lisawps.standalone.wps.WpsService;

/** The three services over one data directory, on embedded Jetty. */
final class LisaServer implements Closeable {
    /** Room for a small layer in the URL of a KVP Execute. */
    private static final int MOST_HEADER_BYTES = 256 * 1024;

    private final Server jetty = new Server();
    private final WpsService wps;
    private final String baseUrl;
    private final boolean loopback;

    /** Starts listening; on any free port if the port is 0. */
    LisaServer(String host, int port, Path data, List<URI> allowedUrls) throws IOException {
        InetAddress address = InetAddress.getByName(host);
        loopback = address.isLoopbackAddress();
        LayerStore store = new LayerStore(data);
        HttpConfiguration http = new HttpConfiguration();
        http.setSendServerVersion(false);
        http.setRequestHeaderSize(MOST_HEADER_BYTES);
        ServerConnector connector = new ServerConnector(jetty, new HttpConnectionFactory(http));
        connector.setHost(host);
        connector.setPort(port);
        connector.open();
        String reachable = address.isAnyLocalAddress() ? "127.0.0.1" : address.getHostAddress();
        baseUrl = "http://" + (reachable.contains(":") ? "[" + reachable + "]" : reachable) + ":"
                + connector.getLocalPort();

        WfsService wfs = new WfsService(store);
        wps = new WpsService(url -> new LisaProcessFactory(store.publisher(url)), wfs, new RemoteInputs(allowedUrls));
        ErrorHandler errors = new ErrorHandler();
        errors.setShowStacks(false);
        errors.setShowCauses(false);
        jetty.setErrorHandler(errors);
        jetty.addConnector(connector);
        jetty.setHandler(new OwsHandler(
                Map.of("wps", wps, "wms", new WmsService(store), "wfs", wfs), new HomePage(store), loopback));
        LifeCycle.start(jetty);
    }

    String baseUrl() {
        return baseUrl;
    }

    boolean isLoopback() {
        return loopback;
    }

    void join() throws InterruptedException {
        jetty.join();
    }

    @Override
    public void close() throws IOException {
        try {
            wps.close();
        } finally {
            LifeCycle.stop(jetty);
        }
    }
}
