package org.lisawps.acceptance;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The built jar as a server of its own, on a free port of loopback. */
final class Standalone implements AutoCloseable {
    static final Path ROOT = Path.of(System.getProperty("lisa.root"));

    final Process process;
    final Path temp;
    final String url;

    /**
     * Starts it.
     *
     * @param home holds the data, the temporary files and the log
     * @param prefix a command to run Java through, if any
     */
    Standalone(Path home, String command, List<String> prefix, String... javaOptions) throws IOException {
        temp = Files.createDirectories(home.resolve("tmp"));
        List<String> line = new ArrayList<>(prefix);
        line.addAll(List.of(tool("java"), "-Djava.io.tmpdir=" + temp.toAbsolutePath()));
        line.addAll(List.of(javaOptions));
        line.addAll(List.of(
                "-jar",
                ROOT.resolve("src/standalone/target/lisa-wps.jar").toString(),
                command,
                "--port",
                "0",
                "--data",
                home.toString()));
        process = new ProcessBuilder(line)
                .redirectError(home.resolve("server.log").toFile())
                .start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
        url = process.inputReader()
                .lines()
                .filter(text -> text.contains("is running at "))
                .map(text -> text.replaceAll(".* at |/$", ""))
                .findFirst()
                .orElse(null);
        if (url == null) {
            throw new IOException("The server did not start: " + Files.readString(home.resolve("server.log")));
        }
    }

    static String tool(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name).toString();
    }

    Answer post(String xml) {
        return Host.send(
                HttpRequest.newBuilder(URI.create(url + "/wps")).POST(HttpRequest.BodyPublishers.ofString(xml)), "");
    }

    Answer report(Execute request) {
        return post(request.xml(Execute.rawForm("report")));
    }

    /** Gives the answer that has the address of the status, or a refusal. */
    Answer start(Execute request) {
        return post(request.xml(Execute.ASYNC_REPORT));
    }

    Answer get(String path) {
        return Host.get(url + path);
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }
}
