package org.geoserver.catalog;

/** Signatures only. */
public interface StyleInfo {
    String getName();

    void setName(String name);

    void setFilename(String fileName);
}
