package org.debye.pbsa.internal.grid;

import org.debye.core.Grid;

/** The nodes on which the equation is solved: three axes, and the numbering of their product. */
public final class Mesh {
    private final Axis[] axes;
    private final Grid core;
    private final boolean periodic;
    private final Checkerboard board;

    public Mesh(Axis[] axes, Grid core, boolean periodic) {
        this.axes = axes.clone();
        this.core = core;
        this.periodic = periodic;
        board = new Checkerboard(axes[0].count(), axes[1].count(), axes[2].count());
    }

    public Axis axis(int axis) {
        return axes[axis];
    }

    /** The evenly spaced part, which maps cover. */
    public Grid core() {
        return core;
    }

    public boolean isPeriodic() {
        return periodic;
    }

    public Checkerboard board() {
        return board;
    }

    /** The longest step of the core, Å. */
    public double spacing() {
        return Math.max(core.spacing(0), Math.max(core.spacing(1), core.spacing(2)));
    }

    /** The number of the node at a point of the core. */
    public int coreNode(int i, int j, int k) {
        return board.node(i + axes[0].coreStart(), j + axes[1].coreStart(), k + axes[2].coreStart());
    }

    /** Stores a node's position at {@code xyz[at]}. */
    public void position(int node, double[] xyz, int at) {
        int k = node / board.stride(2);
        int inPlane = node - k * board.stride(2);
        int j = inPlane / board.stride(1);
        xyz[at] = axes[0].nodes()[inPlane - j * board.stride(1)];
        xyz[at + 1] = axes[1].nodes()[j];
        xyz[at + 2] = axes[2].nodes()[k];
    }

    /** Something to do at every node. */
    @FunctionalInterface
    public interface Visitor {
        void visit(int node, int i, int j, int k);
    }

    /** For the paths where a call for each node does not matter. */
    public void forEach(Visitor visitor) {
        for (int k = 0; k < board.count(2); k++) {
            for (int j = 0; j < board.count(1); j++) {
                visitRow(j, k, visitor);
            }
        }
    }

    private void visitRow(int j, int k, Visitor visitor) {
        for (int i = 0; i < board.count(0); i++) {
            visitor.visit(board.node(i, j, k), i, j, k);
        }
    }

    public double volume(int i, int j, int k) {
        return axes[0].width(i) * axes[1].width(j) * axes[2].width(k);
    }

    /** The area of the face between a node and its neighbour along an axis. */
    public double faceArea(int axis, int i, int j, int k) {
        return (axis == 0 ? 1 : axes[0].width(i))
                * (axis == 1 ? 1 : axes[1].width(j))
                * (axis == 2 ? 1 : axes[2].width(k));
    }
}
