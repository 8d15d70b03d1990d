package org.lisawps.geoserver.wps;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.geoserver.wps.ppio.CDataPPIO;
import org.geoserver.wps.ppio.PPIOFactory;
import org.geoserver.wps.ppio.ProcessParameterIO;
import org.geotools.api.data.Parameter;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.lisawps.core.InputException;
import org.lisawps.formats.FeatureReader;
import org.lisawps.formats.geotools.TableCollection;
import org.lisawps.processes.input.Inputs;
import org.lisawps.processes.output.Format;
import org.lisawps.processes.output.Outputs;

/**
 * Our readers and writers in place of GeoServer's, which retype numbers, ignore the CRS and round coordinates. Each is
 * scoped to one parameter's name and type, so other processes keep their formats.
 */
public final class Codecs implements PPIOFactory {
    private final List<ProcessParameterIO> codecs = new ArrayList<>();

    public Codecs() {
        // GeoServer offers this one to every process that takes features as well, after its own. One MIME type that it
        // lacks is harmless there, and enough here: any other falls back to it.
        codecs.add(new Codec(
                Inputs.OBSERVATIONS, Format.of(Inputs.OBSERVATIONS.type).get(0)));
        // The same goes for this one, so it takes the older name of the format, lest those processes list one type
        // twice.
        Format json = Format.of(Inputs.AREAS.type).get(0);
        codecs.add(new Codec(
                Inputs.AREAS, new Format(json.type(), "application/vnd.geo+json", json.extension(), json.encoder())));
        for (Parameter<?> parameter : List.of(Outputs.RESULT, Outputs.REPORT, Outputs.STYLE, Outputs.WEIGHTS_TEXT)) {
            Format.of(parameter.type).forEach(format -> codecs.add(new Codec(parameter, format)));
        }
    }

    @Override
    public List<ProcessParameterIO> getProcessParameterIO() {
        return List.copyOf(codecs);
    }

    /** As character data, a document inside a response is text that any client can read, not base64. */
    private static final class Codec extends CDataPPIO {
        private final Format format;

        Codec(Parameter<?> parameter, Format format) {
            super(parameter.type, parameter.type, format.mimeType());
            this.identifer = parameter.key;
            this.format = format;
        }

        /** GeoServer passes text, or the parsed answer of its own WFS. */
        @Override
        public Object decode(Object input) throws IOException {
            if (input instanceof String text) {
                return decode(text);
            }
            List<?> layers = input instanceof net.opengis.wfs.FeatureCollectionType old
                    ? old.getFeature()
                    : input instanceof net.opengis.wfs20.FeatureCollectionType current
                            ? current.getMember()
                            : List.of();
            if (layers.size() == 1 && layers.get(0) instanceof SimpleFeatureCollection features) {
                return features;
            }
            throw WpsExecution.refusal(
                    new InputException(
                            identifer,
                            "the reference does not give one layer of simple features. Ask for one vector layer, in one query."));
        }

        @Override
        public Object decode(String input) throws IOException {
            return decode(new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)));
        }

        @Override
        public Object decode(InputStream input) throws IOException {
            try {
                return new TableCollection(FeatureReader.read(input, identifer));
            } catch (InputException e) {
                throw WpsExecution.refusal(e);
            }
        }

        @Override
        public void encode(Object value, OutputStream out) throws IOException {
            format.encoder().write(value, out);
        }

        @Override
        public String getFileExtension() {
            return format.extension();
        }
    }
}
