package org.geoserver.wps.ppio;

import java.util.List;

/** Signatures only. */
public interface PPIOFactory {
    List<ProcessParameterIO> getProcessParameterIO();
}
