package org.lisawps.core;

/** Something that a server bounds, with the name of its setting and its default. */
public enum Limit {
    /** Of one input, as it arrives. */
    UPLOAD_MEGABYTES("limit.uploadMegabytes", Math.min(1024, heapMegabytes() / 16)),
    UNZIPPED_MEGABYTES("limit.unzippedMegabytes", heapMegabytes() / 4),
    /** What one layer is estimated to take in the heap. */
    LAYER_MEGABYTES("limit.layerMegabytes", heapMegabytes() / 6),
    NESTING("limit.nesting", 50),
    FEATURES("limit.features", 10_000_000),
    /** A sixteenth of the heap, at four bytes each. */
    LINKS("limit.links", heapMegabytes() * 16_000),
    PERMUTATIONS("limit.permutations", 9_999_999),
    /** Of the further draws for the most extreme features. Where the limit before it is lowered, it follows that. */
    MAX_PERMUTATIONS("limit.maxPermutations", 999_999_999),
    /** In billions of steps, each about a multiplication and an addition. */
    WORK("limit.work", 2000),
    SECONDS("limit.seconds", 3600),
    JOBS("limit.jobs", 4),
    WAITING("limit.waiting", 32),
    RESULTS("limit.results", 1000);

    private final String setting;
    private final long fallback;

    Limit(String setting, long fallback) {
        this.setting = setting;
        this.fallback = Math.max(1, fallback);
    }

    static long heapMegabytes() {
        return Math.min(1 << 20, Runtime.getRuntime().maxMemory() >> 20);
    }

    public String setting() {
        return setting;
    }

    long fallback() {
        return fallback;
    }
}
