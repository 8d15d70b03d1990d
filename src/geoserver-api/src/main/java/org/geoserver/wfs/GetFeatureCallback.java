package org.geoserver.wfs;

import java.io.IOException;

/** Signatures only. */
public interface GetFeatureCallback {
    void beforeQuerying(GetFeatureContext context) throws IOException;
}
