package org.lisawps.acceptance;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.StringReader;
import java.net.URI;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import org.w3c.dom.ls.DOMImplementationLS;
import org.w3c.dom.ls.LSInput;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Validates against the OGC's schemas, from a jar. Only an application schema comes from the server under test. */
final class Schemas {
    static final String OGC = "http://schemas.opengis.net/";
    static final String WPS = "http://www.opengis.net/wps/1.0.0 " + OGC + "wps/1.0.0/wpsAll.xsd";
    static final String SLD = "http://www.opengis.net/sld " + OGC + "sld/1.0.0/StyledLayerDescriptor.xsd";

    private static final Map<String, Schema> CACHE = new ConcurrentHashMap<>();

    private Schemas() {}

    /** The locations are namespaces and URLs in turn, as in {@code xsi:schemaLocation}. */
    static void validate(Answer answer, String locations) {
        try {
            CACHE.computeIfAbsent(locations, Schemas::load)
                    .newValidator()
                    .validate(new StreamSource(new ByteArrayInputStream(answer.bytes())));
        } catch (Exception e) {
            throw new AssertionError(
                    e + " in "
                            + answer.text()
                                    .substring(0, Math.min(2000, answer.text().length())),
                    e);
        }
    }

    static void validateByDtd(Answer answer) throws Exception {
        DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
        factory.setValidating(true);
        DocumentBuilder builder = factory.newDocumentBuilder();
        builder.setEntityResolver((publicId, url) -> new InputSource(open(official(url))));
        builder.setErrorHandler(new DefaultHandler() {
            @Override
            public void error(SAXParseException e) throws SAXException {
                throw e;
            }
        });
        builder.parse(new ByteArrayInputStream(answer.bytes()));
    }

    private static Schema load(String locations) {
        String[] words = locations.strip().split("\\s+");
        StringBuilder imports = new StringBuilder("<schema xmlns='http://www.w3.org/2001/XMLSchema'>");
        for (int i = 0; i < words.length; i += 2) {
            imports.append(
                    "<import namespace='" + words[i] + "' schemaLocation='" + Execute.escaped(words[i + 1]) + "'/>");
        }
        try {
            DOMImplementationLS dom = (DOMImplementationLS) DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .getDOMImplementation();
            SchemaFactory factory = SchemaFactory.newDefaultInstance();
            factory.setResourceResolver((type, namespace, publicId, location, base) -> {
                if (location == null) {
                    return null;
                }
                String url = official(
                        base == null
                                ? location
                                : URI.create(base).resolve(location).toString());
                LSInput input = dom.createLSInput();
                input.setSystemId(url);
                input.setByteStream(open(url));
                return input;
            });
            return factory.newSchema(new StreamSource(new StringReader(imports + "</schema>")));
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }

    /** GeoServer points to copies of its own. */
    private static String official(String url) {
        return url.replace(Host.URL + "/schemas/", OGC);
    }

    private static InputStream open(String url) {
        if (url.startsWith(Host.URL + "/")) {
            return new ByteArrayInputStream(Host.get(url).bytes());
        }
        String resource = url.replace(OGC, "/ogc/").replace("http://www.w3.org/", "/w3c/");
        return Objects.requireNonNull(Schemas.class.getResourceAsStream(resource), url);
    }
}
