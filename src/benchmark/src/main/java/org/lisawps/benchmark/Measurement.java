package org.lisawps.benchmark;

/**
 * What one tool took for one case. A size of 0 is unknown.
 *
 * @param peakMegabytes the most memory that its process had resident
 * @param heldMegabytes the heap that the layer and the result hold
 * @param checksum of the result, where tools must agree exactly; else empty
 */
record Measurement(String tool, double seconds, long peakMegabytes, long heldMegabytes, String checksum) {}
