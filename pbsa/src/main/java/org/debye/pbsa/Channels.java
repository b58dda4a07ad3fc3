package org.debye.pbsa;

import java.util.BitSet;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.debye.pbsa.internal.grid.Checkerboard;
import org.debye.pbsa.internal.grid.IntList;
import org.debye.pbsa.internal.grid.Mesh;

/** The parts of a slab that stay solvent: those open to the bulk which a lipid probe cannot reach from the side. */
final class Channels {
    private final Region region;
    private final Mesh mesh;
    private final Checkerboard board;

    /** The planes of nodes within the slab. */
    private final int firstPlane;

    private final int lastPlane;
    private final BitSet solvent;

    Channels(Region region, double bottom, double top, double lipidProbe) {
        this.region = region;
        mesh = region.mesh;
        board = mesh.board();
        firstPlane = Math.min(board.count(2) - 1, mesh.axis(2).firstFrom(bottom));
        lastPlane = Math.max(firstPlane, mesh.axis(2).firstFrom(top) - 1);
        BitSet centres = flood(
                node -> board.indexAlong(0, node) == 0 || board.indexAlong(1, node) == 0,
                node -> region.clearance.at(node) >= lipidProbe);
        BitSet lipid = (BitSet) centres.clone();
        // Probes that touch the solute cover all that the others do, apart from their centres.
        centres.stream()
                .filter(node -> region.clearance.at(node) < lipidProbe + 0.999 * mesh.spacing())
                .forEach(node -> cover(node, lipid));
        solvent = flood(
                node -> board.indexAlong(2, node) == firstPlane || board.indexAlong(2, node) == lastPlane,
                node -> !lipid.get(node) && region.inside[node] == 0);
    }

    /** The open nodes of the slab that are joined to a seed. */
    private BitSet flood(IntPredicate seed, IntPredicate open) {
        BitSet reached = new BitSet(board.nodeLimit());
        IntList queue = new IntList(0);
        IntConsumer enter = node -> {
            if (!reached.get(node) && open.test(node)) {
                reached.set(node);
                queue.add(node);
            }
        };
        mesh.forEach((node, i, j, k) -> {
            if (k >= firstPlane && k <= lastPlane && seed.test(node)) {
                enter.accept(node);
            }
        });
        for (int head = 0; head < queue.size(); head++) {
            int node = queue.get(head);
            for (int axis = 0; axis < 3; axis++) {
                int index = board.indexAlong(axis, node);
                if (index > (axis == 2 ? firstPlane : 0)) {
                    enter.accept(node - board.stride(axis));
                }
                if (index < (axis == 2 ? lastPlane : board.count(axis) - 1)) {
                    enter.accept(node + board.stride(axis));
                }
            }
        }
        return reached;
    }

    /** Marks the largest ball around a node that fits between the atoms, and half a cell more for the centres between nodes. */
    private void cover(int node, BitSet lipid) {
        double[] centre = new double[3];
        mesh.position(node, centre, 0);
        double radius = region.clearance.at(node) + mesh.spacing() / 2;
        for (int k = mesh.axis(2).firstFrom(centre[2] - radius),
                        endK = mesh.axis(2).firstFrom(centre[2] + radius);
                k < endK;
                k++) {
            for (int j = mesh.axis(1).firstFrom(centre[1] - radius),
                            endJ = mesh.axis(1).firstFrom(centre[1] + radius);
                    j < endJ;
                    j++) {
                double left = radius * radius
                        - Math.pow(mesh.axis(2).nodes()[k] - centre[2], 2)
                        - Math.pow(mesh.axis(1).nodes()[j] - centre[1], 2);
                if (left > 0) {
                    lipid.set(
                            board.node(mesh.axis(0).firstFrom(centre[0] - Math.sqrt(left)), j, k),
                            board.node(mesh.axis(0).firstFrom(centre[0] + Math.sqrt(left)), j, k));
                }
            }
        }
    }

    /** Above and below the slab, this answers for the nearest plane within it. */
    boolean isSolvent(int i, int j, int k) {
        return solvent.get(board.node(i, j, Math.max(firstPlane, Math.min(lastPlane, k))));
    }
}
