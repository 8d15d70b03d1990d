package org.lisawps.core.local;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lisawps.core.Warning;
import org.lisawps.core.weights.Weights;

/** What a {@link LocalAnalysis} found. Immutable. */
public final class LocalResult {
    private final List<FeatureResult> features;
    private final Map<LisaClass, Integer> counts = new LinkedHashMap<>();
    private final Weights weights;
    private final List<Warning> warnings;

    @SuppressWarnings("EnumOrdinal")
    LocalResult(List<FeatureResult> features, List<LisaClass> classes, Weights weights, List<Warning> warnings) {
        this.features = features;
        this.weights = weights;
        this.warnings = List.copyOf(warnings);
        classes.forEach(lisaClass -> counts.put(lisaClass, 0));
        List.of(LisaClass.NOT_SIGNIFICANT, LisaClass.NO_NEIGHBORS, LisaClass.NO_DATA)
                .forEach(lisaClass -> counts.put(lisaClass, 0));
        int[] found = new int[LisaClass.values().length];
        features.forEach(feature -> found[feature.lisaClass().ordinal()]++);
        counts.replaceAll((lisaClass, zero) -> found[lisaClass.ordinal()]);
    }

    /** One for each feature of the input, in its order. */
    public List<FeatureResult> features() {
        return features;
    }

    /** The number of features in each class that the statistic has, empty classes included. */
    public Map<LisaClass, Integer> counts() {
        return Collections.unmodifiableMap(counts);
    }

    /** The weights that were used. They number the features that have data, leaving the others out. */
    public Weights weights() {
        return weights;
    }

    public List<Warning> warnings() {
        return warnings;
    }
}
