package org.lisawps.formats.crs;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.geotools.api.referencing.crs.ProjectedCRS;

/**
 * Finds the code of a system that is described without one, as in a .prj.
 *
 * <p>The candidates are the systems of the catalog that have the same datum and unit. One is accepted if it gives
 * places in its area the same coordinates as the description does. So the dialect, the name, and the way in which the
 * parameters are put do not matter. Of several that are accepted, a current code wins over a deprecated one, then the
 * code that the text claims, then EPSG over Esri, then the same name of the system or its datum, and then the lowest number.
 *
 * <p>{@link PreparedSystems#key} must hold all that this class goes by. After a change here, make that table anew.
 */
final class Identification {
    /**
     * Coordinates are the same if they are within this many metres. That allows for parameters that were rounded to
     * six decimals of a degree.
     */
    private static final double SAME = 0.1;

    private Identification() {}

    static Optional<Catalog.Entry> of(Description described) {
        List<Catalog.Entry> globes = Catalog.withDatumOf(described.globe());
        Set<String> bases = globes.stream().map(Catalog.Entry::code).collect(Collectors.toSet());
        Optional<Catalog.Entry> claimed = Optional.ofNullable(described.code()).flatMap(Catalog::find);
        // A text that claims a code may spell its datum in a way that the catalog lacks.
        claimed.filter(entry -> globes.isEmpty() && globe(entry).hasShapeOf(described.globe()))
                .ifPresent(entry -> bases.add(entry.baseCode()));
        String name = Names.key(described.name());
        List<Catalog.Entry> candidates = Catalog.entries().stream()
                .filter(entry -> entry.isGeographic() == described.isGeographic() && bases.contains(entry.baseCode()))
                .toList();
        Comparator<Catalog.Entry> preference = Comparator.comparing((Catalog.Entry entry) -> !entry.current())
                .thenComparing(entry -> !entry.code().equals(described.code()))
                .thenComparing(entry -> !entry.code().startsWith("EPSG:"))
                .thenComparing(entry -> !Names.key(entry.name()).equals(name))
                .thenComparing(entry -> !entry.hasDatum(described.globe()));
        if (described.isGeographic()) {
            return candidates.stream()
                    .filter(entry -> isSameUnit(
                            globe(entry).degreesPerUnit(), described.globe().degreesPerUnit()))
                    .min(preference);
        }
        Optional<Projector> projector = Definitions.projected(described, Optional.empty())
                .map(system -> new Projector(system, described.globe().meridian()));
        List<Catalog.Entry> quoted = candidates.stream()
                .filter(entry -> isQuoted(entry, described, name))
                .toList();
        return candidates.stream()
                .filter(entry -> quoted.contains(entry)
                        || projector
                                .filter(own -> isNear(own, described, entry))
                                .isPresent())
                .sorted(preference)
                .filter(entry -> quoted.contains(entry)
                        ? Placement.of(entry).isPresent()
                        : isSame(projector.orElseThrow(), described, entry))
                .findFirst()
                .or(() -> claimed.filter(entry -> projector.isEmpty() && candidates.contains(entry))
                        .filter(entry -> Placement.of(entry).isPresent()));
    }

    /**
     * Whether a description has the very parameters of an entry, and its name or its code. It then means that entry,
     * even where WKT 1 cannot say all about it, such as that EPSG:9311 is computed on a sphere.
     */
    private static boolean isQuoted(Catalog.Entry entry, Description described, String name) {
        return (entry.code().equals(described.code()) || Names.key(entry.name()).equals(name))
                && entry.description()
                        .filter(own -> own.projection() != null
                                && own.projection().equals(described.projection())
                                && own.metresPerUnit() == described.metresPerUnit())
                        .isPresent();
    }

    /** A quick test that needs no definition of the entry, and leaves few for {@link #isSame}. */
    private static boolean isNear(Projector own, Description described, Catalog.Entry entry) {
        Projection projection = Objects.requireNonNull(described.projection());
        List<Place> places = entry.places();
        // A transverse Mercator cannot be computed far from its meridian, and the catalog has no places there.
        double meridian = projection.value(Parameter.LONGITUDE);
        boolean beyond = projection.method() == Method.TRANSVERSE_MERCATOR
                && places.stream()
                        .anyMatch(place -> Math.abs(Math.IEEEremainder(place.longitude() - meridian, 360)) > 13);
        return !beyond && own.agreesWith(places, Placement.TOLERANCE + SAME);
    }

    private static boolean isSame(Projector own, Description described, Catalog.Entry entry) {
        if (!(Placement.of(entry).map(Placement::definition).orElse(null) instanceof ProjectedCRS system)) {
            return false;
        }
        Projector official = new Projector(system, described.globe().meridian());
        return isSameUnit(official.metresPerUnit(), described.metresPerUnit())
                && own.agreesWith(entry.places().stream().map(official::project).toList(), SAME);
    }

    /** The two feet differ by two parts in a million, and files round them to seven digits or more. */
    private static boolean isSameUnit(double one, double other) {
        return Math.abs(one / other - 1) < 5e-7;
    }

    private static Globe globe(Catalog.Entry entry) {
        return entry.base().description().orElseThrow().globe();
    }
}
