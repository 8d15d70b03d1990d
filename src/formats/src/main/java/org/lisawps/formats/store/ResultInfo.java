package org.lisawps.formats.store;

import java.util.List;

/**
 * What is stored beside a result's features.
 *
 * @param styles the names of the styles that fit it, the default first
 * @param report the JSON report of the run
 */
public record ResultInfo(String title, String description, List<String> styles, String report) {
    public ResultInfo {
        styles = List.copyOf(styles);
    }
}
