package org.lisawps.core;

/**
 * Something that the analyst should know before she relies on a result.
 *
 * @param code a stable kebab-case name, listed in the manual
 * @param message what happened and what to do about it
 */
public record Warning(String code, String message) {

    /** A count with its noun, for messages: "1 feature", "2 features". */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
