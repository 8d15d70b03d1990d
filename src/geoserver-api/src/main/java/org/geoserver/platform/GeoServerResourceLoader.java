package org.geoserver.platform;

import java.io.File;
import org.geoserver.platform.resource.Resource;

/** Signatures only. */
public class GeoServerResourceLoader {
    public native File getBaseDirectory();

    public native Resource get(String path);
}
