package org.lisawps.formats.geojson;

/** A fault inside one feature. The reader adds which feature it was. */
final class Malformed extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Malformed(String fault) {
        super(fault);
    }
}
