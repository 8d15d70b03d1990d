package org.lisawps.benchmark;

/**
 * What one tool took for one case. A size of 0 is unknown.
 *
 * @param peakMegabytes the most memory that its process had resident
 * @param fileMegabytes the size of the file that a whole run read
 * @param heldMegabytes the heap that the layer and the result hold
 * @param checksum of the result, where tools must agree exactly; else empty
 */
record Measurement(
        String tool, double seconds, long peakMegabytes, double fileMegabytes, long heldMegabytes, String checksum) {
    Measurement(String tool, double seconds, long peakMegabytes) {
        this(tool, seconds, peakMegabytes, 0, 0, "");
    }

    Measurement withoutChecksum() {
        return new Measurement(tool, seconds, peakMegabytes, fileMegabytes, heldMegabytes, "");
    }
}
