package org.lisawps.processes.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.geotools.api.data.Parameter;
import org.jspecify.annotations.Nullable;
import org.lisawps.core.Warning;
import org.lisawps.core.inference.Inference;
import org.lisawps.core.local.LocalOptions;
import org.lisawps.core.weights.Weights;
import org.lisawps.core.weights.WeightsMethod;
import org.lisawps.core.weights.WeightsOptions;
import org.lisawps.formats.Crs;

/** The shared inputs as the library's options, and after the run the settings that it really used. */
public final class LocalSettings {
    private final Arguments arguments;
    private final @Nullable Crs crs;
    private final LocalOptions options;

    public LocalSettings(Arguments arguments, @Nullable Crs crs) {
        this.arguments = arguments;
        this.crs = crs;
        WeightsOptions plain = WeightsOptions.of(arguments.get(Inputs.WEIGHTS))
                .withK(arguments.get(Inputs.K))
                .withSnap(
                        Length.read(Inputs.SNAP.key, arguments.find(Inputs.SNAP).orElse("0"), crs));
        options = LocalOptions.withDefaults()
                .with(arguments
                        .find(Inputs.DISTANCE)
                        .map(text -> plain.withDistance(Length.read(Inputs.DISTANCE.key, text, crs)))
                        .orElse(plain))
                .with(arguments.get(Inputs.STANDARDIZE))
                .with(arguments.get(Inputs.INFERENCE))
                .with(arguments.get(Inputs.TAILS))
                .with(arguments.get(Inputs.CORRECTION))
                .withPermutations(arguments.get(Inputs.PERMUTATIONS))
                .withSeed(arguments.get(Inputs.SEED))
                .withAlpha(arguments.get(Inputs.ALPHA));
    }

    public LocalOptions options() {
        return options;
    }

    /** By input name, the values that repeat the run, with nothing left to an automatic choice. */
    public Map<String, Object> used(Weights weights) {
        WeightsOptions chosen = weights.options();
        Map<String, Object> used = new LinkedHashMap<>();
        used.put(Inputs.WEIGHTS.key, chosen.method());
        if (chosen.method() == WeightsMethod.KNN) {
            used.put(Inputs.K.key, chosen.k());
        } else if (chosen.distance() != null) {
            used.put(Inputs.DISTANCE.key, chosen.distance());
        } else {
            used.put(Inputs.SNAP.key, chosen.snap());
        }
        used.put(Inputs.STANDARDIZE.key, options.standardization());
        used.put(Inputs.INFERENCE.key, options.inference());
        if (options.inference() == Inference.PERMUTATION) {
            used.put(Inputs.PERMUTATIONS.key, options.permutations());
            used.put(Inputs.SEED.key, options.seed());
        }
        used.put(Inputs.TAILS.key, options.tails());
        used.put(Inputs.ALPHA.key, options.alpha());
        used.put(Inputs.CORRECTION.key, options.correction());
        if (crs != null) {
            used.put(Inputs.CRS.key, crs.name());
        }
        return used;
    }

    /** What is amiss with the settings, now that the method is known. */
    public List<Warning> warnings(Weights weights) {
        List<Warning> warnings = new ArrayList<>();
        Map<String, Object> used = used(weights);
        String method = "weights is " + weights.options().method();
        unused(Inputs.K, used, method + ". Set weights=KNN to use it.", warnings);
        unused(Inputs.DISTANCE, used, method + ". Set weights=DISTANCE_BAND to use it.", warnings);
        if (options.weights().snap() > 0) {
            unused(Inputs.SNAP, used, method + ". Set weights=QUEEN or ROOK to use it.", warnings);
        }
        for (Parameter<?> input : List.of(Inputs.PERMUTATIONS, Inputs.SEED)) {
            unused(input, used, "inference is NORMAL. Set inference=PERMUTATION to use it.", warnings);
        }
        if (arguments.find(Inputs.PUBLISH).isEmpty()) {
            unused(Inputs.OVERWRITE, used, "nothing was published. Give a layer name in publish.", warnings);
        }
        if (weights.byDistance() && crs != null && crs.isWebMercator()) {
            warnings.add(new Warning(
                    "web-mercator",
                    "Web Mercator stretches distances, by half again at 48 degrees of latitude and twofold at 60. Reproject"
                            + " the layer to lon/lat or to a local projection for true distances."));
        }
        return warnings;
    }

    private void unused(Parameter<?> input, Map<String, Object> used, String because, List<Warning> warnings) {
        if (arguments.isChanged(input) && !used.containsKey(input.key)) {
            warnings.add(new Warning("unused-input", "The input " + input.key + " had no effect, because " + because));
        }
    }
}
