package org.lisawps.core.local;

/**
 * A statistic at one feature. NaN is undefined.
 *
 * @param candidate the feature's class if it proves significant
 * @param side the tail of the draws that the statistic lies towards: 1 for the upper, -1 for the lower
 */
record Score(double value, double expectation, double z, LisaClass candidate, int side) {
    static final Score NONE = new Score(Double.NaN, Double.NaN, Double.NaN, LisaClass.NOT_SIGNIFICANT, 0);
}
