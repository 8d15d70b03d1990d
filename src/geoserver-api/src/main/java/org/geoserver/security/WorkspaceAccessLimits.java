package org.geoserver.security;

/** Signatures only. */
public class WorkspaceAccessLimits {
    public native boolean isAdminable();
}
