package org.lisawps.processes.publish;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.lisawps.core.Monitor;
import org.lisawps.formats.FeatureTable;
import org.lisawps.formats.store.ResultInfo;
import org.lisawps.formats.store.StorableTable;
import org.lisawps.processes.input.Arguments;
import org.lisawps.processes.input.Inputs;
import org.lisawps.processes.output.Report;
import org.lisawps.processes.output.StyleSheet;
import org.locationtech.jts.geom.Envelope;

/** A request to publish, from the checks before the computation to the addresses in the report. */
public final class Publication {
    private static final int PREVIEW_PIXELS = 768;

    private final LayerPublisher publisher;
    private final LayerName name;
    private final boolean overwrite;

    private Publication(LayerPublisher publisher, LayerName name, boolean overwrite) {
        this.publisher = publisher;
        this.name = name;
        this.overwrite = overwrite;
    }

    /** Empty if nothing is to be published; fails if the host would refuse. */
    public static Optional<Publication> requested(Arguments arguments, LayerPublisher publisher) throws IOException {
        Optional<String> text = arguments.find(Inputs.PUBLISH);
        if (text.isEmpty()) {
            return Optional.empty();
        }
        LayerName name = LayerName.parse(text.get(), Inputs.PUBLISH.key);
        publisher.check(name, arguments.get(Inputs.OVERWRITE));
        return Optional.of(new Publication(publisher, name, arguments.get(Inputs.OVERWRITE)));
    }

    /** The stored report has no addresses, since those change when a server moves. */
    public void publish(
            FeatureTable result,
            String title,
            String description,
            List<StyleSheet> styles,
            Report report,
            Monitor monitor)
            throws IOException {
        StorableTable table = StorableTable.of(result);
        report.warn(table.features().warnings());
        List<String> styleNames = styles.stream().map(StyleSheet::name).toList();
        ResultInfo info = new ResultInfo(name.name() + ": " + title, description, styleNames, report.json());
        Map<String, String> links = links(table);
        publisher.publish(name, overwrite, table, info, monitor);
        report.put("layer", links);
    }

    private Map<String, String> links(StorableTable table) {
        Envelope box = table.features().bounds();
        double margin = box.maxExtent() > 0 ? box.maxExtent() / 40 : 1e-3;
        box.expandBy(
                Math.max(margin, (box.getHeight() / 4 - box.getWidth()) / 2),
                Math.max(margin, (box.getWidth() / 4 - box.getHeight()) / 2));
        double scale = PREVIEW_PIXELS / box.maxExtent();
        String bbox = DoubleStream.of(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY())
                .mapToObj(ordinate ->
                        BigDecimal.valueOf(ordinate).stripTrailingZeros().toPlainString())
                .collect(Collectors.joining(","));
        Map<String, String> links = new LinkedHashMap<>();
        links.put("name", name.toString());
        links.put(
                "wms",
                url(
                        "wms",
                        "service=WMS version=1.1.1 request=GetMap layers=" + name + " styles= srs=EPSG:" + table.epsg()
                                + " bbox=" + bbox + " width=" + Math.round(box.getWidth() * scale) + " height="
                                + Math.round(box.getHeight() * scale) + " format=image/png"));
        links.put(
                "wfs",
                url(
                        "wfs",
                        "service=WFS version=2.0.0 request=GetFeature typeNames=" + name
                                + " outputFormat=application/json"));
        links.put(
                "legend",
                url("wms", "service=WMS version=1.1.1 request=GetLegendGraphic layer=" + name + " format=image/png"));
        return links;
    }

    /** No part of these queries can hold a space. */
    private String url(String service, String spacedQuery) {
        Map<String, String> query = new LinkedHashMap<>();
        for (String pair : spacedQuery.split(" ", -1)) {
            query.put(pair.substring(0, pair.indexOf('=')), pair.substring(pair.indexOf('=') + 1));
        }
        return publisher.url(service, query);
    }
}
