package org.lisawps.standalone.wps;

import java.util.List;
import java.util.Optional;
import org.lisawps.standalone.ows.XmlElement;

/**
 * An Execute request, whether it came as XML or as parameters.
 *
 * @param outputs empty for all of them
 * @param raw the one output is sent bare, not in a response document
 * @param store the execution is asynchronous
 * @param lineage the response repeats the request
 */
record ExecuteRequest(
        String process, List<Input> inputs, List<Output> outputs, boolean raw, boolean store, boolean lineage) {

    /** Without the data, for a job that outlives its inputs. */
    ExecuteRequest forResponse() {
        return lineage ? this : new ExecuteRequest(process, List.of(), outputs, raw, store, false);
    }

    sealed interface Input {
        String name();
    }

    record Literal(String name, String value) implements Input {}

    record Inline(String name, String text, boolean base64) implements Input {}

    /** Data to fetch; by POST if there is a body. */
    record Reference(String name, String href, Optional<XmlElement> body) implements Input {}

    record Output(String name, Optional<String> mimeType, boolean asReference) {}
}
