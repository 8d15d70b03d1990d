package org.lisawps.formats.crs;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A system whose facts were found in {@link PreparedSystems}. Its definition is made only if something asks for it.
 */
final class PreparedSystem implements SystemFacts {
    private final String text;
    private final String[] cells;
    private @Nullable KnownSystem defined;

    /** Takes the code or the WKT that named the system, and the line that {@link #line} wrote for it. */
    PreparedSystem(String text, String line) {
        this.text = text;
        this.cells = line.split("\t", -1);
    }

    /** The facts of a system that has a code, with tabs between them. */
    static String line(SystemFacts system) {
        return String.join(
                "\t",
                system.code(),
                system.name(),
                system.standing().name(),
                system.coordinates().name(),
                Objects.toString(system.metresPerUnit(), ""),
                system.wkt());
    }

    @Override
    public String code() {
        return cells[0];
    }

    @Override
    public String name() {
        return cells[1];
    }

    @Override
    public KnownSystem.Standing standing() {
        return KnownSystem.Standing.valueOf(cells[2]);
    }

    @Override
    public Coordinates coordinates() {
        return Coordinates.valueOf(cells[3]);
    }

    @Override
    public @Nullable Double metresPerUnit() {
        return cells[4].isEmpty() ? null : Double.valueOf(cells[4]);
    }

    @Override
    public String wkt() {
        return cells[5];
    }

    @Override
    public String esriWkt() {
        if (EsriWkt.isEsri(text)) {
            return text;
        }
        String prepared = text.contains("[")
                ? null
                : PreparedSystems.value(
                        PreparedSystems.prjKey(CrsNames.code(text).orElse("")));
        return prepared != null ? prepared : defined().esriWkt();
    }

    @Override
    public synchronized KnownSystem defined() {
        if (defined == null) {
            defined = KnownSystem.read(text).orElseThrow();
        }
        return defined;
    }
}
