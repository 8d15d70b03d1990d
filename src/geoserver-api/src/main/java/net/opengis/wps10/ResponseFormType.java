package net.opengis.wps10;

/** Signatures only. */
public interface ResponseFormType {
    OutputDefinitionType getRawDataOutput();

    ResponseDocumentType getResponseDocument();
}
