package org.lisawps.standalone;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.lisawps.formats.gml.XmlWriter;
import org.lisawps.formats.store.ResultHeader;
import org.lisawps.processes.LisaProcessFactory;
import org.lisawps.processes.Offering;
import org.lisawps.processes.publish.LayerLinks;
import org.lisawps.standalone.layers.LayerStore;
import org.lisawps.standalone.layers.PublishedLayer;
import org.lisawps.standalone.ows.OwsResponse;

/** The page at the root: the addresses to give a client, the processes, and each layer with its map. */
record HomePage(LayerStore store) {
    private static final String CSS = """
            body { font: 16px/1.5 system-ui, sans-serif; max-width: 60rem; margin: 2rem auto; padding: 0 1rem }
            th { text-align: left; padding-right: 1rem } dd { margin-bottom: .5rem }
            img { vertical-align: middle; max-width: min(100%, 32rem); max-height: 28rem; margin-right: 1.5rem }
            pre { white-space: pre-wrap }
            """;

    OwsResponse at(String baseUrl) throws IOException {
        List<PublishedLayer> layers = store.all();
        return OwsResponse.html(html -> {
            html.open("html", "lang", "en").open("head").leaf("title", "lisa-wps");
            html.empty("meta", "name", "viewport", "content", "width=device-width")
                    .open("style")
                    .raw(CSS)
                    .close("head");
            html.open("body").leaf("h1", "lisa-wps");
            html.leaf(
                            "p",
                            "Hot spot, cluster and outlier analysis. Give these addresses to QGIS, OWSLib or another client.")
                    .open("table");
            for (String service : List.of("WPS", "WMS", "WFS")) {
                String url = baseUrl + "/" + service.toLowerCase(Locale.ROOT);
                html.open("tr")
                        .leaf("th", service)
                        .open("td")
                        .leaf("a", url, "href", url + "?service=" + service + "&request=GetCapabilities")
                        .close("tr");
            }
            html.close().leaf("h2", "Processes").open("dl");
            for (Offering offering : Offering.all(new LisaProcessFactory(store.publisher(baseUrl, false)))) {
                String url =
                        "wps?service=WPS&version=1.0.0&request=DescribeProcess&identifier=" + offering.identifier();
                html.open("dt")
                        .leaf("a", offering.identifier(), "href", url)
                        .close()
                        .leaf("dd", offering.description());
            }
            html.close().leaf("h2", "Published layers");
            if (layers.isEmpty()) {
                html.leaf("p", "None yet. Run a process with a layer name in its publish input.");
            }
            layers.forEach(layer -> layer(html, layer, baseUrl));
        });
    }

    private void layer(XmlWriter html, PublishedLayer layer, String baseUrl) {
        ResultHeader header = layer.header();
        Map<String, String> links =
                LayerLinks.of(layer.name(), header.crs(), header.bounds(), store.publisher(baseUrl, false));
        html.leaf("h3", layer.name().toString())
                .leaf("p", header.info().description())
                .open("p");
        html.empty(
                "img", "src", links.get("wms"), "alt", "Map: " + header.info().title(), "loading", "lazy");
        html.empty("img", "src", links.get("legend"), "alt", "Legend").close();
        html.open("p")
                .leaf("a", "Features as GeoJSON", "href", links.get("wfs"))
                .close();
        html.open("details")
                .leaf("summary", "Report")
                .leaf("pre", header.info().report())
                .close();
    }
}
