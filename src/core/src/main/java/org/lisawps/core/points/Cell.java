package org.lisawps.core.points;

/** The shape of the cells of a grid. */
public enum Cell {
    HEXAGON,
    SQUARE
}
