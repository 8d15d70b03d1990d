package org.lisawps.geoserver.catalog;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.TreeSet;
import org.geoserver.catalog.Catalog;
import org.geoserver.platform.resource.Resource;
import org.lisawps.core.InputException;

/**
 * The settings file of the data directory, which {@code config/lisa-wps.properties} documents. It is read at each use.
 * A mistake in it stops publishing, since falling back to files would leave a cluster's nodes with different layers.
 *
 * @param stores the PostGIS store's name, by workspace
 */
record Settings(Map<String, String> stores) {
    static final String FILE = "lisa-wps.properties";

    private static final String STORES = "postgis.stores";

    static Settings read(Catalog catalog) throws IOException {
        Resource file = catalog.getResourceLoader().get(FILE);
        if (file.getType() == Resource.Type.UNDEFINED) {
            return new Settings(Map.of());
        }
        try (InputStream in = file.in()) {
            return parse(in.readAllBytes());
        }
    }

    static Settings parse(byte[] bytes) throws IOException {
        boolean wide = bytes.length > 1 && Math.min(bytes[0], bytes[1]) == -2 && Math.max(bytes[0], bytes[1]) == -1;
        String text = new String(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
        Properties properties = new Properties() {
            private static final long serialVersionUID = 1L;

            @Override
            public synchronized Object put(Object key, Object value) {
                if (!key.equals(STORES)) {
                    throw mistake(
                            "has the unknown setting " + InputException.excerpt(key) + ". The only one is " + STORES);
                }
                if (!getProperty(STORES, "").isBlank()) {
                    throw mistake("sets " + STORES + " twice. List all stores on one line");
                }
                return super.put(key, value);
            }
        };
        properties.load(new StringReader(text.replace("\uFEFF", "")));
        Map<String, String> stores = new HashMap<>();
        for (String entry : properties.getProperty(STORES, "").split(",", -1)) {
            String[] parts =
                    Arrays.stream(entry.split(":", 2)).map(String::strip).toArray(String[]::new);
            if (!entry.isBlank() && (parts.length != 2 || stores.put(parts[0], parts[1]) != null)) {
                throw mistake("has " + InputException.excerpt(entry.strip()) + " in " + STORES
                        + ". Write workspace:store, once for each workspace");
            }
        }
        return new Settings(stores);
    }

    /** The PostGIS store for a workspace's results; empty if results go to files. */
    Optional<String> storeFor(String workspace) {
        if (!stores.isEmpty() && !stores.containsKey(workspace)) {
            throw new InputException(
                    "publish",
                    "this server keeps results in PostGIS, and has no store for the workspace " + workspace
                            + ". Publish in " + String.join(" or ", new TreeSet<>(stores.keySet()))
                            + ", or have one added to " + FILE + ".");
        }
        return Optional.ofNullable(stores.get(workspace));
    }

    static InputException mistake(String what) {
        return new InputException(
                "publish",
                "nothing can be published until an administrator corrects " + FILE + ", which " + what + ".");
    }
}
