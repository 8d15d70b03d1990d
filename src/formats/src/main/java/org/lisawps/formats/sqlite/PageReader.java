package org.lisawps.formats.sqlite;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import org.apache.commons.io.IOUtils;

/** Reads the pages of a SQLite file that may be damaged. Where they are asked for in the order of the file, it reads ahead. */
final class PageReader {
    private static final int WINDOW_BYTES = 1 << 18;

    private final FileChannel file;
    private final Pages pages;
    private final long count;
    private final ByteBuffer window = ByteBuffer.allocate(WINDOW_BYTES);

    /** The window holds so many pages from this one on. */
    private long first;

    private int held;
    private long pagesRead;

    PageReader(FileChannel file) throws IOException {
        this.file = file;
        pages = new Pages(file);
        count = file.size() / pages.size();
    }

    Pages pages() {
        return pages;
    }

    long fileBytes() {
        return count * pages.size();
    }

    /** Copies a page into an array of its size. No page belongs to a table twice, so reading more than there are means a loop. */
    void read(long page, byte[] to) throws IOException {
        if (page < 2 || page > count || ++pagesRead > count) {
            throw new DamagedDatabaseException();
        }
        if (page < first || page >= first + held) {
            if (page > first - held && page < first) {
                // A short step back keeps the window, since a leaf often lies behind its own overflow pages.
                IOUtils.readFully(file.position(pages.start(page)), ByteBuffer.wrap(to));
                return;
            }
            boolean onwards = page >= first && page <= first + 2L * held;
            held = (int) Math.min(count - page + 1, onwards ? Math.min(2 * held, WINDOW_BYTES / pages.size()) : 1);
            first = page;
            IOUtils.readFully(file.position(pages.start(page)), window.clear().limit(held * pages.size()));
        }
        window.get((int) (page - first) * pages.size(), to);
    }
}
