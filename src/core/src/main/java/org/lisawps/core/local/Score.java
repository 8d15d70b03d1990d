package org.lisawps.core.local;

/**
 * A statistic at one feature. NaN is undefined.
 *
 * @param candidate the feature's class if it proves significant
 * @param side the tail of the neighbours' sum that this class speaks of: 1 for high, -1 for low
 */
record Score(double value, double expectation, double z, LisaClass candidate, int side) {}
