package org.geoserver.wps.ppio;

import java.io.InputStream;
import java.io.OutputStream;

/** Signatures only. */
public abstract class BinaryPPIO extends ProcessParameterIO {
    protected BinaryPPIO(Class<?> externalType, Class<?> internalType, String mimeType) {}

    public abstract Object decode(InputStream input) throws Exception;

    public abstract void encode(Object value, OutputStream out) throws Exception;

    public native String getFileExtension();
}
