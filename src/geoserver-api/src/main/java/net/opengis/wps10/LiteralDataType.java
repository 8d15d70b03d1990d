package net.opengis.wps10;

/** Signatures only. */
public interface LiteralDataType {
    String getValue();

    void setValue(String value);

    String getUom();
}
