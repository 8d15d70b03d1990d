package org.lisawps.core;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Lists that store nothing, so that a large layer needs no object for each value. */
public final class Views {
    private Views() {}

    /** A read-only list that makes an item each time that it is read. */
    public static <T extends @Nullable Object> List<T> of(int size, IntFunction<T> item) {
        return new View<>(size, item);
    }

    private static final class View<T extends @Nullable Object> extends AbstractList<T> implements RandomAccess {
        private final int size;
        private final IntFunction<T> item;

        View(int size, IntFunction<T> item) {
            this.size = size;
            this.item = item;
        }

        @Override
        public T get(int index) {
            return item.apply(Objects.checkIndex(index, size));
        }

        @Override
        public int size() {
            return size;
        }
    }
}
