package org.geoserver.catalog;

/** Signatures only. */
public enum PublishedType {
    VECTOR
}
