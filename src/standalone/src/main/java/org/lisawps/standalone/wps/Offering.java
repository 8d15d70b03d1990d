package org.lisawps.standalone.wps;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.geotools.api.data.Parameter;
import org.geotools.api.feature.type.Name;
import org.geotools.process.ProcessFactory;
import org.lisawps.processes.input.Arguments;
import org.lisawps.processes.output.Format;
import org.lisawps.standalone.ows.OwsException;
import org.lisawps.standalone.ows.XmlWriter;

/** One process of a factory, as WPS speaks of it. */
public record Offering(ProcessFactory factory, Name name) {
    private static final String INVALID = "InvalidParameterValue";

    public static List<Offering> all(ProcessFactory factory) {
        return factory.getNames().stream()
                .map(name -> new Offering(factory, name))
                .toList();
    }

    public static Offering find(ProcessFactory factory, String identifier) {
        return all(factory).stream()
                .filter(offering -> offering.identifier().equals(identifier))
                .findFirst()
                .orElseThrow(() -> OwsException.notOneOf(
                        INVALID,
                        "identifier",
                        identifier,
                        all(factory).stream().map(Offering::identifier).toList()));
    }

    public String identifier() {
        return name.getNamespaceURI() + ":" + name.getLocalPart();
    }

    public String title() {
        return factory.getTitle(name).toString();
    }

    public String description() {
        return factory.getDescription(name).toString();
    }

    public Map<String, Parameter<?>> inputs() {
        return factory.getParameterInfo(name);
    }

    public Map<String, Parameter<?>> outputs() {
        return factory.getResultInfo(name, null);
    }

    /** Refuses an input that the process lacks, or that comes twice. */
    public void checkInputs(List<String> names) {
        Set<String> seen = new HashSet<>();
        for (String input : names) {
            if (!inputs().containsKey(input)) {
                throw Arguments.unknown(input, List.copyOf(inputs().values()));
            }
            if (!seen.add(input)) {
                throw Arguments.repeated(input);
            }
        }
    }

    /** The outputs to produce, each in its format. Settled before the run, so that a mistake here publishes nothing. */
    List<Delivery> deliveries(List<ExecuteRequest.Output> asked) {
        if (asked.isEmpty()) {
            return outputs().values().stream()
                    .map(output -> new Delivery(output, Format.of(output.type).get(0), false))
                    .toList();
        }
        return asked.stream().map(this::delivery).toList();
    }

    private Delivery delivery(ExecuteRequest.Output asked) {
        Parameter<?> output = outputs().get(asked.name());
        if (output == null) {
            throw OwsException.notOneOf(
                    INVALID, "output", asked.name(), outputs().keySet());
        }
        List<Format> formats = Format.of(output.type);
        // A plus sign that was not encoded arrives as a space.
        String mimeType = asked.mimeType().orElse(formats.get(0).mimeType()).replace(' ', '+');
        Format format = formats.stream()
                .filter(offered -> offered.mimeType().equalsIgnoreCase(mimeType))
                .findFirst()
                .orElseThrow(() -> OwsException.notOneOf(
                        INVALID,
                        output.key,
                        mimeType,
                        formats.stream().map(Format::mimeType).toList()));
        return new Delivery(output, format, asked.asReference());
    }

    /** Starts an element with the process's version, identifier, title and abstract. */
    XmlWriter open(XmlWriter xml, String element, boolean described) {
        String supported = described ? "true" : null;
        return xml.open(
                        element,
                        "wps:processVersion",
                        factory.getVersion(name),
                        "statusSupported",
                        supported,
                        "storeSupported",
                        supported)
                .leaf("ows:Identifier", identifier())
                .leaf("ows:Title", title())
                .leaf("ows:Abstract", description());
    }

    record Delivery(Parameter<?> output, Format format, boolean asReference) {
        String fileName() {
            return output.key + "." + format.extension();
        }
    }
}
