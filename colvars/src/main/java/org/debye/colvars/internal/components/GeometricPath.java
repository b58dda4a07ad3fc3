package org.debye.colvars.internal.components;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The progress along a path, or the distance from it (Leines and Ensing, Phys. Rev. Lett. 109, 020601, 2012). */
final class GeometricPath extends Component {
    private final Nodes nodes;
    private final boolean progress;
    private final boolean squared;
    private final boolean secondNearest;
    private final boolean thirdNearest;

    // What the last evaluation found.
    private int nearest;
    private int behind;
    private int direction;
    private double root;
    private double[] tangent = new double[0];
    private double[] lastStep = new double[0];
    private double[] aside = new double[0];

    GeometricPath(Definition given, Nodes nodes, boolean progress) {
        this.nodes = uses(nodes);
        this.progress = progress;
        squared = !progress && given.block().isOn("useZsquare", false);
        secondNearest = given.block().isOn("useSecondClosestFrame", true);
        thirdNearest = given.block().isOn("useThirdClosestFrame", false) && nodes.count > 2;
    }

    @Override
    void compute() {
        double[] squares = IntStream.range(0, nodes.count)
                .mapToObj(nodes::offset)
                .mapToDouble(offset -> Space.dot(offset, offset))
                .toArray();
        List<Integer> order = IntStream.range(0, nodes.count)
                .boxed()
                .sorted(Comparator.comparingDouble(node -> squares[node]))
                .toList();
        nearest = order.get(0);
        direction = Integer.signum(nearest - order.get(1));
        behind = secondNearest ? order.get(1) : nearest - direction;
        int ahead = thirdNearest ? order.get(2) : nearest + direction;
        lastStep = nodes.offsetOf(nearest, behind);
        tangent = ahead < 0 || ahead >= nodes.count
                ? lastStep
                : Arrays.stream(nodes.offsetOf(nearest, ahead))
                        .map(element -> -element)
                        .toArray();
        double[] offset = nodes.offset(nearest);
        double along = Space.dot(offset, tangent);
        double length = Space.dot(tangent, tangent);
        root = Math.sqrt(along * along + length * (squares[behind] - squares[nearest]));
        double beyond = ((root + along) / length - 1) / 2;
        aside = IntStream.range(0, offset.length)
                .mapToDouble(k -> beyond * lastStep[k] - offset[k])
                .toArray();
        value[0] = progress
                ? (nearest + direction * beyond) / (nodes.count - 1)
                : squared ? Space.dot(aside, aside) : Math.sqrt(Space.dot(aside, aside));
    }

    @Override
    void differentiate() {
        double byAside = progress ? 0 : squared ? 2 * slopes[0] : value[0] > 0 ? slopes[0] / value[0] : 0;
        double byBeyond = progress ? slopes[0] * direction / (nodes.count - 1) : byAside * Space.dot(aside, lastStep);
        double[] offset = nodes.offset(nearest);
        double[] other = nodes.offset(behind);
        double perRoot = root > 0 ? 1 / root : 0;
        double byTangent = (Space.dot(offset, tangent) * perRoot + 1) / Space.dot(tangent, tangent);
        for (int k = 0; k < offset.length; k++) {
            nodes.slopes[nearest * offset.length + k] +=
                    byBeyond / 2 * (byTangent * tangent[k] - offset[k] * perRoot) - byAside * aside[k];
            nodes.slopes[behind * offset.length + k] += byBeyond / 2 * other[k] * perRoot;
        }
    }
}
