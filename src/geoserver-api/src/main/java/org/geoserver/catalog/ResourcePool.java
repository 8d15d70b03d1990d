package org.geoserver.catalog;

import java.io.IOException;
import java.io.InputStream;

/** Signatures only. */
public class ResourcePool {
    public native void writeStyle(StyleInfo style, InputStream in) throws IOException;

    public native void deleteStyle(StyleInfo style, boolean purgeFile) throws IOException;
}
