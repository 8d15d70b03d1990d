package org.lisawps.standalone;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.io.input.BoundedInputStream;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.lisawps.standalone.ows.Kvp;
import org.lisawps.standalone.ows.OwsException;
import org.lisawps.standalone.ows.OwsRequest;
import org.lisawps.standalone.ows.OwsResponse;
import org.lisawps.standalone.ows.OwsService;
import org.lisawps.standalone.ows.XmlElement;

/** Takes an HTTP request to its service, and every failure to an exception report. */
final class OwsHandler extends Handler.Abstract {
    /** A request is held several times over while it is parsed. */
    private static final long MOST_BYTES =
            Math.min(1L << 30, Runtime.getRuntime().maxMemory() / 8);

    private final Map<String, OwsService> services;
    private final HomePage home;
    private final boolean loopback;

    /** Takes the services by their lower-case names, and whether the server listens on this machine alone. */
    OwsHandler(Map<String, OwsService> services, HomePage home, boolean loopback) {
        this.services = services;
        this.home = home;
        this.loopback = loopback;
    }

    @Override
    public boolean handle(Request http, Response response, Callback callback) {
        OwsResponse answer = answer(http);
        response.setStatus(answer.status());
        response.getHeaders().put(HttpHeader.CONTENT_TYPE, answer.contentType());
        response.getHeaders().put("X-Content-Type-Options", "nosniff");
        response.getHeaders()
                .put("Content-Security-Policy", "default-src 'none'; img-src 'self'; style-src 'unsafe-inline'");
        try {
            // Closed on success only, so that a body which breaks off does not look whole.
            OutputStream out = Response.asBufferedOutputStream(http, response);
            answer.body().write(out);
            out.close();
            callback.succeeded();
        } catch (IOException | RuntimeException e) {
            callback.failed(e);
        }
        return true;
    }

    private OwsResponse answer(Request http) {
        String path = Request.getPathInContext(http).replaceAll("^/|/$", "");
        String baseUrl = "http://" + http.getHttpURI().getAuthority();
        OwsService service = Objects.requireNonNull(services.getOrDefault(path, services.get("wps")));
        OwsRequest request = new OwsRequest(baseUrl, new Kvp(""), null);
        try {
            // A page on another site could otherwise reach this server by pointing its own host name here.
            if (loopback && !Request.getServerName(http).matches("localhost|127(\\.\\d+){3}|\\[?[0:]+:1]?")) {
                return refusal(
                        service,
                        request,
                        HttpStatus.FORBIDDEN_403,
                        "This server answers to localhost only. Start it with --host to change that.");
            }
            if (path.isEmpty()) {
                return home.at(baseUrl);
            }
            if (!path.equals("ows") && !services.containsKey(path)) {
                return refusal(
                        service,
                        request,
                        HttpStatus.NOT_FOUND_404,
                        "Nothing is at this path. Use /wps, /wms, /wfs or /ows.");
            }
            request = read(http, baseUrl);
            String name = request.service().orElse(path).toLowerCase(Locale.ROOT);
            if (!services.containsKey(name)) {
                throw OwsException.notOneOf(
                        "InvalidParameterValue", "service", request.service().orElse(""), List.of("WPS", "WMS", "WFS"));
            }
            service = Objects.requireNonNull(services.get(name));
            if (request.operation().equalsIgnoreCase("Execute") && isFromAnotherSite(http, baseUrl)) {
                return refusal(
                        service,
                        request,
                        HttpStatus.FORBIDDEN_403,
                        "A page of another site may not run processes here. Use a WPS client.");
            }
            return service.handle(request);
        } catch (IOException | RuntimeException | VirtualMachineError | LinkageError e) {
            return service.error(OwsException.of(e), request);
        }
    }

    private static OwsResponse refusal(OwsService service, OwsRequest request, int status, String message) {
        return service.error(new OwsException(OwsException.NO_CODE, null, message), request)
                .withStatus(status);
    }

    /** The server has no log-in, so a browser must not be made to publish for a page that its user merely visits. */
    private static boolean isFromAnotherSite(Request http, String baseUrl) {
        String origin = http.getHeaders().get(HttpHeader.ORIGIN);
        String site = http.getHeaders().get("Sec-Fetch-Site");
        return (origin != null && !origin.equals(baseUrl)) || (site != null && site.endsWith("-site"));
    }

    /** The body tells whether it is XML or a form, since curl labels both as a form. */
    private static OwsRequest read(Request http, String baseUrl) throws IOException {
        String query = Objects.requireNonNullElse(http.getHttpURI().getQuery(), "");
        InputStream body = new BufferedInputStream(BoundedInputStream.builder()
                .setInputStream(Content.Source.asInputStream(http))
                .setMaxCount(MOST_BYTES)
                .setOnMaxCount((most, count) -> {
                    throw OwsException.invalid(
                            "request",
                            "it is over " + (MOST_BYTES >> 20)
                                    + " MB. Send less, use the run command, or start the server with more memory.");
                })
                .get());
        body.mark(1);
        int first = body.read();
        body.reset();
        if (first < 0) {
            return new OwsRequest(baseUrl, new Kvp(query), null);
        }
        if (first < Byte.MAX_VALUE && Character.isLetter(first)) {
            return new OwsRequest(
                    baseUrl, new Kvp(query + "&" + new String(body.readAllBytes(), StandardCharsets.UTF_8)), null);
        }
        return new OwsRequest(baseUrl, new Kvp(query), XmlElement.parse(body, "request"));
    }
}
