package org.lisawps.core;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/**
 * Shares a numbered range of work among threads that live only as long as the work, so that nothing outlives a request
 * in an application server. The calling thread takes part, and is the only one to talk to the monitor.
 */
public record Workers(int threads, Monitor monitor) {
    private static final int ITEMS_PER_CHUNK = 256;

    public Workers {
        if (threads < 1) {
            throw new IllegalArgumentException("threads must be at least 1, not " + threads);
        }
    }

    /** The same threads, for a step that takes the monitor from one share to another. */
    public Workers part(double from, double to) {
        return new Workers(threads, monitor.part(from, to));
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
        AtomicReference<Throwable> failure = new AtomicReference<>();
        Thread caller = Thread.currentThread();
        Consumer<L> work = lane -> {
            for (long from = next.getAndAdd(chunk);
                    from < count && failure.get() == null;
                    from = next.getAndAdd(chunk)) {
                int to = (int) Math.min(count, from + chunk);
                lane.run((int) from, to);
                if (Thread.currentThread().equals(caller)) {
                    monitor.progress(task, (double) to / count);
                }
            }
        };
        List<Thread> helpers = new ArrayList<>();
        try {
            for (L lane : lanes.subList(1, lanes.size())) {
                Thread helper = new Thread(() -> work.accept(lane), "lisa-worker");
                helper.setUncaughtExceptionHandler((thread, thrown) -> failure.compareAndSet(null, thrown));
                helper.setDaemon(true);
                helper.start();
                helpers.add(helper);
            }
            work.accept(lanes.get(0));
        } finally {
            next.set(count);
            helpers.forEach(Workers::join);
        }
        if (failure.get() instanceof Error error) {
            throw error;
        }
        if (failure.get() instanceof RuntimeException exception) {
            throw exception;
        }
        return lanes;
    }

    /** The wait is one chunk at most, so an interrupt is kept for the caller rather than obeyed. */
    private static void join(Thread thread) {
        boolean interrupted = false;
        while (thread.isAlive()) {
            try {
                thread.join();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** One thread's share of the work, with whatever state it needs. */
    public interface Lane {
        void run(int from, int to);
    }
}
