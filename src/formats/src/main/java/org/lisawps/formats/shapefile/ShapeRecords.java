package org.lisawps.formats.shapefile;

import java.io.Closeable;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.lisawps.formats.ReadGuard;
import org.lisawps.formats.TempFolder;

/**
 * Finds the records of a .shp. They usually follow each other, and are then streamed. A program that edits a shape in
 * place appends it to the file, so from the first record that is out of order on, they are read from a temporary copy.
 */
final class ShapeRecords implements Closeable {
    private static final int RECORD_HEADER = 8;

    private final ShapefileParts parts;
    private final DataInputStream stream;
    private final ReadGuard guard;
    private final byte[] usual = new byte[1 << 16];
    private long position;
    private long bytesRead;
    private @Nullable TempFolder folder;
    private @Nullable RandomAccessFile copy;

    /** Takes the stream of the .shp, of which so many bytes have been read. The caller closes it. */
    ShapeRecords(ShapefileParts parts, DataInputStream stream, long position, ReadGuard guard) {
        this.parts = parts;
        this.stream = stream;
        this.position = position;
        this.guard = guard;
    }

    /** The place in the file just after the record that was read last. */
    long position() {
        return position;
    }

    /** Reads the content of the record that starts at this byte. The buffer is valid until the next call. */
    ByteBuffer at(long start) throws IOException {
        RandomAccessFile file = start < position && copy == null ? makeCopy() : copy;
        if (file == null) {
            stream.skipNBytes(start - position);
        } else {
            file.seek(start);
        }
        long length = 2L * ((file == null ? stream.readLong() : file.readLong()) & 0xFFFFFFFFL);
        guard.expect(length / 16);
        position = start + RECORD_HEADER + length;
        bytesRead += RECORD_HEADER + length;
        int size = (int) Math.min(Integer.MAX_VALUE - 8, length);
        if (file == null) {
            // A damaged length must not take memory, so only a record of ordinary size goes into the array that is used
            // again.
            return size <= usual.length
                    ? ByteBuffer.wrap(usual, 0, stream.readNBytes(usual, 0, size))
                    : ByteBuffer.wrap(stream.readNBytes(size));
        }
        // Records that add up to more than the file overlap, so the index is not of this file.
        if (bytesRead > file.length()) {
            throw new EOFException();
        }
        byte[] record = new byte[size];
        file.readFully(record);
        return ByteBuffer.wrap(record);
    }

    private RandomAccessFile makeCopy() throws IOException {
        folder = TempFolder.create();
        Path file = folder.path().resolve("shapes");
        try (InputStream in = parts.open("shp").orElseThrow(EOFException::new)) {
            Files.copy(in, file);
        }
        copy = new RandomAccessFile(file.toFile(), "r");
        return copy;
    }

    @Override
    public void close() throws IOException {
        if (copy != null) {
            copy.close();
        }
        if (folder != null) {
            folder.close();
        }
    }
}
