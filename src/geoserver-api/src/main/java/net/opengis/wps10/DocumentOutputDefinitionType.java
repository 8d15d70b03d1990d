package net.opengis.wps10;

/** Signatures only. */
public interface DocumentOutputDefinitionType extends OutputDefinitionType {
    void setAsReference(boolean asReference);
}
