package org.lisawps.processes.input;

import java.util.List;
import java.util.Map;
import org.geotools.api.data.Parameter;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.util.SimpleInternationalString;
import org.jspecify.annotations.Nullable;
import org.lisawps.core.inference.Correction;
import org.lisawps.core.inference.Inference;
import org.lisawps.core.inference.Tails;
import org.lisawps.core.local.LocalOptions;
import org.lisawps.core.local.Standardization;
import org.lisawps.core.weights.WeightsMethod;
import org.lisawps.formats.FeatureTable;

/**
 * The inputs that processes share, each declared once.
 *
 * <p>The texts are read in forms that show nothing else, so each says its default. No name or title may contain "date",
 * which makes the QGIS WPS client show a calendar.
 */
public final class Inputs {
    private static final LocalOptions DEFAULTS = LocalOptions.withDefaults();

    public static final Parameter<SimpleFeatureCollection> OBSERVATIONS = required(
            FeatureTable.INPUT,
            SimpleFeatureCollection.class,
            "Layer to analyse",
            "Polygons, points or lines with a numeric column: GeoJSON, a layer of this server, or the result of another"
                    + " process.");

    public static final Parameter<String> COLUMN = required(
            "column",
            String.class,
            "Column to analyse",
            "The numeric column to test. Rates and densities suit better than counts, which mostly map where people"
                    + " live. Features without a value are marked No data.");

    public static final Parameter<WeightsMethod> WEIGHTS = optional(
            "weights",
            WeightsMethod.class,
            DEFAULTS.weights().method(),
            "Who is a neighbour",
            "AUTO (default) chooses from the layer, and the report says why. QUEEN: polygons that touch. ROOK: polygons"
                    + " that share a border, not just a corner. KNN: the k nearest. DISTANCE_BAND: all within distance.");

    public static final Parameter<Integer> K = parameter(
            "k",
            Integer.class,
            DEFAULTS.weights().k(),
            Map.of(Parameter.MIN, 1),
            "Number of nearest neighbours",
            "For KNN: how many of the nearest features are neighbours. Default 8.");

    public static final Parameter<String> DISTANCE = optional(
            "distance",
            String.class,
            null,
            "Distance band",
            "For DISTANCE_BAND: features up to this far apart are neighbours. Give a unit, as in 5 km, or a plain number"
                    + " in the unit of the layer (metres for lon/lat). Blank takes the least that gives all a neighbour.");

    public static final Parameter<String> SNAP = optional(
            "snap",
            String.class,
            null,
            "Gap that still counts as touching",
            "For QUEEN and ROOK: bridges small gaps left by digitising. Written like distance, as in 0.5 m. Default 0.");

    public static final Parameter<Standardization> STANDARDIZE = optional(
            "standardize",
            Standardization.class,
            DEFAULTS.standardization(),
            "Scaling of the weights",
            "ROW (default) averages over the neighbours; NONE sums over them. This scales the statistic, and changes"
                    + " neither p-values nor classes.");

    public static final Parameter<Inference> INFERENCE = optional(
            "inference",
            Inference.class,
            DEFAULTS.inference(),
            "How p-values are found",
            "PERMUTATION (default) compares each neighbourhood with random ones, and suits any data. NORMAL takes p from"
                    + " the z-score, as ArcGIS Hot Spot Analysis does, and misleads on skewed data.");

    public static final Parameter<Integer> PERMUTATIONS = parameter(
            "permutations",
            Integer.class,
            DEFAULTS.permutations(),
            Map.of(Parameter.MIN, 1, Parameter.MAX, LocalOptions.MOST_PERMUTATIONS),
            "Number of permutations",
            "How many random neighbourhoods each feature is compared with. Default 99999. More give finer p-values, and"
                    + " the report says when more are needed.");

    public static final Parameter<Long> SEED = optional(
            "seed",
            Long.class,
            DEFAULTS.seed(),
            "Random seed",
            "The same seed gives the same result on any server. Try another to see which borderline features are down"
                    + " to chance. Default 123456789.");

    public static final Parameter<Tails> TAILS = optional(
            "tails",
            Tails.class,
            DEFAULTS.tails(),
            "Tails of the test",
            "TWO (default) tests for high or low. ONE reports the smaller tail, as GeoDa and PySAL do: it halves p, and"
                    + " so flags twice as many features by chance.");

    public static final Parameter<Double> ALPHA = parameter(
            "alpha",
            Double.class,
            DEFAULTS.alpha(),
            Map.of(Parameter.MIN, 0.0, Parameter.MAX, 1.0),
            "Significance level",
            "A feature is significant when its corrected p-value is at most this. Above 0 and below 1; default 0.05.");

    public static final Parameter<Correction> CORRECTION = optional(
            "correction",
            Correction.class,
            DEFAULTS.correction(),
            "Correction for testing many features",
            "FDR (default) keeps the expected share of false finds below alpha. BONFERRONI and SIDAK guard against even"
                    + " one. With NONE, a share alpha of the features is flagged even in pure noise.");

    public static final Parameter<String> CRS = optional(
            "crs",
            String.class,
            null,
            "Coordinate system of the layer",
            "Only if the layer has none, or a wrong one: a code such as EPSG:27572. It relabels the coordinates and does"
                    + " not reproject them.");

    public static final Parameter<String> PUBLISH = optional(
            "publish",
            String.class,
            null,
            "Publish as layer",
            "A name, or workspace:name, under which the result becomes a styled WMS and WFS layer. The default workspace"
                    + " is lisa. Blank stores nothing.");

    public static final Parameter<Boolean> OVERWRITE = optional(
            "overwrite",
            Boolean.class,
            false,
            "Replace an earlier result",
            "true replaces a result that was published under the same name. Default false.");

    public static final Parameter<String> NAME = required(
            "name",
            String.class,
            "Layer to remove",
            "The name that the result was published under, as name or workspace:name.");

    /** What every local statistic takes after the layer and its own inputs. */
    public static final List<Parameter<?>> LOCAL_SETTINGS = List.of(
            WEIGHTS,
            K,
            DISTANCE,
            SNAP,
            STANDARDIZE,
            INFERENCE,
            PERMUTATIONS,
            SEED,
            TAILS,
            ALPHA,
            CORRECTION,
            CRS,
            PUBLISH,
            OVERWRITE);

    private Inputs() {}

    public static <T> Parameter<T> required(String name, Class<T> type, String title, String description) {
        return new Parameter<>(name, type, text(title), text(description), true, 1, 1, null, Map.of());
    }

    public static <T> Parameter<T> optional(
            String name, Class<T> type, @Nullable T fallback, String title, String description) {
        return parameter(name, type, fallback, Map.of(), title, description);
    }

    private static <T> Parameter<T> parameter(
            String name,
            Class<T> type,
            @Nullable T fallback,
            Map<String, Object> range,
            String title,
            String description) {
        return new Parameter<>(name, type, text(title), text(description), false, 0, 1, fallback, range);
    }

    private static SimpleInternationalString text(String text) {
        return new SimpleInternationalString(text);
    }
}
