package org.lisawps.formats;

import com.fasterxml.jackson.databind.ObjectMapper;

/** JSON as trees and objects. The mapper takes a fifth of a second to load, so a usual run keeps to {@link JsonStreams}. */
public final class Json {
    public static final ObjectMapper MAPPER = new ObjectMapper(JsonStreams.FACTORY.copy());

    private Json() {}
}
