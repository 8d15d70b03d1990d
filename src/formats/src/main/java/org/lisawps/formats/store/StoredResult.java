package org.lisawps.formats.store;

import org.lisawps.formats.FeatureTable;

/**
 * A whole stored result. Its features are numbered from 1, each column has values of one class, and the columns' names
 * are valid XML names.
 */
public record StoredResult(ResultHeader header, FeatureTable features, String geometryColumn) {}
