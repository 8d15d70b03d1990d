package org.lisawps.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/**
 * Shares a numbered range of work among threads. The calling thread takes part, and is the only one to talk to the
 * monitor. The others come from one bounded pool that all jobs share; when it is busy, the caller does their part too.
 */
public record Workers(int threads, Monitor monitor, Limits limits) {
    /** The calling thread alone, with no monitor. That suits the work on one part of a layer among many. */
    public static final Workers ALONE = new Workers(1, Monitor.NONE);

    private static final int ITEMS_PER_CHUNK = 256;

    /** Idle threads end, so that nothing outlives its requests in an application server. */
    private static final Executor POOL = new ThreadPoolExecutor(
            0,
            Math.max(8, Runtime.getRuntime().availableProcessors()) - 1,
            1,
            TimeUnit.SECONDS,
            new SynchronousQueue<>(),
            work -> {
                // The last argument keeps the thread from inheriting the thread-locals of the request that starts it.
                Thread thread = new Thread(null, work, "lisa-worker", 0, false);
                thread.setDaemon(true);
                return thread;
            });

    public Workers {
        if (threads < 1) {
            throw new IllegalArgumentException("threads must be at least 1, not " + threads);
        }
    }

    public Workers(int threads, Monitor monitor) {
        this(threads, monitor, Limits.LOCAL);
    }

    /** The same threads for one step of the work, whose progress takes the monitor from one share to the other. */
    public Workers part(double from, double to) {
        return new Workers(threads, monitor.part(from, to), limits);
    }

    /** Calls the action once for each of 0 to count - 1, in any order. */
    public void forEach(String task, int count, IntConsumer action) {
        run(task, count, ITEMS_PER_CHUNK, () -> (Lane) (from, to) -> {
            for (int i = from; i < to; i++) {
                action.accept(i);
            }
        });
    }

    /**
     * Gives each thread a lane of its own, and feeds the lanes chunks of 0 to count - 1 until none is left.
     *
     * @return the lanes, for the caller to combine what they gathered
     */
    public <L extends Lane> List<L> run(String task, int count, int chunk, Supplier<L> newLane) {
        monitor.progress(task, 0);
        List<L> lanes = new ArrayList<>();
        do {
            lanes.add(newLane.get());
        } while (lanes.size() < threads && (long) lanes.size() * chunk < count);

        AtomicLong next = new AtomicLong();
        Thread caller = Thread.currentThread();
        Consumer<L> work = lane -> {
            try {
                for (long from = next.getAndAdd(chunk); from < count; from = next.getAndAdd(chunk)) {
                    int to = (int) Math.min(count, from + chunk);
                    lane.run((int) from, to);
                    if (Thread.currentThread().equals(caller)) {
                        monitor.progress(task, (double) to / count);
                    }
                }
            } finally {
                // If this lane has failed, the other lanes now find no chunk left, and stop.
                next.set(count);
            }
        };
        List<CompletableFuture<?>> helpers = new ArrayList<>();
        try {
            for (L lane : lanes.subList(1, lanes.size())) {
                help(() -> work.accept(lane)).ifPresent(helpers::add);
            }
            work.accept(lanes.get(0));
        } finally {
            next.set(count);
            helpers.forEach(helper -> helper.handle((result, failure) -> true).join());
        }
        helpers.forEach(Workers::rethrow);
        return lanes;
    }

    private static Optional<CompletableFuture<?>> help(Runnable work) {
        try {
            return Optional.of(CompletableFuture.runAsync(work, POOL));
        } catch (RejectedExecutionException e) {
            return Optional.empty();
        }
    }

    private static void rethrow(CompletableFuture<?> helper) {
        try {
            helper.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    /** One thread's share of the work, with whatever state it needs. */
    public interface Lane {
        void run(int from, int to);
    }
}
