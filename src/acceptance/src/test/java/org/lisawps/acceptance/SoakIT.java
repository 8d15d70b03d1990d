package org.lisawps.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Sixteen clients mix good, bad and dismissed requests against the standalone server, with a heap of 512 MB.
 * {@code -Dlisa.soak=SECONDS} sets for how long.
 */
class SoakIT {
    private static final int SECONDS = Integer.getInteger("lisa.soak", 10);

    private final Map<String, Integer> outcomes = new ConcurrentHashMap<>();
    private final Map<String, String> expected = new HashMap<>();
    private Standalone server;

    private JavaState state() throws Exception {
        // Idle threads end within seconds, and idle connections after 30, which only a long run waits for.
        Thread.sleep(SECONDS > 60 ? 40_000 : 2500);
        return JavaState.of(server.process.pid(), server.temp);
    }

    private void good(String name, Execute request) {
        String answer = server.report(request).text();
        boolean busy = answer.contains("ServerBusy");
        assertThat(busy || answer.equals(expected.get(name))).as(answer).isTrue();
        outcomes.merge(busy ? "busy" : "right", 1, Integer::sum);
    }

    private void step(Random random, Map<String, Execute> requests, int client) throws Exception {
        int kind = random.nextInt(10);
        if (kind < 5) {
            String name = List.copyOf(requests.keySet()).get(random.nextInt(requests.size()));
            good(name, requests.get(name));
        } else if (kind < 8) {
            Execute bad = List.of(
                            Layers.moran(5000).with("column=none"),
                            Layers.moran(5000).with("weights=KNN", "k=4999"),
                            Layers.moran(9).bytes(Arrays.copyOf(Layers.zip("a.shp", 1, ""), 500)))
                    .get(kind - 5);
            String code = server.report(bad).one("//Exception/@exceptionCode");
            assertThat(code).isIn("InvalidParameterValue", "ServerBusy");
            outcomes.merge(code.equals("ServerBusy") ? "busy" : "refused", 1, Integer::sum);
        } else if (kind == 8) {
            for (String status : server.start(Layers.slow().with("publish=never", "crs=EPSG:3857"))
                    .all("/*/@statusLocation")) {
                Thread.sleep(random.nextInt(1500));
                assertThat(Host.get(status.replace("GetExecutionStatus", "Dismiss"))
                                .text())
                        .contains("dismissed");
                outcomes.merge("dismissed", 1, Integer::sum);
            }
        } else if (server.report(Layers.moran(400).with("publish=c" + client, "overwrite=true"))
                .text()
                .contains("\"layer\"")) {
            assertThat(server.get("/wfs?request=GetFeature&outputFormat=json&typeNames=lisa:c" + client)
                            .json()
                            .path("features"))
                    .hasSize(400);
            assertThat(server.report(Execute.unpublish("c" + client)).text()).containsAnyOf("Removed", "ServerBusy");
            outcomes.merge("published", 1, Integer::sum);
        }
    }

    @Test
    void everyAnswerIsRightAndNothingIsLeftOver(@TempDir Path home) throws Exception {
        Map<String, Execute> requests = new TreeMap<>(Map.of(
                "hot spots", Execute.guerry("lisa:GetisOrd"),
                "several",
                        new Execute("lisa:MultivariateClusters")
                                .data(Execute.sample("nc-sids"))
                                .with("variables=SIDR74,NWR74"),
                "large", Layers.moran(20_000)));
        ExecutorService clients = Executors.newFixedThreadPool(16);
        try (Standalone started = new Standalone(home, "demo", List.of(), "-Xmx512m")) {
            server = started;
            requests.forEach(
                    (name, request) -> expected.put(name, server.report(request).text()));
            assertThat(expected.values()).allMatch(report -> report.contains("\"counts\""));
            // The first layer that is served opens the EPSG database, whose files and memory then stay.
            assertThat(server.report(Layers.moran(400).with("publish=first")).text())
                    .contains("\"layer\"");
            assertThat(server.get("/wfs?request=GetFeature&outputFormat=json&typeNames=lisa:first")
                            .json()
                            .path("features"))
                    .hasSize(400);
            JavaState before = state();
            long end = System.nanoTime() + SECONDS * 1_000_000_000L;
            List<Callable<Void>> work = IntStream.range(0, 16)
                    .<Callable<Void>>mapToObj(client -> () -> {
                        Random random = new Random(client);
                        while (System.nanoTime() < end) {
                            step(random, requests, client);
                        }
                        return null;
                    })
                    .toList();
            for (Future<Void> client : clients.invokeAll(work)) {
                client.get();
            }
            JavaState after = state();
            System.out.printf("In %d s: %s%nBefore: %s%nAfter:  %s%n", SECONDS, new TreeMap<>(outcomes), before, after);
            assertThat(outcomes).containsKeys("right", "refused", "dismissed");
            assertThat(after.claims()).isEqualTo(before.claims());
            assertThat(after.jobThreads()).isZero();
            assertThat(after.files()).isEqualTo(before.files());
            assertThat(after.heapMegabytes()).isLessThan(before.heapMegabytes() + 16);
            assertThat(home.resolve("layers/lisa/never.gpkg")).doesNotExist();
            assertThat(home.resolve("server.log")).isEmptyFile();
        } finally {
            clients.shutdownNow();
        }
    }
}
