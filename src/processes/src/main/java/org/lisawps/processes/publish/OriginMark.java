package org.lisawps.processes.publish;

import java.util.Optional;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.lisawps.formats.FeatureTable;
import org.lisawps.formats.geotools.TableCollection;

/**
 * Lets a collection carry its {@link Origin} from a host to a process, or from one process to the next. The mark travels in the
 * schema, so that it passes through the proxies that GeoServer wraps collections in.
 */
public final class OriginMark {
    private final FeatureTable table;
    private final Origin origin;

    private OriginMark(FeatureTable table, Origin origin) {
        this.table = table;
        this.origin = origin;
    }

    /** Marks a collection, and gives it back. */
    public static TableCollection put(TableCollection features, Origin origin) {
        features.mark(OriginMark.class, new OriginMark(features.table(), origin));
        return features;
    }

    /** The origin of an input. One without a mark was sent by the caller. */
    static Origin on(SimpleFeatureCollection features) {
        return features instanceof TableCollection known
                ? find(known, known.table()).orElse(Origin.Unrepeatable.SENT)
                : Origin.Unrepeatable.SENT;
    }

    /**
     * The origin of a collection from which this table was read. It gives nothing unless that is the very table that was marked,
     * because a process that is not ours may keep the schema while it changes the features.
     */
    @SuppressWarnings("ReferenceEquality")
    public static Optional<Origin> find(SimpleFeatureCollection features, FeatureTable read) {
        return TableCollection.markOn(features, OriginMark.class)
                .filter(mark -> mark.table == read)
                .map(mark -> mark.origin);
    }
}
