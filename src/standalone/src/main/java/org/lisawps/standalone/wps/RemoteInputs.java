package org.lisawps.standalone.wps;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Objects;
import org.lisawps.core.InputException;
import org.lisawps.formats.FeatureReader;
import org.lisawps.formats.FeatureTable;
import org.lisawps.standalone.ows.OwsException;
import org.lisawps.standalone.wps.ExecuteRequest.Reference;

/**
 * Fetches inputs that are given by URL, but only from under addresses that the operator has allowed. Otherwise any
 * caller could make the server read its own network. Redirects are not followed, for the same reason.
 */
public record RemoteInputs(List<URI> allowed) {
    private static final int TIMEOUT_MILLIS = 60_000;

    FeatureTable read(Reference reference) {
        String shown = InputException.excerpt(reference.href());
        URI uri = permitted(reference, shown);
        try {
            HttpURLConnection connection = (HttpURLConnection) uri.toURL().openConnection();
            connection.setInstanceFollowRedirects(false);
            connection.setConnectTimeout(TIMEOUT_MILLIS);
            connection.setReadTimeout(TIMEOUT_MILLIS);
            try {
                if (connection.getResponseCode() != HttpURLConnection.HTTP_OK) {
                    throw OwsException.invalid(
                            reference.name(),
                            shown + " answered with HTTP " + connection.getResponseCode()
                                    + ". Give the final address of the data.");
                }
                try (InputStream in = connection.getInputStream()) {
                    return FeatureReader.read(in, reference.name());
                }
            } finally {
                connection.disconnect();
            }
        } catch (IOException e) {
            throw OwsException.invalid(
                    reference.name(),
                    shown + " could not be fetched (" + e.getMessage()
                            + "). Check the address, or send the data inline.");
        }
    }

    private URI permitted(Reference reference, String shown) {
        if (reference.body().isPresent()) {
            throw OwsException.invalid(
                    reference.name(), "other servers are asked by GET only. Put the request in the URL.");
        }
        try {
            URI uri = new URI(reference.href());
            if (allowed.stream().anyMatch(prefix -> isUnder(uri, prefix))) {
                return uri;
            }
        } catch (URISyntaxException e) {
            throw OwsException.invalid(
                    reference.name(), shown + " is not a URL. Percent-encode its spaces and other signs.");
        }
        throw OwsException.invalid(
                reference.name(),
                "this server may not fetch " + shown + ". Send the data inline, or start the server with --allow-url.");
    }

    private static boolean isUnder(URI uri, URI prefix) {
        String path = Objects.requireNonNullElse(uri.getPath(), "");
        String folder = prefix.getPath().endsWith("/") ? prefix.getPath() : prefix.getPath() + "/";
        return prefix.getScheme().equalsIgnoreCase(uri.getScheme())
                && prefix.getRawAuthority().equalsIgnoreCase(uri.getRawAuthority())
                && !path.contains("..")
                && (path + "/").startsWith(folder);
    }
}
