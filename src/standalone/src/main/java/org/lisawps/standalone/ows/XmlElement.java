package org.lisawps.standalone.ows;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** An element of a parsed document, addressed by local names, so that one reader serves every version's namespace. */
public record XmlElement(Element element) {
    public static XmlElement parse(InputStream in, String locator) throws IOException {
        return parse(new InputSource(in), locator);
    }

    public static XmlElement parse(String text, String locator) throws IOException {
        return parse(new InputSource(new StringReader(text)), locator);
    }

    /** Refuses a DOCTYPE, so a document can neither fetch nor expand anything. */
    private static XmlElement parse(InputSource source, String locator) throws IOException {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.setFeature("http://apache.org/xml/features/dom/defer-node-expansion", false);
            factory.setAttribute("jdk.xml.maxElementDepth", "100");
            // Escaped GeoJSON holds millions of predefined entities, which these limits would count.
            factory.setAttribute("jdk.xml.totalEntitySizeLimit", "0");
            factory.setAttribute("jdk.xml.maxGeneralEntitySizeLimit", "0");
            DocumentBuilder builder = factory.newDocumentBuilder();
            builder.setErrorHandler(new DefaultHandler());
            return new XmlElement(builder.parse(source).getDocumentElement());
        } catch (SAXParseException e) {
            throw OwsException.invalid(
                    locator,
                    "the XML cannot be read at line " + e.getLineNumber() + ", column " + e.getColumnNumber() + ": "
                            + e.getMessage() + " Correct it, and put any inline data in a CDATA section.");
        } catch (SAXException | ParserConfigurationException e) {
            throw new IOException(e);
        }
    }

    public String name() {
        return element.getLocalName();
    }

    /** All text inside, untrimmed. */
    public String text() {
        return element.getTextContent();
    }

    public Optional<String> attribute(String name) {
        NamedNodeMap attributes = element.getAttributes();
        for (int i = 0; i < attributes.getLength(); i++) {
            if (name.equals(attributes.item(i).getLocalName())) {
                return Optional.of(attributes.item(i).getNodeValue().strip()).filter(value -> !value.isEmpty());
            }
        }
        return Optional.empty();
    }

    public List<XmlElement> children() {
        List<XmlElement> children = new ArrayList<>();
        for (Node node = element.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element child) {
                children.add(new XmlElement(child));
            }
        }
        return children;
    }

    /** Every element at the end of a path of child names. */
    public List<XmlElement> all(String... path) {
        List<XmlElement> found = List.of(this);
        for (String step : path) {
            found = found.stream()
                    .flatMap(parent -> parent.children().stream())
                    .filter(child -> child.name().equals(step))
                    .toList();
        }
        return found;
    }

    public Optional<XmlElement> first(String... path) {
        return all(path).stream().findFirst();
    }

    /** The trimmed text of a child that must be there. */
    public String require(String child) {
        return first(child)
                .orElseThrow(() -> OwsException.missing(child))
                .text()
                .strip();
    }
}
