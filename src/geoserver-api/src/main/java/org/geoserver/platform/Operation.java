package org.geoserver.platform;

/** Signatures only. */
public final class Operation {
    public native Object[] getParameters();
}
