package org.lisawps.core.local;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.lisawps.core.InputException;
import org.lisawps.core.Warning;
import org.lisawps.core.data.Components;
import org.lisawps.core.data.Variable;
import org.lisawps.core.weights.Neighbors;

/** Features as points, on axes that are the variables or their principal components. */
final class AttributeSpace {
    /** By axis and feature. The origin is arbitrary. */
    final double[][] axes;

    /** Per feature, how far rounding may have moved its point. */
    final double[] slack;

    /** By component and feature; none where the axes are the variables. */
    final List<double[]> scores;

    private AttributeSpace(
            double[][] axes, List<Variable> variables, IntToDoubleFunction stretch, List<double[]> scores) {
        this.axes = axes;
        this.scores = scores;
        slack = new double[axes[0].length];
        for (int v = 0; v < variables.size(); v++) {
            for (int i = 0; i < slack.length; i++) {
                slack[i] += stretch.applyAsDouble(v) * variables.get(v).slack[i];
            }
        }
    }

    /** A squared distance along a variable counts as many times as its importance. */
    static AttributeSpace ofVariables(List<Variable> variables, double[] importance) {
        if (importance.length > 0 && importance.length != variables.size()) {
            throw new InputException(
                    "importance",
                    "there are " + Warning.count(importance.length, "weight") + " for "
                            + Warning.count(variables.size(), "variable")
                            + ". Give one for each, in their order, with decimal points and not commas.");
        }
        if (!Arrays.stream(importance).allMatch(Neighbors::isWeight)
                || (importance.length > 0 && Arrays.stream(importance).sum() == 0)) {
            throw new InputException(
                    "importance",
                    Arrays.toString(importance) + " is out of range. Use numbers of 0 or more, not all 0.");
        }
        IntToDoubleFunction stretch = v -> importance.length == 0 ? 1 : Math.sqrt(importance[v]);
        double[][] axes = new double[variables.size()][];
        Arrays.setAll(
                axes,
                v -> Arrays.stream(variables.get(v).centred)
                        .map(u -> u * stretch.applyAsDouble(v))
                        .toArray());
        return new AttributeSpace(axes, variables, stretch, List.of());
    }

    static AttributeSpace ofComponents(List<Variable> variables, int count) {
        Components components = new Components(variables, count);
        return new AttributeSpace(
                IntStream.range(0, count).mapToObj(components::centredScores).toArray(double[][]::new),
                variables,
                v -> variables.size(),
                IntStream.range(0, count).mapToObj(components::scores).toList());
    }
}
