package org.lisawps.processes;

import java.util.concurrent.CancellationException;
import org.geotools.api.util.ProgressListener;
import org.geotools.util.SimpleInternationalString;
import org.jspecify.annotations.Nullable;
import org.lisawps.core.Monitor;

/** Passes on whole percents only, since GeoServer stores each report, but asks about cancellation every time. */
public final class ListenerMonitor implements Monitor {
    private final ProgressListener listener;
    private String lastTask = "";
    private int lastPercent = -1;

    private ListenerMonitor(ProgressListener listener) {
        this.listener = listener;
    }

    public static Monitor of(@Nullable ProgressListener listener) {
        return listener == null ? Monitor.NONE : new ListenerMonitor(listener);
    }

    @Override
    public void progress(String task, double done) {
        if ((int) (done * 100) > lastPercent) {
            lastPercent = (int) (done * 100);
            listener.progress(lastPercent);
        }
        if (!task.equals(lastTask)) {
            lastTask = task;
            listener.setTask(new SimpleInternationalString(task));
        }
        if (listener.isCanceled()) {
            throw new CancellationException("The execution was dismissed");
        }
    }
}
