package org.lisawps.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WorkersTest {
    @Test
    void doesEachItemOnceAndReportsOnTheCallingThreadOnly() {
        AtomicIntegerArray calls = new AtomicIntegerArray(100_001);
        List<Thread> reporters = new ArrayList<>();
        List<Double> shares = new ArrayList<>();
        new Workers(8, (task, done) -> {
                    reporters.add(Thread.currentThread());
                    shares.add(done);
                })
                .forEach("work", calls.length(), calls::incrementAndGet);
        assertThat(IntStream.range(0, calls.length()).map(calls::get).distinct())
                .containsExactly(1);
        assertThat(reporters).containsOnly(Thread.currentThread());
        assertThat(shares).isSorted();
    }

    @Test
    void aMonitorThatThrowsStopsEveryThread() {
        Workers workers = new Workers(8, (task, done) -> {
            if (done > 0) {
                throw new CancellationException();
            }
        });
        AtomicInteger working = new AtomicInteger();
        assertThatThrownBy(() -> workers.run("work", Integer.MAX_VALUE, 1, () -> (Workers.Lane) (from, to) -> {
                    working.incrementAndGet();
                    LockSupport.parkNanos(
                            Thread.currentThread().getName().equals("lisa-worker") ? 50_000_000 : 5_000_000);
                    working.decrementAndGet();
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(working).hasValue(0);
    }

    @Test
    void jobsShareOneBoundedPool() throws InterruptedException {
        AtomicInteger helping = new AtomicInteger();
        AtomicInteger most = new AtomicInteger();
        AtomicInteger done = new AtomicInteger();
        Runnable job = () -> new Workers(64, Monitor.NONE).run("work", 200, 1, () -> (Workers.Lane) (from, to) -> {
            int helper = Thread.currentThread().getName().equals("lisa-worker") ? 1 : 0;
            most.accumulateAndGet(helping.addAndGet(helper), Math::max);
            LockSupport.parkNanos(200_000);
            helping.addAndGet(-helper);
            done.incrementAndGet();
        });
        List<Thread> jobs = Stream.generate(() -> new Thread(job)).limit(10).toList();
        jobs.forEach(Thread::start);
        for (Thread thread : jobs) {
            thread.join();
        }
        assertThat(done).hasValue(2000);
        assertThat(most.get()).isBetween(1, Math.max(8, Runtime.getRuntime().availableProcessors()));
    }

    @Test
    void aFailureOnAnotherThreadReachesTheCaller() {
        Thread caller = Thread.currentThread();
        assertThatThrownBy(() -> new Workers(2, Monitor.NONE).forEach("work", Integer.MAX_VALUE, i -> {
                    if (Thread.currentThread() != caller) {
                        throw new OutOfMemoryError("on purpose");
                    }
                }))
                .hasMessage("on purpose");
    }
}
