package org.debye.gb;

import java.util.Arrays;
import org.debye.core.Coordinates;
import org.debye.core.Precision;
import org.debye.core.Shares;
import org.debye.core.Term;
import org.debye.core.Topology;
import org.debye.core.internal.geometry.NeighbourGrid;
import org.debye.core.internal.geometry.SphereOverlaps;
import org.jspecify.annotations.Nullable;

/**
 * Each atom's share of the non-polar term, from its numerical area as in sander's decomposition. Among pairs, an atom gets its whole sphere from itself, less what each neighbour buries.
 */
final class AreaShares {
    /** Caps with a cosine below this come first, and leave few dots for the others. */
    private static final double WIDE = 0.45;

    // The order of an atom's caps.
    private static final int OWN_WIDE = 0;
    private static final int OWN_NARROW = 1;
    private static final int FOREIGN = 2;

    private final double tension;
    private final double[] radii;
    private final boolean[] inLigand;
    private final SphereOverlaps overlaps;
    private final SphereDots dots;
    private final int[] ends = new int[3];
    private int[] owners = new int[0];
    private int[] kinds = new int[0];
    private float[] unsorted = new float[0];

    AreaShares(Topology topology, int[] ligand, double tension, Precision precision) {
        this.tension = tension;
        radii = NumericalArea.radii(topology, true);
        inLigand = new boolean[radii.length];
        Arrays.stream(ligand).forEach(atom -> inLigand[atom] = true);
        overlaps = new SphereOverlaps(radii);
        dots = new SphereDots(precision);
    }

    /** {@code free} gets the shares of the two parts on their own. */
    void add(Coordinates positions, Shares bound, @Nullable Shares free) {
        overlaps.update(positions.array());
        for (int atom = 0; atom < radii.length; atom++) {
            if (bound.row(atom) == Shares.REST) {
                continue;
            }
            listCaps(positions.array(), atom);
            dots.uncover();
            if (free != null) {
                share(atom, OWN_WIDE, OWN_NARROW, free);
            }
            share(atom, free == null ? OWN_WIDE : FOREIGN, FOREIGN, bound);
        }
    }

    /** The caps before {@code firstKind} have been applied already. */
    private void share(int atom, int firstKind, int lastKind, Shares shares) {
        double sphere = tension * 4 * Math.PI * radii[atom] * radii[atom];
        if (shares.column(atom) == Shares.REST) {
            double exposed = 1;
            for (int kind = firstKind; kind <= lastKind; kind++) {
                exposed = dots.cover(kind == OWN_WIDE ? 0 : ends[kind - 1], ends[kind]);
            }
            shares.add(Term.SURFACE, atom, atom, sphere * exposed);
            return;
        }
        shares.add(Term.SURFACE, atom, atom, sphere);
        double[] buried = dots.buried(ends[lastKind]);
        for (int cap = 0; cap < buried.length; cap++) {
            shares.add(Term.SURFACE, atom, owners[cap], -sphere * buried[cap]);
        }
    }

    private void listCaps(double[] xyz, int atom) {
        int first = overlaps.start(atom);
        int count = overlaps.start(atom + 1) - first;
        if (owners.length < count) {
            owners = new int[2 * count];
            kinds = new int[2 * count];
            unsorted = new float[8 * count];
            dots.caps = new float[8 * count];
        }
        int[] starts = new int[4];
        for (int cap = 0; cap < count; cap++) {
            int other = overlaps.other(first + cap);
            double dx = xyz[3 * other] - xyz[3 * atom];
            double dy = xyz[3 * other + 1] - xyz[3 * atom + 1];
            double dz = xyz[3 * other + 2] - xyz[3 * atom + 2];
            double squared = dx * dx + dy * dy + dz * dz;
            // The axis is left at its length, and the cosine scaled to match.
            double limit = (squared + radii[atom] * radii[atom] - radii[other] * radii[other]) * (0.5 / radii[atom]);
            unsorted[4 * cap] = (float) dx;
            unsorted[4 * cap + 1] = (float) dy;
            unsorted[4 * cap + 2] = (float) dz;
            unsorted[4 * cap + 3] = (float) limit;
            kinds[cap] = inLigand[other] != inLigand[atom]
                    ? FOREIGN
                    : NeighbourGrid.oneIfNegative(WIDE * WIDE * squared - limit * Math.abs(limit));
            starts[kinds[cap] + 1]++;
        }
        ends[OWN_WIDE] = 0;
        ends[OWN_NARROW] = starts[1];
        ends[FOREIGN] = starts[1] + starts[2];
        for (int cap = 0; cap < count; cap++) {
            int place = ends[kinds[cap]]++;
            owners[place] = overlaps.other(first + cap);
            System.arraycopy(unsorted, 4 * cap, dots.caps, 4 * place, 4);
        }
    }
}
