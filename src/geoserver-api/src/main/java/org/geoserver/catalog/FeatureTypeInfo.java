package org.geoserver.catalog;

import java.util.List;

/** Signatures only. */
public interface FeatureTypeInfo extends ResourceInfo {
    DataStoreInfo getStore();

    List<AttributeTypeInfo> getAttributes();
}
