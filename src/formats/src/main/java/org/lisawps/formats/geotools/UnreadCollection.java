package org.lisawps.formats.geotools;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.geotools.api.feature.FeatureVisitor;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.Name;
import org.geotools.api.filter.Filter;
import org.geotools.api.filter.sort.SortBy;
import org.geotools.api.util.ProgressListener;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.jspecify.annotations.Nullable;
import org.lisawps.formats.FeatureTable;
import org.lisawps.formats.ReadGuard;

/**
 * An upload or a file that is read only when it is first needed. A host makes its inputs into collections before the
 * process sees any of them, yet other inputs, such as {@code layer}, say how to read it. So the host passes this, and
 * {@link CollectionReader} reads it with the guard and the options of the process. Any other caller gets the data's only
 * layer.
 *
 * <p>The data is read once. After that the collection holds the table, and lets go of the source.
 */
public final class UnreadCollection implements SimpleFeatureCollection {
    private final Function<Source, FeatureTable> plainReading;
    private @Nullable String name;
    private @Nullable Source source;
    private @Nullable FeatureTable table;
    private @Nullable TableCollection features;

    /** Takes the data, and the way to read it for a caller that brings no guard, such as a process that is not ours. */
    public UnreadCollection(Source source, Function<Source, FeatureTable> plainReading) {
        this.source = source;
        this.plainReading = plainReading;
    }

    /** Takes the data, and the guard with which to read it for a caller that brings none. */
    public static UnreadCollection of(Source source, ReadGuard plainGuard) {
        return new UnreadCollection(source, data -> {
            try {
                return data.read(plainGuard);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    /** Gives this collection the name of its file, and returns it. */
    public UnreadCollection named(String fileName) {
        name = fileName;
        return this;
    }

    /** The name of a collection's file or layer. An upload has none, and nor has the result of another process of ours. */
    public static Optional<String> nameOf(SimpleFeatureCollection features) {
        if (features instanceof UnreadCollection unread) {
            return Optional.ofNullable(unread.name);
        }
        if (features instanceof TableCollection) {
            return Optional.empty();
        }
        Name type = features.getSchema().getName();
        return TableCollection.NAMESPACE.equals(type.getNamespaceURI())
                ? Optional.empty()
                : Optional.of(type.getLocalPart());
    }

    synchronized FeatureTable read(ReadGuard guard) throws IOException {
        if (table == null) {
            table = Objects.requireNonNull(source).read(guard);
            source = null;
        }
        return table;
    }

    private synchronized TableCollection plain() {
        if (features == null) {
            features = new TableCollection(plainReading.apply(this::read));
        }
        return features;
    }

    @Override
    public void accepts(FeatureVisitor visitor, @Nullable ProgressListener progress) throws IOException {
        plain().accepts(visitor, progress);
    }

    @Override
    public SimpleFeatureIterator features() {
        return plain().features();
    }

    @Override
    public SimpleFeatureType getSchema() {
        return plain().getSchema();
    }

    @Override
    public String getID() {
        return plain().getID();
    }

    @Override
    public SimpleFeatureCollection subCollection(Filter filter) {
        return plain().subCollection(filter);
    }

    @Override
    public SimpleFeatureCollection sort(SortBy order) {
        return plain().sort(order);
    }

    @Override
    public ReferencedEnvelope getBounds() {
        return plain().getBounds();
    }

    @Override
    public boolean contains(Object feature) {
        return plain().contains(feature);
    }

    @Override
    public boolean containsAll(Collection<?> others) {
        return plain().containsAll(others);
    }

    @Override
    public boolean isEmpty() {
        return plain().isEmpty();
    }

    @Override
    public int size() {
        return plain().size();
    }

    @Override
    public Object[] toArray() {
        return plain().toArray();
    }

    @Override
    public <O> O[] toArray(O[] array) {
        return plain().toArray(array);
    }

    /** Data that can be read as a table. */
    public interface Source {
        FeatureTable read(ReadGuard guard) throws IOException;
    }
}
