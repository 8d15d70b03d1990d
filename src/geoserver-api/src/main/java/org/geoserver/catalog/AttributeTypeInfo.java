package org.geoserver.catalog;

/** Signatures only. */
public interface AttributeTypeInfo {}
