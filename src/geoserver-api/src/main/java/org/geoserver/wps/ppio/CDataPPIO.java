package org.geoserver.wps.ppio;

import java.io.InputStream;
import java.io.OutputStream;

/** Signatures only. */
public abstract class CDataPPIO extends ProcessParameterIO {
    protected CDataPPIO(Class<?> externalType, Class<?> internalType, String mimeType) {}

    public native Object decode(Object input) throws Exception;

    public abstract Object decode(String input) throws Exception;

    public abstract Object decode(InputStream input) throws Exception;

    public abstract void encode(Object value, OutputStream out) throws Exception;

    public native String getFileExtension();
}
