package net.opengis.wfs20;

import org.eclipse.emf.common.util.EList;

/** Signatures only. */
public interface FeatureCollectionType {
    EList<?> getMember();
}
