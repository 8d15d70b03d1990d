package org.lisawps.standalone.page;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import org.apache.commons.io.FilenameUtils;
import org.lisawps.standalone.ows.OwsResponse;

/** The files of the page, its map library and the samples. Nothing else in the jar has a path. */
public final class PageFiles {
    /** The page runs its own files alone, talks to this server alone, and cannot be put in a frame. */
    public static final String POLICY =
            "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' blob: data:;"
                    + " connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    private static final Map<String, String> TYPES = Map.of(
            "html", "text/html; charset=UTF-8",
            "js", "text/javascript; charset=UTF-8",
            "css", "text/css; charset=UTF-8",
            "svg", "image/svg+xml",
            "geojson", "application/geo+json");

    private final Map<String, String> fixed;

    public PageFiles() throws IOException {
        Properties webJar = new Properties();
        try (InputStream in =
                PageFiles.class.getResourceAsStream("/META-INF/maven/org.webjars.npm/leaflet/pom.properties")) {
            webJar.load(Objects.requireNonNull(in));
        }
        String leaflet = "/META-INF/resources/webjars/leaflet/" + webJar.getProperty("version") + "/dist/";
        fixed = Map.of(
                "", "index.html",
                "page/leaflet.js", leaflet + "leaflet-src.esm.js",
                "page/leaflet.css", leaflet + "leaflet.css");
    }

    /** Takes a path without its first slash. */
    public Optional<OwsResponse> find(String path) {
        return resource(path).map(PageFiles.class::getResource).map(PageFiles::response);
    }

    private Optional<String> resource(String path) {
        if (fixed.containsKey(path)) {
            return Optional.ofNullable(fixed.get(path));
        }
        if (path.matches("samples/[a-z-]+\\.geojson")) {
            return Optional.of("/org/lisawps/samples/" + FilenameUtils.getBaseName(path) + "/data.geojson");
        }
        return path.matches("page/[a-z-]+\\.(js|css|svg)")
                ? Optional.of(FilenameUtils.getName(path))
                : Optional.empty();
    }

    private static OwsResponse response(URL file) {
        return OwsResponse.of(Objects.requireNonNull(TYPES.get(FilenameUtils.getExtension(file.getPath()))), out -> {
            try (InputStream in = file.openStream()) {
                in.transferTo(out);
            }
        });
    }
}
