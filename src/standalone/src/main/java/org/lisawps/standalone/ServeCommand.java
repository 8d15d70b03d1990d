package org.lisawps.standalone;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.net.BindException;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.lisawps.core.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code serve}. */
@Command(
        name = "serve",
        description = "Start the WPS server, with a WMS and a WFS for what it publishes.",
        sortOptions = false)
class ServeCommand implements Callable<Integer> {
    static final String DEFAULT_DATA = "lisa-data";
    static final int DEFAULT_PORT = 8080;

    private static final int LAST_PORT = 65_535;

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Option(
            names = "--port",
            paramLabel = "N",
            description = "The port; 0 takes a free one. Default: ${DEFAULT-VALUE}.")
    private int port = DEFAULT_PORT;

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description = "The address to listen on. There is no log-in. Default: ${DEFAULT-VALUE}.")
    private String host = "127.0.0.1";

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "Where published layers are kept. Default: ${DEFAULT-VALUE}.")
    private Path data = Path.of(DEFAULT_DATA);

    @Option(
            names = "--allow-url",
            paramLabel = "URL",
            description = "Let requests refer to data at or under this URL. May be repeated.")
    private List<URI> allowedUrls = new ArrayList<>();

    @Override
    public final Integer call() throws IOException, InterruptedException {
        LisaServer server = start();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            try {
                server.close();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }));
        PrintWriter out = spec.commandLine().getOut();
        String url = server.baseUrl();
        started(url, out);
        out.printf("lisa-wps is running at %s/%n  WPS  %<s/wps%n  WMS  %<s/wms%n  WFS  %<s/wfs%n", url);
        if (!server.isLoopback()) {
            out.println("Anyone who can reach this address can read, publish and replace layers.");
        }
        out.printf("Layers are kept in %s. Stop with Ctrl+C.%n", data.toAbsolutePath());
        out.flush();
        server.join();
        return ExitCode.OK;
    }

    /** Runs once the server answers. */
    void started(String baseUrl, PrintWriter out) throws IOException, InterruptedException {}

    private LisaServer start() throws IOException {
        if (port < 0 || port > LAST_PORT) {
            throw new InputException("--port", port + " is out of range. Use 0 to " + LAST_PORT + ".");
        }
        for (URI url : allowedUrls) {
            if (url.getHost() == null || !String.valueOf(url.getScheme()).matches("https?")) {
                throw new InputException(
                        "--allow-url",
                        InputException.excerpt(url) + " is not a web address. Start it with http:// or https://.");
            }
        }
        if (Files.exists(data) && !Files.isDirectory(data)) {
            throw new InputException("--data", data + " is a file. Name a folder.");
        }
        try {
            return new LisaServer(host, port, data, allowedUrls);
        } catch (UnknownHostException e) {
            throw new InputException(
                    "--host", InputException.excerpt(host) + " is not known. Use an address of this machine.");
        } catch (IOException e) {
            if (e.getCause() instanceof BindException cause) {
                throw new InputException(
                        "--port",
                        "cannot listen on " + host + ":" + port + " (" + cause.getMessage()
                                + "). Choose another, as in --port 8081.");
            }
            throw e;
        }
    }
}
