/**
 * Turns the name or the WKT of a coordinate system into a code and a definition that puts points where PROJ does. The
 * rest of the project uses it through {@code Crs}.
 *
 * <p>Start at {@link org.lisawps.formats.crs.KnownSystem}. WKT becomes a {@code Description}, and {@code
 * Identification} looks for the system of the {@code Catalog} that gives the same coordinates. {@code Placement} picks
 * a definition for a code, {@code Definitions} makes one for GeoTools, and {@code EsriWkt} writes a .prj.
 * {@code PreparedSystems} has the answers of all that for the usual systems, so that most runs load none of it.
 */
@NullMarked
package org.lisawps.formats.crs;

import org.jspecify.annotations.NullMarked;
