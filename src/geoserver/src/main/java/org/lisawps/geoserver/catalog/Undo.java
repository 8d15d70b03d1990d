package org.lisawps.geoserver.catalog;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.logging.Level;
import org.geotools.util.logging.Logging;

/** Stands in for the transaction that the catalog lacks: unless committed, it takes back each step, the last first. */
final class Undo implements AutoCloseable {
    private final Deque<Step> steps = new ArrayDeque<>();

    void add(Step step) {
        steps.push(step);
    }

    void commit() {
        steps.clear();
    }

    @Override
    public void close() {
        while (!steps.isEmpty()) {
            tidy(steps.pop());
        }
    }

    /** Runs a step whose failure must neither hide an earlier error nor spoil a success. */
    static void tidy(Step step) {
        try {
            step.run();
        } catch (IOException | RuntimeException e) {
            Logging.getLogger(Undo.class).log(Level.WARNING, "lisa-wps could not clean up after itself", e);
        }
    }

    interface Step {
        void run() throws IOException;
    }
}
