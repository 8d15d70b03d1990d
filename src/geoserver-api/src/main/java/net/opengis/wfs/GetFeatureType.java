package net.opengis.wfs;

import org.eclipse.emf.common.util.EList;

/** Signatures only. */
public interface GetFeatureType {
    EList<?> getQuery();
}
