package org.lisawps.core.local;

import java.util.Arrays;
import java.util.List;
import org.lisawps.core.data.Variable;
import org.lisawps.core.inference.DrawnStatistic;
import org.lisawps.core.inference.Neighborhoods;
import org.lisawps.core.inference.Scratch;
import org.lisawps.core.inference.Shuffle;
import org.lisawps.core.weights.Neighbors;

/**
 * The weighted sum of squared distances from a feature to its neighbours, over all variables.
 *
 * <p>With equal weights that is k |u|^2 - 2 u . (sum of draws) + (sum of their squares), and both sums are the same for
 * all features with k neighbours. So a feature costs one pass per variable, whatever k is.
 */
final class GearyDraws extends DrawnStatistic {
    private final List<Variable> variables;
    private final Neighbors neighbors;
    private final boolean even;

    private GearyDraws(List<Variable> variables, Neighbors neighbors, double[][] columns, int[] tables, boolean even) {
        super(Neighborhoods.conditional(neighbors), columns, tables, even);
        this.variables = variables;
        this.even = even;
        this.neighbors = neighbors;
    }

    static GearyDraws of(List<Variable> variables, Neighbors neighbors, Shuffle shuffle) {
        int count = variables.size();
        boolean even = neighbors.isEven();
        // After the variables come their squares, added up within each table.
        int squares = even ? shuffle.table(count - 1) + 1 : 0;
        double[][] columns = new double[count + squares][];
        int[] tables = new int[columns.length];
        for (int table = 0; table < squares; table++) {
            columns[count + table] = new double[neighbors.size()];
            tables[count + table] = table;
        }
        for (int v = 0; v < count; v++) {
            double[] values = variables.get(v).centred;
            columns[v] = values;
            tables[v] = shuffle.table(v);
            if (even) {
                double[] sums = columns[count + tables[v]];
                Arrays.setAll(sums, i -> sums[i] + values[i] * values[i]);
            }
        }
        return new GearyDraws(variables, neighbors, columns, tables, even);
    }

    @Override
    protected void evaluate(int feature, double[][][] drawn, int rows, double[] out, Scratch scratch) {
        int count = neighbors.count(feature);
        if (even) {
            for (int c = 0; c < drawn.length; c++) {
                scratch.terms[c] = drawn[c][count - 1];
                scratch.factors[c] = c < variables.size() ? -2 * variables.get(c).centred[feature] : 1;
            }
            scratch.loops.weightedSum(scratch.terms, scratch.factors, drawn.length, rows, out);
            return;
        }
        Arrays.fill(out, 0, rows, 0);
        double[] weights = weights(feature, scratch);
        for (int v = 0; v < variables.size(); v++) {
            scratch.loops.addSquaredGaps(variables.get(v).centred[feature], drawn[v], weights, count, rows, out);
        }
    }

    @Override
    protected double slope(int feature) {
        return even && variables.size() == 1 ? -2 * variables.get(0).centred[feature] : Double.NaN;
    }

    /** The error of the sum, and what the rounding of the data does to a sum of squares of this size. */
    @Override
    protected double allowance(int feature, double observed) {
        double weight = even ? neighbors.count(feature) : neighbors.totalWeight(feature);
        double own = 0;
        double slack = 0;
        for (Variable variable : variables) {
            own += variable.centred[feature] * variable.centred[feature];
            slack += largestAround(feature, variable.slack);
        }
        double expanded = even ? weight * own : 0;
        double distances = Math.max(0, observed + expanded);
        double terms =
                (even ? neighbors.count(feature) + 2 * variables.size() : neighbors.count(feature) * variables.size())
                        + 4;
        return 4 * terms * EPSILON * (distances + expanded)
                + 4 * slack * (Math.sqrt(weight * distances) + weight * slack);
    }
}
