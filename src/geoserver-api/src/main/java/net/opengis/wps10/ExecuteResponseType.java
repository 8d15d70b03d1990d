package net.opengis.wps10;

/** Signatures only. */
public interface ExecuteResponseType {
    ProcessOutputsType1 getProcessOutputs();
}
