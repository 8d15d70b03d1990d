package org.geoserver.platform;

/** Signatures only. */
public final class Service {
    public native String getId();
}
