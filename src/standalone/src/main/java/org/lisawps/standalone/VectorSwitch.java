package org.lisawps.standalone;

import java.util.logging.Level;
import java.util.logging.Logger;

/**
 * Switches on Java's Vector API. A manifest cannot say --add-modules, but it can export the JDK's own module loader,
 * which does the same. Where that fails the plain loops run, with the same results.
 */
final class VectorSwitch {
    private VectorSwitch() {}

    /** Must come before any analysis. */
    static void turnOn() {
        try {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, "jdk.incubator.vector");
        } catch (ReflectiveOperationException e) {
            Logger.getLogger(VectorSwitch.class.getName()).log(Level.FINE, "No Vector API", e);
        }
    }
}
