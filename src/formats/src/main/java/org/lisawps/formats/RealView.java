package org.lisawps.formats;

import java.util.AbstractList;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The values of a column of reals, computed each time that they are read. A writer can read them without an object for each. */
public final class RealView extends AbstractList<@Nullable Object> implements RandomAccess {
    private final int size;
    private final IntToDoubleFunction value;

    /** Takes a function of the row, for which NaN stands for null. */
    public RealView(int size, IntToDoubleFunction value) {
        this.size = size;
        this.value = value;
    }

    double real(int row) {
        return value.applyAsDouble(Objects.checkIndex(row, size));
    }

    @Override
    public @Nullable Object get(int row) {
        return TypedValues.real(real(row));
    }

    @Override
    public int size() {
        return size;
    }
}
