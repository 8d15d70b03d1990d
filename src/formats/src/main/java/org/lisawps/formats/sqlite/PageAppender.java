package org.lisawps.formats.sqlite;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/**
 * Adds pages to the end of a SQLite file. The file must be new, with no auto-vacuum and no write-ahead log, and SQLite must have closed
 * it. Until {@link #finish} has returned it is no sound database, so after a failure the caller must delete it.
 */
public final class PageAppender implements Closeable {
    /** SQLite locks a file at this byte, and so keeps the page that holds it empty. */
    private static final long LOCK_BYTE = 1 << 30;

    private static final int WAITING_BYTES = 1 << 18;

    private final FileChannel file;
    private final Pages pages;
    private final ByteBuffer waiting = ByteBuffer.allocate(WAITING_BYTES);
    private final int lockPage;
    private int count;

    public PageAppender(Path path) throws IOException {
        file = FileChannel.open(path, StandardOpenOption.READ, StandardOpenOption.WRITE);
        try {
            pages = new Pages(file);
            count = Math.toIntExact(file.size() / pages.size());
            file.position(file.size());
        } catch (IOException e) {
            file.close();
            throw e;
        }
        lockPage = (int) (LOCK_BYTE / pages.size()) + 1;
    }

    Pages pages() {
        return pages;
    }

    /** The number that the next page will get. */
    int next() {
        return after(count);
    }

    /** The number of the page that is added after this one. */
    int after(int page) {
        return page + 1 == lockPage ? page + 2 : page + 1;
    }

    /** Adds a copy of a page, and gives its number. */
    int append(byte[] page) throws IOException {
        if (count + 1 == lockPage) {
            put(new byte[pages.size()]);
        }
        put(page);
        return count;
    }

    private void put(byte[] page) throws IOException {
        if (!waiting.hasRemaining()) {
            flush();
        }
        waiting.put(page);
        count++;
    }

    private void flush() throws IOException {
        waiting.flip();
        while (waiting.hasRemaining()) {
            file.write(waiting);
        }
        waiting.clear();
    }

    /** Overwrites a page that SQLite made. */
    void replace(int number, byte[] page) throws IOException {
        writeAt(pages.start(number), ByteBuffer.wrap(page));
    }

    private void writeAt(long start, ByteBuffer bytes) throws IOException {
        while (bytes.hasRemaining()) {
            file.write(bytes, start + bytes.position());
        }
    }

    /**
     * Makes the file a sound database again, once every table has been finished.
     *
     * @param durable whether to wait until the disk has it all
     */
    public void finish(boolean durable) throws IOException {
        flush();
        writeAt(Pages.PAGE_COUNT_AT, ByteBuffer.allocate(Integer.BYTES).putInt(0, count));
        if (durable) {
            file.force(true);
        }
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
