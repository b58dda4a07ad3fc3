package org.debye.colvars.internal.components;

import java.util.Arrays;
import org.debye.colvars.internal.config.Block;

/** The nodes of a path. Its value lists the offset of the present point from each node in turn. */
abstract class Nodes extends Component {
    int count;
    int dimensions;

    final void shape(int nodeCount, int dimensionCount, Block block) {
        if (nodeCount < 2) {
            throw block.error("a path needs at least two nodes, and this has " + nodeCount);
        }
        count = nodeCount;
        dimensions = dimensionCount;
        shape(Space.of(Space.Kind.VECTOR, Math.multiplyExact(count, dimensions)));
    }

    /** The offset of one node from another, as it would be if the present point were on it. */
    abstract double[] offsetOf(int node, int from);

    final double[] offset(int node) {
        return Arrays.copyOfRange(value, node * dimensions, (node + 1) * dimensions);
    }

    final void requireDistinct(Block block) {
        for (int node = 1; node < count; node++) {
            double[] step = offsetOf(node, node - 1);
            if (Space.dot(step, step) < 1e-16) {
                throw block.error("nodes " + node + " and " + (node + 1) + " of the path are the same");
            }
        }
    }
}
