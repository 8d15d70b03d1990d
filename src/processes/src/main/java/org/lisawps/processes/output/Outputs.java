package org.lisawps.processes.output;

import org.geotools.api.data.Parameter;
import org.lisawps.formats.geotools.TableCollection;
import org.lisawps.processes.input.Inputs;

/** The outputs that processes share, each declared once. */
public final class Outputs {
    public static final Parameter<TableCollection> RESULT = Inputs.required(
            "result",
            TableCollection.class,
            "Analysed layer",
            "Every feature of the input, unchanged, with its class in lisa_class and its statistics in other lisa_ columns.");

    public static final Parameter<Report> REPORT = Inputs.required(
            "report",
            Report.class,
            "Report",
            "The settings that repeat the run, the number of features in each class, warnings, and the addresses of a"
                    + " published layer.");

    public static final Parameter<StyleSheet> STYLE = Inputs.required(
            "style",
            StyleSheet.class,
            "Style",
            "An SLD that colours the analysed layer by class, for QGIS or GeoServer.");

    private Outputs() {}
}
