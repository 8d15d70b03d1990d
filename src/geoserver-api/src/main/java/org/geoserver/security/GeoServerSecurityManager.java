package org.geoserver.security;

/** Signatures only. */
public class GeoServerSecurityManager {
    public native boolean checkAuthenticationForAdminRole();
}
