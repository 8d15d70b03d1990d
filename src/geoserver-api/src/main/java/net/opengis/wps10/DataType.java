package net.opengis.wps10;

/** Signatures only. */
public interface DataType {
    LiteralDataType getLiteralData();

    ComplexDataType getComplexData();
}
