package org.lisawps.benchmark;

import java.util.concurrent.Callable;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/** The median time of a task in a warm JVM, as on a server, and what the task gave. */
record Timing(double seconds, Object result) {
    /** A task is repeated until this has passed, first to warm up and then to be timed. */
    private static final double SECONDS = 2;

    /** One run that is this long needs no warming up. */
    private static final double LONG_RUN = 6;

    static Timing of(Callable<Object> task) throws Exception {
        Timing cold = repeated(task, 1);
        return cold.seconds > LONG_RUN ? cold : repeated(task, cold.seconds > SECONDS ? 1 : 3);
    }

    private static Timing repeated(Callable<Object> task, int fewest) throws Exception {
        DescriptiveStatistics times = new DescriptiveStatistics();
        while (true) {
            long start = System.nanoTime();
            Object result = task.call();
            times.addValue((System.nanoTime() - start) / 1e9);
            if (times.getN() >= fewest && times.getSum() >= SECONDS) {
                return new Timing(times.getPercentile(50), result);
            }
        }
    }
}
