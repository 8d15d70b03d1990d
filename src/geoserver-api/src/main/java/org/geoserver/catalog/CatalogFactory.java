package org.geoserver.catalog;

/** Signatures only. */
public interface CatalogFactory {
    WorkspaceInfo createWorkspace();

    NamespaceInfo createNamespace();

    DataStoreInfo createDataStore();

    FeatureTypeInfo createFeatureType();

    LayerInfo createLayer();

    StyleInfo createStyle();
}
