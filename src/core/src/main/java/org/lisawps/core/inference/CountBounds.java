package org.lisawps.core.inference;

/**
 * The range in which the expectation of a count of rare events lies, but for a chance of about one in 500 on each side.
 * The root of such a count is nearly normal with a deviation of one half, and the bounds are three deviations away.
 */
final class CountBounds {
    private static final double MARGIN = 1.5;

    private CountBounds() {}

    static double least(double count) {
        double root = Math.max(0, Math.sqrt(count) - MARGIN);
        return root * root;
    }

    static double most(double count) {
        double root = Math.sqrt(count + 1) + MARGIN;
        return root * root;
    }
}
