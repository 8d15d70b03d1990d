package org.lisawps.processes.output;

import java.io.Serializable;
import java.util.AbstractList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lisawps.core.local.FeatureResult;
import org.lisawps.core.local.LisaClass;
import org.lisawps.core.local.LocalResult;
import org.lisawps.core.parts.Parts;
import org.lisawps.formats.Column;
import org.lisawps.formats.ColumnType;
import org.lisawps.formats.FeatureTable;

/**
 * A column that a local statistic adds to the layer. The figures that a statistic names in {@code core} become columns
 * by themselves, and a process declares any other with {@link #of}. With its prefix, a name must fit the ten letters
 * that a shapefile allows. What is undefined is null.
 */
public final class ResultColumn implements Serializable {
    private static final long serialVersionUID = 1L;

    /** What every local statistic adds. */
    private static final List<ResultColumn> COMMON = List.of(
            real("stat", FeatureResult::statistic),
            real("exp", FeatureResult::expectation),
            real("z", FeatureResult::z),
            real("p", FeatureResult::p),
            real("padj", FeatureResult::adjustedP),
            of("class", ColumnType.TEXT, at -> at.lisaClass().label()),
            of("nbrs", ColumnType.INTEGER, at -> at.lisaClass() == LisaClass.NO_DATA ? null : (long) at.neighbors()));

    /** What every local statistic adds last, so that the columns before it keep their places. */
    private static final ResultColumn UNCORRECTED =
            of("uncor", ColumnType.TEXT, at -> at.uncorrectedClass().label());

    /** The names that count as those of an earlier result wherever they stand. A new statistic need not add its own. */
    private static final Pattern OURS = Pattern.compile(
            "lisa_(stat|exp|z|p|padj|class|uncor|nbrs|std|lag|mm|di|bin|pc\\d+)", Pattern.CASE_INSENSITIVE);

    private final Parts.Step<List<FeatureResult>, Column> maker;

    private ResultColumn(Parts.Step<List<FeatureResult>, Column> maker) {
        this.maker = maker;
    }

    /** The table with the common columns, the statistic's own figures and these, less any that an earlier analysis left. */
    public static FeatureTable addTo(FeatureTable table, List<ResultColumn> own, LocalResult result) {
        List<Column> columns = columns(own, result.columnNames(), result.features());
        return AddedColumns.to(table, columns, OURS.asMatchPredicate().or(earlierFigures(table)::contains));
    }

    /** The common columns of some features, those of the statistic's figures of these names, and the process's own. */
    public static List<Column> columns(List<ResultColumn> own, List<String> figureNames, List<FeatureResult> features) {
        List<ResultColumn> figures = figureNames.stream()
                .map(name -> real(name, at -> at.figure(name)))
                .toList();
        List<FeatureResult> byRow = new LatestRemembered(features);
        return Stream.of(COMMON, figures, own, List.of(UNCORRECTED))
                .flatMap(List::stream)
                .map(column -> column.maker.apply(byRow))
                .toList();
    }

    /** The columns that an earlier statistic named itself. They have our prefix, and lie between its first and last. */
    private static List<String> earlierFigures(FeatureTable table) {
        List<String> names = table.columns().stream().map(Column::name).toList();
        List<String> plain =
                names.stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
        int first = plain.indexOf("lisa_stat");
        return IntStream.range(first, first < 0 ? first : plain.indexOf("lisa_uncor"))
                .filter(at -> plain.get(at).startsWith("lisa_"))
                .mapToObj(names::get)
                .toList();
    }

    private static ResultColumn real(String name, Figure value) {
        return new ResultColumn(all -> AddedColumns.real("lisa_" + name, all.size(), row -> value.of(all.get(row))));
    }

    /** A column of any type, named without the prefix {@code lisa_}. */
    public static ResultColumn of(String name, ColumnType type, Cell value) {
        return new ResultColumn(
                all -> AddedColumns.of("lisa_" + name, type, all.size(), row -> value.of(all.get(row))));
    }

    /** Writers read a table row by row, so the columns of a row can share one view of its result. Any thread may read this list. */
    private static final class LatestRemembered extends AbstractList<FeatureResult> {
        private final List<FeatureResult> features;
        private @Nullable Latest latest;

        LatestRemembered(List<FeatureResult> features) {
            this.features = features;
        }

        @Override
        public FeatureResult get(int row) {
            Latest known = latest;
            if (known == null || known.row != row) {
                known = new Latest(row, features.get(row));
                latest = known;
            }
            return known.feature;
        }

        @Override
        public int size() {
            return features.size();
        }

        private record Latest(int row, FeatureResult feature) {}
    }

    /** Gives the value of a column at a feature. It can be sent to another machine. */
    @FunctionalInterface
    public interface Cell extends Serializable {
        @Nullable
        Object of(FeatureResult feature);
    }

    /** Gives a number, of which NaN stands for null. */
    @FunctionalInterface
    private interface Figure extends Serializable {
        double of(FeatureResult feature);
    }
}
