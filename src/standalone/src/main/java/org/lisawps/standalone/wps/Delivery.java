package org.lisawps.standalone.wps;

import java.util.List;
import java.util.Optional;
import org.geotools.api.data.Parameter;
import org.lisawps.processes.Offering;
import org.lisawps.processes.output.Format;

/** An output to produce, and how to send it. */
record Delivery(Parameter<?> output, Format format, boolean asReference) {
    /** Settled before the run, so that a mistake here publishes nothing. */
    static List<Delivery> of(Offering offering, List<ExecuteRequest.Output> asked) {
        List<ExecuteRequest.Output> outputs = asked.isEmpty()
                ? offering.outputs().keySet().stream()
                        .map(name -> new ExecuteRequest.Output(name, Optional.empty(), false))
                        .toList()
                : asked;
        return outputs.stream()
                .map(output -> new Delivery(
                        offering.output(output.name()),
                        offering.format(output.name(), output.mimeType()),
                        output.asReference()))
                .toList();
    }

    String fileName() {
        return output.key + "." + format.extension();
    }
}
