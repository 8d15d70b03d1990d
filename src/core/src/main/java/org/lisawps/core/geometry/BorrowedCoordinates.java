package org.lisawps.core.geometry;

import java.util.Arrays;
import java.util.Objects;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateXY;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.impl.PackedCoordinateSequence;

/**
 * The coordinates of a long path, read where they lie in a {@link ShapeStore}. So the geometry of a coastline costs no more to make
 * than that of a square. Whoever changes a coordinate gets a copy first, and the store stays as it was.
 */
final class BorrowedCoordinates extends PackedCoordinateSequence {
    private static final long serialVersionUID = 1L;

    private final int size;
    private double[] xy;
    private int start;
    private boolean borrowed = true;

    BorrowedCoordinates(double[] xy, int start, int size) {
        super(2, 0);
        this.xy = xy;
        this.start = start;
        this.size = size;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public double getOrdinate(int index, int ordinate) {
        return xy[start + Objects.checkIndex(2 * index + ordinate, 2 * size)];
    }

    @Override
    protected Coordinate getCoordinateInternal(int index) {
        return new CoordinateXY(getX(index), getY(index));
    }

    @Override
    public void setOrdinate(int index, int ordinate, double value) {
        if (borrowed) {
            xy = Arrays.copyOfRange(xy, start, start + 2 * size);
            start = 0;
            borrowed = false;
        }
        coordRef = null;
        xy[2 * index + ordinate] = value;
    }

    @Override
    public Envelope expandEnvelope(Envelope box) {
        for (int at = start; at < start + 2 * size; at += 2) {
            box.expandToInclude(xy[at], xy[at + 1]);
        }
        return box;
    }

    @Override
    public PackedCoordinateSequence copy() {
        return new PackedCoordinateSequence.Double(Arrays.copyOfRange(xy, start, start + 2 * size), 2, 0);
    }

    /** JTS still demands this method, and has {@link #copy} in its place. */
    @Override
    @SuppressWarnings("deprecation")
    public Object clone() {
        return copy();
    }

    /** Only the path is sent to another machine, and not the whole array that it lies in. */
    private Object writeReplace() {
        return copy();
    }
}
