package org.lisawps.core.inference.fast;

import java.util.HashMap;
import java.util.Map;

/**
 * The weighted centre of a feature and the neighbours that it draws, in each permutation of a block. An instance is for one
 * thread, and for one filling of the blocks.
 *
 * <p>The drawn points are added first, and the feature's own last. Features that have the same number of neighbours, and give
 * each the same share, have that first part in common. So it is kept for as long as the block stays the same.
 */
final class DrawnCentres {
    private final double[][] centres;
    private final Map<Integer, DrawnPart> byCount = new HashMap<>();

    DrawnCentres(int axes, int capacity) {
        centres = new double[axes][capacity];
    }

    /**
     * The centres by axis and permutation, in arrays that the next call overwrites.
     *
     * @param shares the weights of so many neighbours, and then that of the feature itself
     * @param own the feature's coordinate on each axis
     */
    double[][] of(DrawBlock block, double[] shares, int count, double[] own) {
        double[][] drawnPart =
                areEqual(shares, count) ? commonPart(block, shares, count) : addUp(block, shares, count, centres);
        for (int axis = 0; axis < centres.length; axis++) {
            BlockLoops.setShifted(drawnPart[axis], shares[count] * own[axis], block.size(), centres[axis]);
        }
        return centres;
    }

    private static boolean areEqual(double[] shares, int count) {
        for (int position = 1; position < count; position++) {
            if (shares[position] != shares[0]) {
                return false;
            }
        }
        return true;
    }

    private double[][] commonPart(DrawBlock block, double[] shares, int count) {
        DrawnPart part = byCount.get(count);
        if (part == null || !part.block.equals(block) || part.share != shares[0]) {
            double[][] sums = part == null ? new double[centres.length][centres[0].length] : part.sums;
            part = new DrawnPart(block, shares[0], addUp(block, shares, count, sums));
            byCount.put(count, part);
        }
        return part.sums;
    }

    private static double[][] addUp(DrawBlock block, double[] shares, int count, double[][] sums) {
        for (int axis = 0; axis < sums.length; axis++) {
            BlockLoops.weightedSum(block.column(axis), shares, count, block.size(), sums[axis]);
        }
        return sums;
    }

    /** By axis and permutation, the sum of some drawn points of a block, each times the same share. */
    @SuppressWarnings("ArrayRecordComponent")
    private record DrawnPart(DrawBlock block, double share, double[][] sums) {}
}
