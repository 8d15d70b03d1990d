package org.lisawps.formats;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lisawps.core.Monitor;

/**
 * A file format for features: how to recognise it, read it and write it.
 *
 * <p>Each format has a package of its own with one class that implements this, and a line in {@code FeatureFormats}.
 * The command line, the page and the process descriptions all take their formats from that list. {@code GmlFormat} is
 * the shortest example. The methods that have a default are for formats with special needs.
 */
public interface FeatureFormat {
    /** The name on a button, such as "Shapefile". */
    String name();

    /** The name in the middle of a sentence, such as "a zipped shapefile". */
    default String phrase() {
        return name();
    }

    /** Whether data that starts in this way is in this format. */
    boolean recognizes(DataStart start);

    /**
     * Reads one layer, usually with a {@link TableBuilder}. Bad data is refused with {@link ReadGuard#error}.
     *
     * @param in a buffered stream, which the caller closes
     */
    FeatureTable read(InputStream in, ReadGuard guard) throws IOException;

    /** The MIME types under which the format is written, the usual one first. A format that is only read has none. */
    List<Encoding> encodings();

    /** The MIME types under which the format is offered as an input. By default they are those of its encodings. */
    default List<InputEncoding> inputEncodings() {
        return encodings().stream()
                .map(encoding -> new InputEncoding(encoding.mimeType(), encoding.binary()))
                .toList();
    }

    /** The file endings, without the point, that mark an entry of a zip as a layer in this format. */
    List<String> layerEndings();

    /** Endings that mark a layer only if the zip has no other, because such files often document a layer. */
    default List<String> doubtfulEndings() {
        return List.of();
    }

    /** Whether a zip with these entries is itself one file of this format, as an Excel workbook is a zip. */
    default boolean recognizesZip(Set<String> entryNames) {
        return false;
    }

    /**
     * Reads a zip that {@link #recognizesZip} has accepted, by its entries. They keep to the limit on unzipping.
     *
     * @return nothing if the zip is to be read as a stream
     */
    default Optional<FeatureTable> readEntries(ZipEntries zip, ReadGuard guard) throws IOException {
        return Optional.empty();
    }

    /**
     * Reads a file where it lies, for a format that needs to seek in it or to open the files beside it.
     *
     * @return nothing if the file is in another format, or is to be read as a stream
     */
    default Optional<FeatureTable> readInPlace(Path file, DataStart start, ReadGuard guard) throws IOException {
        return Optional.empty();
    }

    /**
     * Reads the named entry of a zip, for a format that needs the entries beside it.
     *
     * @return nothing if the entry is in another format, or is to be read as a stream
     */
    default Optional<FeatureTable> readInZip(String entryName, ZipEntries zip, ReadGuard guard) throws IOException {
        return Optional.empty();
    }

    /**
     * One way to ask for the format as an output.
     *
     * @param ending that of a file, without the point
     * @param binary false for UTF-8 text, which a WPS response can hold without base64
     */
    record Encoding(String mimeType, String ending, boolean binary, TableWriter writer) {
        public static Encoding text(String mimeType, String ending, TableWriter writer) {
            return new Encoding(mimeType, ending, false, writer);
        }

        public static Encoding binary(String mimeType, String ending, TableWriter writer) {
            return new Encoding(mimeType, ending, true, writer);
        }
    }

    /**
     * One name of the format as an input, for descriptions. A reader tells the format from the data, whatever it is called.
     *
     * @param binary whether the data must be sent as base64 inside a request
     */
    record InputEncoding(String mimeType, boolean binary) {}

    /** Writes a table, and leaves the stream open. The monitor cancels the work by throwing. */
    interface TableWriter {
        void write(FeatureTable table, OutputStream out, Monitor monitor) throws IOException;

        /** Writes the table with its name and its style, if the format can hold them. */
        default void write(FeatureTable table, Presentation presentation, OutputStream out, Monitor monitor)
                throws IOException {
            write(table, out, monitor);
        }

        /** Writes a new file. A format that needs to seek in its file does so there, and saves a copy. */
        default void write(FeatureTable table, Presentation presentation, Path file, Monitor monitor)
                throws IOException {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
                write(table, presentation, out, monitor);
            }
        }
    }

    /** The writer of a format that holds the name and the style of a layer. */
    interface StyledWriter extends TableWriter {
        @Override
        void write(FeatureTable table, Presentation presentation, OutputStream out, Monitor monitor) throws IOException;

        @Override
        default void write(FeatureTable table, OutputStream out, Monitor monitor) throws IOException {
            write(table, Presentation.PLAIN, out, monitor);
        }
    }

    /** The entries of a zip. */
    interface ZipEntries {
        /** Opens the entry of this name, in any letter case, for the caller to close. */
        Optional<InputStream> open(String name) throws IOException;
    }
}
