package org.lisawps.standalone.ows;

import java.io.IOException;

/** One OGC service. */
public interface OwsService {
    OwsResponse handle(OwsRequest request) throws IOException;

    /** The error in the form that this service and the request's version prescribe. */
    OwsResponse error(OwsException error, OwsRequest request);
}
