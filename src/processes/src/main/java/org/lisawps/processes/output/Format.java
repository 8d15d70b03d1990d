package org.lisawps.processes.output;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.io.output.ProxyOutputStream;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.lisawps.core.Monitor;
import org.lisawps.formats.FeatureFormat;
import org.lisawps.formats.geotools.CollectionReader;
import org.lisawps.formats.geotools.TableCollection;
import org.lisawps.formats.io.FeatureFormats;
import org.lisawps.formats.weights.WeightsText;
import org.lisawps.pictures.draw.Picture;
import org.lisawps.pictures.style.LayerStyle;
import org.lisawps.processes.jobs.JobSlot;
import org.lisawps.processes.report.Exploration;
import org.lisawps.processes.report.Report;
import org.lisawps.processes.report.ReportPage;

/**
 * A way to send one type of output, such as a report as HTML. Both hosts and the command line encode through these. The
 * formats of features come from {@link FeatureFormats}, and those of the other outputs are listed here.
 *
 * @param binary false for UTF-8 text
 */
public record Format(Class<?> type, String mimeType, String extension, boolean binary, Encoder encoder) {
    /** These two are estimates of what writing takes beyond the result itself, for buffers and indexes. */
    private static final long WRITING_BYTES = 1 << 20;

    private static final long WRITING_BYTES_PER_FEATURE = 100;

    private static final List<Format> OTHERS = List.of(
            text(Report.class, "application/json", "json", Report::json),
            new Format(
                    Report.class,
                    "text/html",
                    "html",
                    false,
                    (value, out, monitor) -> ReportPage.write((Report) value, out, monitor)),
            new Format(
                    Report.class,
                    Exploration.MIME_TYPE,
                    "page",
                    false,
                    (value, out, monitor) -> Exploration.write((Report) value, out)),
            new Format(
                    Picture.class,
                    "image/png",
                    "png",
                    true,
                    (value, out, monitor) -> ((Picture) value).write(out, monitor)),
            new Format(
                    Picture.class,
                    "image/svg+xml",
                    "svg",
                    false,
                    (value, out, monitor) -> ((Picture) value).writeSvg(out, monitor)),
            new Format(
                    WeightsText.class,
                    "text/plain",
                    "txt",
                    false,
                    (value, out, monitor) -> ((WeightsText) value).write(out)),
            text(LayerStyle.class, "application/vnd.ogc.sld+xml", "sld", LayerStyle::sld));

    private static final List<Format> ALL = Stream.concat(
                    FeatureFormats.ALL.stream()
                            .flatMap(format -> format.encodings().stream())
                            .map(Format::features),
                    OTHERS.stream())
            .toList();

    /** The formats of a type, the default first. A literal, such as a number, has none. */
    public static List<Format> of(Class<?> type) {
        return ALL.stream().filter(format -> format.type.isAssignableFrom(type)).toList();
    }

    /**
     * Whether a client means this format. Spaces and plus signs are ignored, because a plus sign that was not encoded
     * arrives as a space, and clients differ on the space after a semicolon.
     */
    public boolean isNamed(String asked) {
        return mimeType.replaceAll("[ +]", "").equalsIgnoreCase(asked.replaceAll("[ +]", ""));
    }

    /** Writes an output of a job, within the job's memory and time, and stops if the job is dismissed. */
    public void write(Object value, OutputStream out, JobSlot slot) throws IOException {
        slot.check();
        if (value instanceof SimpleFeatureCollection features) {
            slot.reserveForWriting(WRITING_BYTES + WRITING_BYTES_PER_FEATURE * features.size());
        } else if (value instanceof Picture picture) {
            slot.reserveForWriting(picture.bytesToDraw(extension.equals("svg")));
        } else if (value instanceof Report report && extension.equals("html")) {
            slot.reserveForWriting(report.bytesToDraw());
        }
        write(value, out, (task, done) -> slot.check());
    }

    /** Writes a value and leaves the stream open. The monitor cancels the work by throwing. */
    public void write(Object value, OutputStream out, Monitor monitor) throws IOException {
        OutputStream watched = new BufferedOutputStream(new ProxyOutputStream(out) {
            @Override
            protected void beforeWrite(int count) {
                monitor.progress("Writing the outputs", 0);
            }
        });
        encoder.write(value, watched, monitor);
        watched.flush();
    }

    /** Writes a value to a new file. After a failure the caller must delete it. */
    public void write(Object value, Path file, Monitor monitor) throws IOException {
        if (encoder instanceof FeatureEncoder features) {
            SimpleFeatureCollection layer = (SimpleFeatureCollection) value;
            features.writer.write(CollectionReader.read(layer), TableCollection.presentationOf(layer), file, monitor);
            return;
        }
        try (OutputStream out = Files.newOutputStream(file)) {
            write(value, out, monitor);
        }
    }

    private static Format features(FeatureFormat.Encoding encoding) {
        return new Format(
                SimpleFeatureCollection.class,
                encoding.mimeType(),
                encoding.ending(),
                encoding.binary(),
                new FeatureEncoder(encoding.writer()));
    }

    private static <T> Format text(Class<T> type, String mimeType, String extension, Function<T, String> text) {
        return new Format(
                type,
                mimeType,
                extension,
                false,
                (value, out, monitor) -> out.write(text.apply(type.cast(value)).getBytes(StandardCharsets.UTF_8)));
    }

    /** Writes a value and leaves the stream open. */
    public interface Encoder {
        void write(Object value, OutputStream out, Monitor monitor) throws IOException;
    }

    /** Writes a collection of features with the writer of their format. */
    private record FeatureEncoder(FeatureFormat.TableWriter writer) implements Encoder {
        @Override
        public void write(Object value, OutputStream out, Monitor monitor) throws IOException {
            SimpleFeatureCollection layer = (SimpleFeatureCollection) value;
            writer.write(CollectionReader.read(layer), TableCollection.presentationOf(layer), out, monitor);
        }
    }
}
