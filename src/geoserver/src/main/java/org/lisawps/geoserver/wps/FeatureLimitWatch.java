package org.lisawps.geoserver.wps;

import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.geoserver.wfs.GetFeatureCallback;
import org.geoserver.wfs.GetFeatureContext;
import org.geotools.api.data.Query;
import org.lisawps.core.InputException;
import org.lisawps.core.Warning;
import org.lisawps.formats.FeatureTable;

/**
 * Notices when a layer of this server reaches a process only in part. GeoServer fetches such an input by an ordinary
 * GetFeature, which its feature limits cut short without a word. Other GetFeature requests are left alone.
 */
public final class FeatureLimitWatch implements GetFeatureCallback {
    private static final ThreadLocal<List<Cut>> WATCHING = new ThreadLocal<>();

    /**
     * Watches the inputs that are resolved on this thread.
     *
     * @return a warning for each part that the caller asked for herself
     * @throws InputException for a cut that she did not ask for, since she may never look at the report
     */
    static List<Warning> during(Runnable resolveInputs) {
        List<Cut> outer = WATCHING.get();
        List<Cut> cuts = new ArrayList<>();
        WATCHING.set(cuts);
        try {
            resolveInputs.run();
        } finally {
            if (outer == null) {
                WATCHING.remove();
            } else {
                outer.addAll(cuts);
                WATCHING.set(outer);
            }
        }
        for (Cut cut : cuts) {
            if (cut.imposed) {
                throw new InputException(
                        FeatureTable.INPUT,
                        "the WFS feature limit of this server lets through only " + cut.received + " of the "
                                + cut.matched
                                + " features. Have an administrator raise the limit, or filter the layer. To analyse that part"
                                + " knowingly, set maxFeatures=" + cut.received + " in the GetFeature request.");
            }
        }
        return cuts.stream()
                .map(cut -> FeatureTable.partial(cut.received, cut.matched))
                .toList();
    }

    @Override
    public void beforeQuerying(GetFeatureContext context) throws IOException {
        List<Cut> cuts = WATCHING.get();
        if (cuts == null) {
            return;
        }
        Query query = context.getQuery();
        Query whole = new Query(query);
        whole.setMaxFeatures(Query.DEFAULT_MAX);
        whole.setStartIndex(null);
        int counted = context.getFeatureSource().getCount(whole);
        int matched = counted >= 0
                ? counted
                : context.getFeatureSource().getFeatures(whole).size();
        int left = Math.max(0, matched - Objects.requireNonNullElse(query.getStartIndex(), 0));
        int received = Math.min(left, query.getMaxFeatures());
        BigInteger asked = context.getRequest().getMaxFeatures();
        if (received < matched) {
            cuts.add(new Cut(received, matched, received < left && (asked == null || asked.longValue() > received)));
        }
    }

    private record Cut(int received, int matched, boolean imposed) {}
}
