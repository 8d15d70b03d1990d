package org.lisawps.core;

/**
 * Hears how far long work has come. It is called only on the thread that started the work, and cancels the work by
 * throwing: the exception reaches the caller once all worker threads have stopped.
 */
@FunctionalInterface
public interface Monitor {
    Monitor NONE = (task, done) -> {};

    /** Reports the current task, and the share of the whole work that is done, from 0 to 1. */
    void progress(String task, double done);

    /** A monitor for a step that takes this one from one share to another. */
    default Monitor part(double from, double to) {
        return (task, done) -> progress(task, from + done * (to - from));
    }
}
