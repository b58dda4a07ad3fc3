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
    /** By the parity of the coarse row's first node and then of the fine row's: each fine node's coarse slot, less half that first node. */
    private final int[][][] coarseSlots = new int[2][2][];

    CoarseGrid(Stencil fine, Merging[] merging) {
        this.fine = fine;
        this.merging = merging;
        stencil = new Stencil(
                new Checkerboard(merging[0].nodes().length, merging[1].nodes().length, merging[2].nodes().length),
                fine.space);
        source = stencil.sweeps().newVector();
        solution = stencil.sweeps().newVector();
        int[] parent = merging[0].parent();
        for (int parity = 0; parity < 2; parity++) {
            for (int first = 0; first < 2; first++) {
                int[] slots = new int[(parent.length - first + 1) / 2];
                for (int n = 0; n < slots.length; n++) {
                    slots[n] = stencil.board().slot(parity + parent[first + 2 * n]);
                }
                coarseSlots[parity][first] = slots;
            }
        }
    }

    /** Something to do with the fine nodes of one colour in a row. */
    @FunctionalInterface
    private interface RowWork {
        /** The nodes are i, i + 2 and so on, at {@code slot} and those after it. Their coarse slots are those listed, plus {@code shift}. */
        void run(int i, int j, int k, int slot, int[] coarse, int shift);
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
            int coarseRow =
                    stencil.board().node(0, merging[1].parent()[j], merging[2].parent()[k]);
            work.run(i, j, k, board.slot(board.node(i, j, k)), coarseSlots[coarseRow & 1][i], coarseRow >> 1);
        }
    }

    /** The Galerkin product for constant interpolation, with each edge weakened for its greater length. */
    void assemble() {
        for (float[] values :
                List.of(stencil.conductance[0], stencil.conductance[1], stencil.conductance[2], stencil.leak)) {
            stencil.sweeps().clear(values);
        }
        for (int colour = 0; colour < 2; colour++) {
            forRows(colour, this::assembleRow);
        }
        stencil.updateDiagonal();
    }

    private void assembleRow(int first, int j, int k, int slot, int[] coarse, int shift) {
        float[] carryX = merging[0].carry();
        float[] from = fine.conductance[0];
        float[] to = stencil.conductance[0];
        for (int n = 0; n < coarse.length; n++) {
            to[coarse[n] + shift] += carryX[first + 2 * n] * from[slot + n];
        }
        addRow(fine.conductance[1], slot, merging[1].carry()[j], stencil.conductance[1], coarse, shift);
        addRow(fine.conductance[2], slot, merging[2].carry()[k], stencil.conductance[2], coarse, shift);
        addRow(fine.leak, slot, 1, stencil.leak, coarse, shift);
    }

    private static void addRow(float[] from, int slot, float weight, float[] to, int[] coarse, int shift) {
        if (weight == 0) {
            return;
        }
        for (int n = 0; n < coarse.length; n++) {
            to[coarse[n] + shift] += weight * from[slot + n];
        }
    }

    /** After a sweep over the black nodes, only the red ones have a residual. */
    void restrict(float[] residual) {
        stencil.sweeps().clear(source);
        forRows(
                Checkerboard.RED,
                (first, j, k, slot, coarse, shift) -> addRow(residual, slot, 1, source, coarse, shift));
    }

    /** Corrects the red nodes only, since the next sweep overwrites the black ones. */
    void prolong(float[] x) {
        forRows(Checkerboard.RED, (first, j, k, slot, coarse, shift) -> {
            for (int n = 0; n < coarse.length; n++) {
                x[slot + n] += solution[coarse[n] + shift];
            }
        });
    }
}
