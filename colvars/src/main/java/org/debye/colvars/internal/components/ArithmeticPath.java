package org.debye.colvars.internal.components;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The progress along a path, from 0 to 1, or the distance from it (Branduardi, Gervasio and Parrinello, J. Chem. Phys. 126, 054103, 2007). */
final class ArithmeticPath extends Component {
    private final Nodes nodes;
    private final boolean progress;
    private final double[] metric;
    private final double sharpness;

    /** Each node's weight over the sum of all. */
    private final double[] shares;

    ArithmeticPath(Definition given, VariableNodes nodes, boolean progress) {
        this.nodes = uses(nodes);
        this.progress = progress;
        metric = given.block()
                .find("weights")
                .map(entry -> nodes.spread(entry.reals(nodes.componentCount)))
                .orElseGet(() ->
                        DoubleStream.generate(() -> 1).limit(nodes.dimensions).toArray());
        Arrays.setAll(metric, k -> metric[k] * metric[k]);
        sharpness = given.block()
                .positive(
                        "lambda",
                        1
                                / IntStream.range(1, nodes.count)
                                        .mapToDouble(node -> squared(nodes.offsetOf(node, node - 1)))
                                        .average()
                                        .orElseThrow());
        shares = new double[nodes.count];
    }

    private double squared(double[] offset) {
        double sum = 0;
        for (int k = 0; k < offset.length; k++) {
            sum += metric[k] * offset[k] * offset[k];
        }
        return sum;
    }

    @Override
    void compute() {
        Arrays.setAll(shares, node -> squared(nodes.offset(node)));
        double least = Arrays.stream(shares).min().orElseThrow();
        Arrays.setAll(shares, node -> Math.exp(-sharpness * (shares[node] - least)));
        double sum = Arrays.stream(shares).sum();
        Arrays.setAll(shares, node -> shares[node] / sum);
        value[0] = progress
                ? IntStream.range(0, shares.length)
                                .mapToDouble(node -> node * shares[node])
                                .sum()
                        / (shares.length - 1)
                : least - Math.log(sum) / sharpness;
    }

    @Override
    void differentiate() {
        for (int k = 0; k < nodes.value.length; k++) {
            int node = k / metric.length;
            double bySquare =
                    shares[node] * (progress ? sharpness * (value[0] - (double) node / (shares.length - 1)) : 1);
            nodes.slopes[k] += slopes[0] * bySquare * 2 * metric[k % metric.length] * nodes.value[k];
        }
    }
}
