package org.lisawps.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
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
        assertThatThrownBy(() -> workers.forEach("work", Integer.MAX_VALUE, i -> Thread.onSpinWait()))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.getAllStackTraces().keySet())
                .noneMatch(thread -> thread.getName().equals("lisa-worker"));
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
