package org.debye.cli.internal.pb;

import java.util.ArrayList;
import java.util.List;
import org.debye.core.Atom;
import org.debye.core.Coordinates;
import org.debye.core.Element;
import org.debye.core.Precision;
import org.debye.core.Residue;
import org.debye.core.Topology;
import org.debye.core.internal.terms.Interactions;
import org.debye.pbsa.DielectricSurface;
import org.debye.pbsa.PoissonBoltzmann;

/**
 * Solves a toy problem on a spare core while the input is read and the first surface is built. The solver is then compiled
 * by the time it is needed; otherwise all workers would wait for each of its parts in turn.
 */
public final class WarmUp {
    private static final int CHARGES_PER_SIDE = 7;
    private static final double RADIUS = 9;

    private WarmUp() {}

    public static void start(int threads, Precision precision) {
        // A small heap has no room to spare.
        if (Math.min(threads, Runtime.getRuntime().availableProcessors()) > 1
                && precision == Precision.SINGLE
                && Runtime.getRuntime().maxMemory() > 1 << 29) {
            Thread thread = new Thread(WarmUp::solve, "debye-warm-up");
            thread.setDaemon(true);
            thread.start();
        }
    }

    private static void solve() {
        int side = CHARGES_PER_SIDE;
        List<Atom> atoms = new ArrayList<>();
        double[] xyz = new double[3 * side * side * side];
        for (int k = 0; k < xyz.length / 3; k++) {
            atoms.add(new Atom("X", "X", Element.C, 12, k % 2 - 0.5, k == xyz.length / 6 ? RADIUS : 1.5, 1, 0));
            int[] place = {k % side, k / side % side, k / (side * side)};
            for (int axis = 0; axis < 3; axis++) {
                xyz[3 * k + axis] = 1.37 * place[axis];
            }
        }
        Topology toy = new Topology(
                "a toy", atoms, List.of(new Residue("TOY", "", "1")), "", null, Interactions.none(atoms.size()));
        PoissonBoltzmann.water()
                .withSalt(0.15)
                .withSurface(DielectricSurface.SOLVENT_EXCLUDED, 0)
                .solve(toy, Coordinates.wrap(xyz), Precision.SINGLE);
    }
}
