package net.opengis.wfs;

import java.util.List;

/** Signatures only. */
public interface QueryType {
    List<?> getTypeName();
}
