package org.geoserver.catalog;

/** Signatures only. */
public class CascadeDeleteVisitor {
    public CascadeDeleteVisitor(Catalog catalog) {}

    public native void visit(LayerInfo layer);
}
