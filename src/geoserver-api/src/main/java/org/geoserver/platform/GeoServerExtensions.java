package org.geoserver.platform;

/** Signatures only. */
public class GeoServerExtensions {
    public static native Object bean(String name);
}
