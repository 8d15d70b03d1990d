package org.lisawps.core.weights;

import java.util.List;
import org.lisawps.core.InputException;
import org.lisawps.core.Warning;
import org.lisawps.core.Workers;
import org.lisawps.core.weights.contiguity.TouchingPolygons;

/**
 * Polygons that touch are neighbours, and each weighs 1. Like the chess pieces, the queen's neighbours may meet at a
 * corner, while the rook's must share a length of border. With an order above 1, the neighbours of neighbours count too.
 *
 * <p>A layer that holds a point or a line is refused. A polygon that touches no other has no neighbours; if a small snap
 * would give it some, the warning names that snap.
 */
final class ContiguityKind implements WeightsKind {
    static final WeightsParameter<Integer> ORDER = WeightsParameter.count(
            "order", 1, "Order of contiguity", "2 adds the neighbours of neighbours, and so on. Default 1.");

    static final WeightsParameter<Double> SNAP = WeightsParameter.length(
            "snap",
            0.0,
            "Gap that still counts as touching",
            "bridges small gaps left by digitising. Give a length, as in 0.5 m. Default 0.");

    static final ContiguityKind QUEEN = new ContiguityKind(TouchingPolygons.Rule.POINT, "polygons that touch");

    static final ContiguityKind ROOK =
            new ContiguityKind(TouchingPolygons.Rule.BORDER, "polygons that share a border, not just a corner");

    /** A gap up to this share of a typical polygon's size is taken for a flaw of digitising. */
    private static final double SLIVER = 1e-3;

    private final TouchingPolygons.Rule rule;
    private final String summary;

    private ContiguityKind(TouchingPolygons.Rule rule, String summary) {
        this.rule = rule;
        this.summary = summary;
    }

    @Override
    public String summary() {
        return summary;
    }

    @Override
    public List<WeightsParameter<?>> parameters() {
        return List.of(ORDER, SNAP);
    }

    @Override
    public boolean usesBoundaries() {
        return true;
    }

    @Override
    public Weights build(NeighborSearch search) {
        long others = search.nonPolygons();
        if (others > 0) {
            throw new InputException(
                    "weights",
                    search.options().method() + " needs polygons, but the layer has " + Warning.count(others, "feature")
                            + " of another kind. Use KNN, DISTANCE_BAND or AUTO.");
        }
        return find(search).weights();
    }

    /** Builds the weights of a layer that is known to hold only polygons. */
    Outcome find(NeighborSearch search) {
        Workers workers = search.workers();
        Neighbors touching = search.layout().touching(rule, search.options().get(SNAP), workers.part(0, 0.9));
        String snapAdvice = touching.featuresWith(0) == 0 ? "" : snapAdvice(search, touching);
        Neighbors neighbors = Graphs.upToOrder(touching, search.options().get(ORDER), workers.part(0.95, 1));
        String advice = (snapAdvice + " " + NeighborWarnings.USE_NEAREST).strip();
        return new Outcome(search.result(neighbors, advice), snapAdvice);
    }

    /** Tries a snap that is a power of ten and tiny beside the median polygon, and counts the islands that it joins. */
    private String snapAdvice(NeighborSearch search, Neighbors touching) {
        double median = search.layout().medianWidth();
        double typical = search.space() == Space.LON_LAT ? Math.toRadians(median) * Space.MEAN_RADIUS : median;
        double snap = Math.pow(10, Math.floor(Math.log10(typical * SLIVER)));
        if (!(snap > search.options().get(SNAP))) {
            return "";
        }
        int rescued = search.layout()
                .islandsJoined(touching, rule, snap, search.workers().part(0.9, 0.95));
        return rescued <= 0
                ? ""
                : "Tiny gaps cut off " + rescued + " of them, and snap=" + NeighborWarnings.roundedUp(snap)
                        + " would close those.";
    }

    /**
     * The weights, with the advice that {@link AutoKind} repeats if it falls back on the nearest.
     *
     * @param snapAdvice a sentence that names a snap which gives islands a neighbour, or empty if no small snap does
     */
    record Outcome(Weights weights, String snapAdvice) {}
}
