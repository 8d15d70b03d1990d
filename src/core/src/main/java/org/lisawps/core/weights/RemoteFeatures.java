package org.lisawps.core.weights;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.apache.commons.math3.stat.ranking.NaNStrategy;
import org.lisawps.core.Warning;
import org.locationtech.jts.geom.Coordinate;

/**
 * The few features that lie far from all others, as a failed geocode does at 0, 0.
 *
 * <p>Distance is measured from the median place. Features are remote if they are over three times as far from it as any
 * of the rest, so that the gap is wider than the rest is across. They are few if they are at most a fifth of the features,
 * in at most half the square root of that number of places: a pile of failed geocodes is remote, and a second town is not.
 *
 * <p>A band is also widened by a feature that is merely alone. So where a band is chosen among 50 places or more, the few places that are over
 * five times as far from their nearest neighbour as any of the rest count too.
 *
 * <p>Nothing is remote among fewer than 10 features, or where the rest are all in one place.
 */
public final class RemoteFeatures {
    private static final int FEWEST_FEATURES = 10;
    private static final int FEWEST_FOR_LONE = 50;
    private static final double FARTHER = 3;
    private static final double LONELIER = 5;
    private static final double PERCENT_NEVER_REMOTE = 80;
    private static final int MOST_NAMED = 3;
    private static final MathContext DIGITS = new MathContext(9);

    private final BitSet remote;
    private final List<Coordinate> places;

    /** Takes over a set of feature numbers, and looks up their places. */
    RemoteFeatures(BitSet remote, IntFunction<Coordinate> placeOf) {
        this.remote = remote;
        this.places = remote.stream().mapToObj(placeOf).distinct().sorted().toList();
    }

    /** Finds the remote ones among places with finite coordinates, in a time that is linear in their number. */
    public static RemoteFeatures among(List<? extends Coordinate> places, Space space) {
        double[][] axes = new double[3][places.size()];
        for (int i = 0; i < places.size(); i++) {
            double[] embedded = space.embed(places.get(i));
            for (int axis = 0; axis < 3; axis++) {
                axes[axis][i] = embedded[axis];
            }
        }
        return new RemoteFeatures(farFromMedian(axes), places::get);
    }

    /** The numbers of the remote features, given the ordinates of all features on each axis. */
    static BitSet farFromMedian(double[][] axes) {
        double[] squares = new double[axes[0].length];
        for (double[] ordinates : axes) {
            double median = percentile(ordinates, 50);
            for (int i = 0; i < ordinates.length; i++) {
                squares[i] += (ordinates[i] - median) * (ordinates[i] - median);
            }
        }
        double edge = lastBeforeGap(squares, FARTHER * FARTHER, true);
        BitSet remote = new BitSet();
        for (int i = 0; i < squares.length; i++) {
            if (squares[i] > edge) {
                remote.set(i);
            }
        }
        return remote;
    }

    /** Given each place's distance to the nearest other, the distance beyond which a place is alone, or infinity. */
    static double loneBeyond(double[] toNearest) {
        return toNearest.length < FEWEST_FOR_LONE
                ? Double.POSITIVE_INFINITY
                : lastBeforeGap(toNearest, LONELIER, false);
    }

    private static double percentile(double[] values, double percent) {
        return new Percentile()
                .withEstimationType(Percentile.EstimationType.R_1)
                .withNaNStrategy(NaNStrategy.FIXED)
                .evaluate(values, percent);
    }

    /**
     * The least length that only a few exceed, and those by more than a factor; infinity if there is none.
     *
     * @param piled whether equal lengths are those of one pile, and count once
     */
    private static double lastBeforeGap(double[] lengths, double factor, boolean piled) {
        double edge = Double.POSITIVE_INFINITY;
        if (lengths.length < FEWEST_FEATURES) {
            return edge;
        }
        double usual = percentile(lengths, PERCENT_NEVER_REMOTE);
        double longest = StatUtils.max(lengths);
        if (longest <= factor * usual) {
            return edge;
        }
        double[] outer = Arrays.stream(lengths)
                .filter(length -> length >= usual)
                .sorted()
                .toArray();
        int few = (int) (Math.sqrt(lengths.length) / 2);
        for (int at = outer.length - 1; at > 0 && few > 0 && outer[at - 1] > 0; at--) {
            few -= piled && outer[at] == outer[at - 1] ? 0 : 1;
            edge = outer[at] > factor * outer[at - 1] ? outer[at - 1] : edge;
        }
        return edge;
    }

    public boolean isEmpty() {
        return remote.isEmpty();
    }

    public int count() {
        return remote.cardinality();
    }

    /** Whether the feature with this number in the list is remote. */
    public boolean contains(int feature) {
        return remote.get(feature);
    }

    /** Says how many there are and where, as in "1 feature lies far from all others, at (0, 0)". */
    public String describe() {
        String named = places.stream()
                .limit(MOST_NAMED)
                .map(place -> "(" + text(place.x) + ", " + text(place.y) + ")")
                .collect(Collectors.joining(" and "));
        return Warning.count(count(), "feature") + (count() == 1 ? " lies" : " lie") + " far from all others, at "
                + named
                + (places.size() > MOST_NAMED ? " and " + Warning.count(places.size() - MOST_NAMED, "more place") : "");
    }

    private static String text(double ordinate) {
        return BigDecimal.valueOf(ordinate).round(DIGITS).stripTrailingZeros().toPlainString();
    }

    /**
     * The warning {@code remote-features}, or none if nothing is remote.
     *
     * @param consequence a whole sentence on what this did to the result
     */
    public List<Warning> warnings(String consequence) {
        return isEmpty()
                ? List.of()
                : List.of(new Warning(
                        "remote-features",
                        "In observations, " + describe() + ". " + consequence
                                + " If that is a failed geocode or a slip in the coordinates, correct or remove it."));
    }
}
