package org.lisawps.standalone.wps;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.apache.commons.io.FileUtils;
import org.lisawps.core.InputException;
import org.lisawps.processes.Offering;
import org.lisawps.standalone.ows.OwsException;

/** Runs jobs a few at a time, and keeps each for an hour after its end. */
final class Jobs implements Closeable {
    private static final Duration KEPT = Duration.ofHours(1);
    private static final int AT_ONCE = 4;
    private static final int MOST_WAITING = 64;
    private static final int SECONDS_TO_STOP = 10;

    private final Path scratch = Files.createTempDirectory("lisa-wps-");
    private final Map<String, Job> jobs = new ConcurrentHashMap<>();
    private final Semaphore synchronous = new Semaphore(AT_ONCE, true);
    private final ThreadPoolExecutor background =
            new ThreadPoolExecutor(AT_ONCE, AT_ONCE, 0, TimeUnit.SECONDS, new ArrayBlockingQueue<>(MOST_WAITING));

    Jobs() throws IOException {}

    /** Returns at once for an asynchronous request, and otherwise when the job has ended. */
    Job start(Offering offering, ExecuteRequest request, Runner runner) {
        expire();
        Job job = new Job(offering, request, scratch);
        jobs.put(job.id, job);
        if (request.store()) {
            try {
                background.execute(() -> job.run(runner, request));
            } catch (RejectedExecutionException e) {
                remove(job);
                throw new OwsException("ServerBusy", null, "Too many executions are waiting. Try again later.");
            }
        } else {
            synchronous.acquireUninterruptibly();
            try {
                job.run(runner, request);
            } finally {
                synchronous.release();
            }
        }
        return job;
    }

    Job find(String id) {
        expire();
        Job job = jobs.get(id);
        if (job == null) {
            throw OwsException.invalid(
                    "executionId",
                    "no execution has the id " + InputException.excerpt(id)
                            + ". It was dismissed, or ended over an hour ago or before a restart. Run it again.");
        }
        return job;
    }

    void remove(Job job) {
        jobs.remove(job.id);
        job.dismiss();
    }

    private void expire() {
        Instant limit = Instant.now().minus(KEPT);
        for (Job job : jobs.values()) {
            if (job.status().isFinal() && job.status().time().isBefore(limit)) {
                remove(job);
            }
        }
    }

    /** Lets running jobs notice their dismissal, so that none leaves half a file. */
    @Override
    public void close() throws IOException {
        jobs.values().forEach(this::remove);
        background.shutdown();
        try {
            background.awaitTermination(SECONDS_TO_STOP, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        FileUtils.deleteDirectory(scratch.toFile());
    }
}
