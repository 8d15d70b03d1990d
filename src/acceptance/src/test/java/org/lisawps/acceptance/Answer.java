package org.lisawps.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.w3c.dom.NodeList;

/** An HTTP response. */
record Answer(int status, String type, byte[] bytes) {
    static JsonNode json(String text) {
        try {
            return new ObjectMapper().readTree(text);
        } catch (IOException e) {
            throw new UncheckedIOException(text.substring(0, Math.min(text.length(), 2000)), e);
        }
    }

    String text() {
        return new String(bytes, StandardCharsets.UTF_8);
    }

    JsonNode json() {
        return json(text());
    }

    List<Double> numbers(String property) {
        return json().findValues(property).stream().map(JsonNode::doubleValue).toList();
    }

    BufferedImage image() throws IOException {
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(bytes));
        assertThat(image).as(this::text).isNotNull();
        return image;
    }

    /** The texts at an XPath that is written without prefixes. */
    List<String> all(String path) {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
            factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
            String local = path.replaceAll("(?<=[/\\[@])([A-Za-z_]\\w*)", "*[local-name()='$1']");
            NodeList nodes = (NodeList) XPathFactory.newDefaultInstance()
                    .newXPath()
                    .evaluate(
                            local,
                            factory.newDocumentBuilder().parse(new ByteArrayInputStream(bytes)),
                            XPathConstants.NODESET);
            return IntStream.range(0, nodes.getLength())
                    .mapToObj(i -> nodes.item(i).getTextContent())
                    .toList();
        } catch (Exception e) {
            throw new IllegalStateException(text().substring(0, Math.min(text().length(), 2000)), e);
        }
    }

    String one(String path) {
        assertThat(all(path)).as(() -> path + " in " + text()).hasSize(1);
        return all(path).get(0);
    }

    /** Asserts a valid exception report, alone or in a response document, that names an input and gives advice. */
    void assertRefusal(String input, String advice) {
        assertThat(one("//Exception/@locator")).as(this::text).isEqualTo(input);
        assertThat(one("//ExceptionText")).contains(input + ": ", advice).doesNotContain("Exception", "\tat ", "&");
        Schemas.validate(this, Schemas.WPS);
    }
}
