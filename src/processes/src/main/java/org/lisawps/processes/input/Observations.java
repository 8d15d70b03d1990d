package org.lisawps.processes.input;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lisawps.core.InputException;
import org.lisawps.core.Monitor;
import org.lisawps.core.Warning;
import org.lisawps.core.weights.Space;
import org.lisawps.formats.Crs;
import org.lisawps.formats.FeatureTable;
import org.lisawps.formats.FormatWarning;
import org.lisawps.formats.ReadGuard;
import org.lisawps.formats.ecql.EcqlFilter;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * The layer that a process analyses, with its coordinate system settled and checked against its coordinates.
 *
 * @param filter what the input {@code filter} did to make this table, or null if it was blank
 */
public record Observations(
        FeatureTable table, Space space, @Nullable EcqlFilter filter) {
    /**
     * The coordinates that degrees can have. Longitudes go to 360, because some global data runs from 0 to 360 east.
     */
    private static final Envelope DEGREES = new Envelope(-360.001, 360.001, -90.001, 90.001);

    public static Observations read(Arguments arguments, ReadGuard guard, InputLog used, Monitor monitor)
            throws IOException {
        Optional<Crs> override = arguments.find(Inputs.CRS).map(name -> Crs.parse(name, Inputs.CRS.key));
        FeatureTable table = Tables.observations(arguments, guard);
        if (table.size() == 0) {
            throw new InputException(FeatureTable.INPUT, "the layer has no features. Send at least 3.");
        }
        table = override.isPresent() ? table.withCrs(override.get()) : table;
        // The filter comes before the check of the coordinates, so that it can take out features that are off the
        // globe.
        Optional<EcqlFilter> filter = Tables.filter(table, Inputs.FILTER, "feature", arguments, used, monitor);
        table = filter.map(EcqlFilter::kept).orElse(table);
        List<Warning> warnings = new ArrayList<>(table.warnings());
        if (override.isPresent()) {
            warnings.removeIf(warning -> warning.is(FormatWarning.UNKNOWN_CRS));
            override.get().doubt().ifPresent(doubt -> warnings.add(new Warning(FormatWarning.UNKNOWN_CRS, doubt)));
        }
        Crs crs = table.crs();
        if (crs == null) {
            warnings.add(new Warning(
                    ProcessWarning.NO_CRS,
                    "The layer names no coordinate system, so its coordinates are taken as flat, in an unknown unit. Give"
                            + " its EPSG code in crs."));
        } else if (crs.isGeographic()) {
            requireDegrees(crs, table);
        }
        return new Observations(
                table.withWarnings(warnings),
                crs != null && crs.isGeographic() ? Space.LON_LAT : Space.PLANAR,
                filter.orElse(null));
    }

    /** Whether a vertex can be a longitude and a latitude. */
    public static boolean isOnGlobe(Coordinate vertex) {
        return DEGREES.covers(vertex);
    }

    private static void requireDegrees(Crs crs, FeatureTable table) {
        if (!crs.isInDegrees()) {
            throw new InputException(
                    Inputs.CRS.key,
                    InputException.excerpt(crs.name())
                            + " does not measure angles in degrees. Reproject the layer, to EPSG:4326 for example.");
        }
        Envelope bounds = table.bounds();
        if (bounds.isNull() || DEGREES.covers(bounds)) {
            return;
        }
        int[] outside = IntStream.range(0, table.size())
                .filter(row -> Optional.ofNullable(table.geometries().get(row))
                        .filter(shape -> !shape.isEmpty() && !DEGREES.covers(shape.getEnvelopeInternal()))
                        .isPresent())
                .toArray();
        if (outside.length > 0) {
            Coordinate place =
                    Objects.requireNonNull(table.geometries().get(outside[0])).getCoordinate();
            throw new InputException(
                    Inputs.CRS.key,
                    InputException.excerpt(crs.name()) + " is longitude and latitude, but the globe has no place for "
                            + outside.length + " of the " + table.size() + " features. The first is "
                            + table.describe(outside[0])
                            + ", at " + place.x + " " + place.y
                            + ". Give the true coordinate system in crs, put longitude first, or correct those features.");
        }
    }
}
