package org.lisawps.formats;

/** A list or an object that was an attribute's value, kept as compact JSON. */
public record JsonText(String json) {
    @Override
    public String toString() {
        return json;
    }
}
