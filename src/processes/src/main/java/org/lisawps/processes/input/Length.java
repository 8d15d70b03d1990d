package org.lisawps.processes.input;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geotools.api.data.Parameter;
import org.jspecify.annotations.Nullable;
import org.lisawps.core.InputException;
import org.lisawps.core.weights.WeightsOptions;
import org.lisawps.formats.Crs;

/** Reads a length such as {@code 500} or {@code 5 km} into the unit that distances are measured in. */
public final class Length {
    private static final Pattern WITH_UNIT = Pattern.compile("(.*[\\d.])\\h*(\\p{Alpha}+)");

    private Length() {}

    /** In the unit of the coordinates, or in metres on lon/lat. */
    public static Optional<Double> find(Arguments arguments, Parameter<String> input, @Nullable Crs crs) {
        return arguments.find(input).map(text -> WeightsOptions.length(input.key, read(input.key, text, crs)));
    }

    private static double read(String input, String text, @Nullable Crs crs) {
        Matcher withUnit = WITH_UNIT.matcher(text);
        if (!withUnit.matches()) {
            return Literals.decimal(input, text);
        }
        double metres = Literals.decimal(input, withUnit.group(1)) * metresIn(input, withUnit.group(2));
        Double unit = metresPerUnit(crs);
        if (unit == null) {
            throw new InputException(
                    input,
                    InputException.excerpt(text)
                            + " has a unit, but the unit of the coordinates is unknown. Give a plain"
                            + " number in that unit, or name the coordinate system in crs.");
        }
        return metres / unit;
    }

    /** How a report names the unit that plain numbers are in. */
    public static String unitName(@Nullable Crs crs) {
        Double unit = metresPerUnit(crs);
        if (unit == null) {
            return "coordinate units";
        }
        return unit == 1 ? "metres" : Math.abs(unit - 0.3048) < 1e-5 ? "feet" : "units of " + unit + " metres";
    }

    private static @Nullable Double metresPerUnit(@Nullable Crs crs) {
        if (crs == null) {
            return null;
        }
        return crs.isGeographic() ? Double.valueOf(1) : crs.metresPerUnit();
    }

    private static double metresIn(String input, String unit) {
        return switch (unit.toLowerCase(Locale.ROOT)) {
            case "mm" -> 0.001;
            case "cm" -> 0.01;
            case "m", "metre", "metres", "meter", "meters" -> 1;
            case "km", "kilometre", "kilometres", "kilometer", "kilometers" -> 1000;
            case "ft", "foot", "feet" -> 0.3048;
            case "yd", "yard", "yards" -> 0.9144;
            case "mi", "mile", "miles" -> 1609.344;
            default ->
                throw new InputException(
                        input,
                        InputException.excerpt(unit) + " is not a unit of length. Use mm, cm, m, km, ft, yd or mi.");
        };
    }
}
