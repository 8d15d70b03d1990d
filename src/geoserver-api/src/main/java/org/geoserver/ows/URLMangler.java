package org.geoserver.ows;

/** Signatures only. */
public interface URLMangler {
    enum URLType {
        EXTERNAL,
        RESOURCE,
        SERVICE
    }
}
