package org.geoserver.catalog;

/** Signatures only. */
public enum ProjectionPolicy {
    FORCE_DECLARED
}
