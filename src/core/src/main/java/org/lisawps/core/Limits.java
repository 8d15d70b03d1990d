package org.lisawps.core;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** The bounds on one job. Immutable. */
public final class Limits {
    public static final Limits SERVER = new Limits(Map.of(), true);

    /** For the command line and the library, whose user has the machine to herself: only what the heap and the stack bear. */
    public static final Limits LOCAL = local();

    private final Map<Limit, Long> changed;
    private final boolean configurable;

    private Limits(Map<Limit, Long> changed, boolean configurable) {
        this.changed = changed;
        this.configurable = configurable;
    }

    private static Limits local() {
        Map<Limit, Long> values = new EnumMap<>(Limit.class);
        Stream.of(Limit.values()).forEach(limit -> values.put(limit, (long) Integer.MAX_VALUE));
        values.put(Limit.NESTING, Limit.NESTING.fallback());
        values.put(Limit.LAYER_MEGABYTES, Limit.heapMegabytes() * 3 / 4);
        values.put(Limit.LINKS, 4 * Limit.LINKS.fallback());
        return new Limits(values, false);
    }

    public Limits with(Limit limit, long value) {
        Map<Limit, Long> values = new HashMap<>(changed);
        values.put(limit, value);
        return new Limits(values, configurable);
    }

    public long get(Limit limit) {
        boolean lowered = limit == Limit.MAX_PERMUTATIONS && get(Limit.PERMUTATIONS) < Limit.PERMUTATIONS.fallback();
        return changed.getOrDefault(limit, lowered ? get(Limit.PERMUTATIONS) : limit.fallback());
    }

    /** For a limit in megabytes. */
    public long bytes(Limit limit) {
        return get(limit) << 20;
    }

    /**
     * The error for going past a limit.
     *
     * @param problem a sentence without its full stop
     * @param wayOut what the caller can do, likewise
     */
    public InputException refusal(Limit limit, String input, String problem, String wayOut) {
        String otherWay = configurable
                ? ", or have an administrator raise " + limit.setting()
                : limit == Limit.NESTING ? "" : ", or give Java more memory, as in java -Xmx8g";
        return new InputException(input, problem + ". " + wayOut + otherWay + ".");
    }
}
