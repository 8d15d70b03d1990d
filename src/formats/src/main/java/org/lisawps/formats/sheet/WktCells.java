package org.lisawps.formats.sheet;

import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.lisawps.core.InputException;
import org.lisawps.formats.Crs;
import org.lisawps.formats.Geometries;
import org.lisawps.formats.MalformedFeatureException;
import org.lisawps.formats.ReadGuard;
import org.lisawps.formats.geometry.CurvedWkt;
import org.lisawps.formats.geometry.FlatWktReader;
import org.lisawps.formats.text.TextColumns;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.io.ParseException;

/** Reads the cells of a column of WKT, and gathers the EPSG codes that they or the name of the column give. */
public final class WktCells {
    private static final Pattern EPSG_IN_NAME = Pattern.compile("(?i).*_EPSG_(\\d{1,9})");
    private static final Pattern SRID = Pattern.compile("(?i)SRID=(\\d{1,9});");

    private final ReadGuard guard;
    private final Set<String> codes = new TreeSet<>();
    private final FlatWktReader flatReader = new FlatWktReader();
    private final CurvedWkt wktReader;

    WktCells(String columnName, ReadGuard guard) {
        this.guard = guard;
        wktReader = new CurvedWkt(guard);
        Matcher code = EPSG_IN_NAME.matcher(columnName);
        if (code.matches()) {
            codes.add(code.group(1));
        }
    }

    /** The name for a column of WKT, from which GDAL and lisa-wps read its CRS. */
    public static String columnName(@Nullable Crs crs) {
        return crs == null || crs.epsg() == null ? "_WKT" : "_WKT_EPSG_" + crs.epsg();
    }

    /** The name of a column in which a long WKT goes on. The first such column holds part 2. */
    public static String continuationName(int part) {
        return "lisa_wkt_" + part;
    }

    @Nullable
    Geometry geometry(String cell) {
        if (TextColumns.isMissing(cell)) {
            return null;
        }
        Matcher srid = SRID.matcher(cell);
        String text = cell;
        if (srid.lookingAt()) {
            codes.add(srid.group(1));
            text = cell.substring(srid.end());
        }
        guard.expect(StringUtils.countMatches(text, ','));
        Geometry flat = flatReader.read(text);
        return flat != null ? flat : anyGeometry(text);
    }

    private Geometry anyGeometry(String text) {
        int depth = 0;
        for (int i = 0; i < text.length(); i++) {
            depth += text.charAt(i) == '(' ? 1 : text.charAt(i) == ')' ? -1 : 0;
            guard.nest(depth);
        }
        try {
            Geometry geometry = wktReader.read(text);
            if (depth == 0 && (text.endsWith(")") || geometry.isEmpty())) {
                return geometry instanceof LinearRing ring ? Geometries.line(ring.getCoordinateSequence()) : geometry;
            }
        } catch (InputException e) {
            throw e;
        } catch (ParseException | RuntimeException e) {
            throw notWkt(text);
        }
        throw notWkt(text);
    }

    private static MalformedFeatureException notWkt(String text) {
        return new MalformedFeatureException(InputException.excerpt(text)
                + " is not the WKT of points, lines or closed polygons, as ST_AsText writes it");
    }

    /** The CRS of the cells that were read, or null if nothing named one. */
    @Nullable
    Crs crs() {
        if (codes.size() > 1) {
            throw guard.error("the table mixes the EPSG codes " + InputException.excerpts(codes)
                    + ". Bring all into one coordinate system.");
        }
        return codes.isEmpty() ? null : Crs.named("EPSG:" + codes.iterator().next(), guard);
    }
}
