package org.geoserver.platform;

/** Signatures only. */
public class ModuleStatusImpl {
    public ModuleStatusImpl(String module, String name, String component) {}

    public native void setVersion(String version);

    public native void setMessage(String message);

    public native void setEnabled(boolean enabled);
}
