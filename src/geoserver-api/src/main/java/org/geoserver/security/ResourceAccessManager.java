package org.geoserver.security;

import org.geoserver.catalog.WorkspaceInfo;
import org.springframework.security.core.Authentication;

/** Signatures only. */
public interface ResourceAccessManager {
    WorkspaceAccessLimits getAccessLimits(Authentication user, WorkspaceInfo workspace);
}
