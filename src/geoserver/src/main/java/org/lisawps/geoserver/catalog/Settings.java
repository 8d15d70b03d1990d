package org.lisawps.geoserver.catalog;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import org.geoserver.platform.resource.Resource;
import org.lisawps.core.InputException;
import org.lisawps.processes.ServerSettings;

/**
 * The settings file of GeoServer's data directory, which is read at each use.
 *
 * @param stores the PostGIS store's name, by workspace
 */
public record Settings(Map<String, String> stores) {
    private static final String FILE = ServerSettings.FILE;
    private static final String STORES = ServerSettings.STORES;

    public static ServerSettings file() throws IOException {
        Resource file = CatalogPublisher.catalog().getResourceLoader().get(FILE);
        try (InputStream in = file.getType() == Resource.Type.UNDEFINED ? InputStream.nullInputStream() : file.in()) {
            return ServerSettings.parse(in.readAllBytes());
        }
    }

    static Settings of(ServerSettings file) {
        Map<String, String> stores = new HashMap<>();
        for (String entry : file.stores().split(",", -1)) {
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
