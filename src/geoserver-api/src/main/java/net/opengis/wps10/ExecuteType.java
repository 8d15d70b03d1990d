package net.opengis.wps10;

import net.opengis.ows11.CodeType;

/** Signatures only. */
public interface ExecuteType {
    CodeType getIdentifier();

    DataInputsType1 getDataInputs();

    ResponseFormType getResponseForm();

    String getBaseUrl();
}
