package org.geoserver.ows.util;

import java.util.Map;
import org.geoserver.ows.URLMangler;

/** Signatures only. */
public class ResponseUtils {
    public static native String buildURL(String baseUrl, String path, Map<String, String> kvp, URLMangler.URLType type);
}
