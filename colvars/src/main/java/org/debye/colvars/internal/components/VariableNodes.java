package org.debye.colvars.internal.components;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.debye.colvars.internal.config.Entry;
import org.debye.core.internal.text.Words;

/** Nodes in the space of nested components, which are sorted by name. */
final class VariableNodes extends Nodes {
    /** One number of one component. */
    private record Axis(Component component, int index, int rank) {}

    final int componentCount;
    private final List<Axis> axes = new ArrayList<>();
    private final List<double[]> nodes;

    VariableNodes(Definition given) {
        List<Components.Named> sorted = Components.nested(given).stream()
                .sorted(Comparator.comparing(Components.Named::name))
                .toList();
        componentCount = sorted.size();
        for (int rank = 0; rank < componentCount; rank++) {
            Component part = uses(new Polynomial(List.of(sorted.get(rank))));
            for (int index = 0; index < part.value.length; index++) {
                axes.add(new Axis(part, index, rank));
            }
        }
        Entry file = given.block().need("pathFile");
        nodes = given.sources().table(file);
        IntStream.range(0, nodes.size())
                .filter(node -> nodes.get(node).length != axes.size())
                .findFirst()
                .ifPresent(node -> {
                    throw file.error("node " + (node + 1) + " of " + file.text() + " has "
                            + Words.count(nodes.get(node).length, "number") + ", but the components give "
                            + axes.size());
                });
        shape(nodes.size(), axes.size(), given.block());
        requireDistinct(given.block());
    }

    /** Repeats a number of each component for all its dimensions. */
    double[] spread(double[] byComponent) {
        return axes.stream().mapToDouble(axis -> byComponent[axis.rank()]).toArray();
    }

    @Override
    double[] offsetOf(int node, int from) {
        return IntStream.range(0, dimensions)
                .mapToDouble(k -> axes.get(k).component().space.difference(nodes.get(node)[k], nodes.get(from)[k]))
                .toArray();
    }

    @Override
    void compute() {
        for (int k = 0; k < value.length; k++) {
            Axis axis = axes.get(k % dimensions);
            value[k] = axis.component()
                    .space
                    .difference(axis.component().value[axis.index()], nodes.get(k / dimensions)[k % dimensions]);
        }
    }

    @Override
    void differentiate() {
        for (int k = 0; k < slopes.length; k++) {
            Axis axis = axes.get(k % dimensions);
            axis.component().slopes[axis.index()] += slopes[k];
        }
    }
}
