package net.opengis.wps10;

import net.opengis.ows11.CodeType;

/** Signatures only. */
public interface OutputDefinitionType {
    CodeType getIdentifier();

    void setIdentifier(CodeType identifier);

    String getMimeType();

    void setMimeType(String mimeType);
}
