package org.lisawps.core.weights;

import java.util.Locale;
import org.lisawps.core.InputException;

/** Refuses a graph before its memory is spent. */
public final class LinkLimit {
    /** Links may take a quarter of the heap, at four bytes each. */
    public static final LinkLimit PLAIN = new LinkLimit(16);

    /** The same at twelve bytes each. */
    public static final LinkLimit WEIGHTED = new LinkLimit(48);

    /** For links that each become a feature. */
    public static final LinkLimit DRAWN = new LinkLimit(1200);

    private final long most;

    private LinkLimit(int heapBytesPerLink) {
        most = Runtime.getRuntime().maxMemory() / heapBytesPerLink;
    }

    public long most() {
        return most;
    }

    public void check(long links, String input, String wayOut) {
        if (links > most) {
            throw refusal(input, wayOut);
        }
    }

    public InputException refusal(String input, String wayOut) {
        return new InputException(
                input,
                String.format(
                        Locale.ROOT,
                        "this makes over %.1f million links between features, more than the memory of the server holds. %s.",
                        most / 1e6,
                        wayOut));
    }
}
