package org.geoserver.ows;

/** Signatures only. */
public class Dispatcher {
    public static final ThreadLocal<Request> REQUEST = new ThreadLocal<>();
}
