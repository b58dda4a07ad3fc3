package org.debye.pbsa.internal.solver;

import java.util.List;
import org.debye.pbsa.internal.grid.Checkerboard;

/** A grid of merged cells, whose operator is summed from the finer one's so that it keeps the dielectric jump. */
final class CoarseGrid {
    final Stencil stencil;
    final float[] source;
    final float[] solution;
    private final Stencil fine;
    private final Merging[] merging;

    CoarseGrid(Stencil fine, Merging[] merging) {
        this.fine = fine;
        this.merging = merging;
        stencil = new Stencil(
                new Checkerboard(merging[0].nodes().length, merging[1].nodes().length, merging[2].nodes().length),
                fine.space);
        source = stencil.sweeps().newVector();
        solution = stencil.sweeps().newVector();
    }

    /** Something to do with the fine nodes of one colour in a row. */
    @FunctionalInterface
    private interface RowWork {
        /** The nodes are i, i + 2 and so on, at {@code slot} and those after it. */
        void run(int i, int j, int k, int slot, int coarseRow);
    }

    /** Threads take whole coarse planes, so no two write to one coarse node. */
    private void forRows(int colour, RowWork work) {
        Checkerboard board = fine.board();
        int[] planeOf = merging[2].parent();
        int planes = stencil.board().count(2);
        int perTask = 1 + 8192 / board.stride(2);
        fine.space.team().run((planes + perTask - 1) / perTask, (task, worker) -> {
            for (int k = task * perTask; k < planeOf.length && planeOf[k] < (task + 1) * perTask; k++) {
                if (planeOf[k] >= task * perTask) {
                    forPlane(colour, k, work);
                }
            }
        });
    }

    private void forPlane(int colour, int k, RowWork work) {
        Checkerboard board = fine.board();
        for (int j = 0; j < board.count(1); j++) {
            int i = (colour + j + k) & 1;
            work.run(
                    i,
                    j,
                    k,
                    board.slot(board.node(i, j, k)),
                    stencil.board().node(0, merging[1].parent()[j], merging[2].parent()[k]));
        }
    }

    /** The Galerkin product for constant interpolation, with each edge weakened for its greater length. */
    void assemble() {
        for (float[] values :
                List.of(stencil.conductance[0], stencil.conductance[1], stencil.conductance[2], stencil.leak)) {
            stencil.sweeps().clear(values);
        }
        forRows(Checkerboard.RED, this::assembleRow);
        forRows(Checkerboard.BLACK, this::assembleRow);
        stencil.updateDiagonal();
    }

    private void assembleRow(int first, int j, int k, int slot, int coarseRow) {
        int[] parent = merging[0].parent();
        float[] carryX = merging[0].carry();
        float carryY = merging[1].carry()[j];
        float carryZ = merging[2].carry()[k];
        Checkerboard board = stencil.board();
        float[][] from = fine.conductance;
        float[][] to = stencil.conductance;
        for (int i = first, a = slot; i < parent.length; i += 2, a++) {
            int coarse = board.slot(coarseRow + parent[i]);
            to[0][coarse] += carryX[i] * from[0][a];
            to[1][coarse] += carryY * from[1][a];
            to[2][coarse] += carryZ * from[2][a];
            stencil.leak[coarse] += fine.leak[a];
        }
    }

    /** After a sweep over the black nodes, only the red ones have a residual. */
    void restrict(float[] residual) {
        stencil.sweeps().clear(source);
        int[] parent = merging[0].parent();
        Checkerboard board = stencil.board();
        forRows(Checkerboard.RED, (first, j, k, slot, coarseRow) -> {
            for (int i = first, a = slot; i < parent.length; i += 2, a++) {
                source[board.slot(coarseRow + parent[i])] += residual[a];
            }
        });
    }

    /** Corrects the red nodes only, since the next sweep overwrites the black ones. */
    void prolong(float[] x) {
        int[] parent = merging[0].parent();
        Checkerboard board = stencil.board();
        forRows(Checkerboard.RED, (first, j, k, slot, coarseRow) -> {
            for (int i = first, a = slot; i < parent.length; i += 2, a++) {
                x[a] += solution[board.slot(coarseRow + parent[i])];
            }
        });
    }
}
