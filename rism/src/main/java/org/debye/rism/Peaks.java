package org.debye.rism;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.debye.core.Grid;
import org.debye.core.GridMap;

/**
 * Places atoms one by one at the highest density that is left, and takes one atom's worth of density from around each (after
 * Sindhikara, Yoshida and Hirata, J. Comput. Chem. 33, 1536, 2012).
 */
final class Peaks {
    private static final double LOWEST = 2;

    /** Å: how near two atoms of a kind may come, and how far one's density is gathered. */
    private static final double CONTACT = 2.4;

    private static final double WIDEST = 4;
    private static final double LEAST_OCCUPANCY = 0.05;

    private record Offset(int i, int j, int k, double distance) {}

    private final Grid grid;
    private final float[] left;
    private final double atomsPerPoint;
    private final BitSet blocked = new BitSet();
    private final List<Offset> ball = new ArrayList<>();

    /** Uses up the map. The density is that of the bulk, per Å³. */
    Peaks(GridMap distribution, double density) {
        grid = distribution.grid();
        left = distribution.values();
        atomsPerPoint = density * grid.spacing(0) * grid.spacing(1) * grid.spacing(2);
        int[] reach = IntStream.range(0, 3)
                .map(axis -> (int) (WIDEST / grid.spacing(axis)))
                .toArray();
        for (int k = -reach[2]; k <= reach[2]; k++) {
            for (int j = -reach[1]; j <= reach[1]; j++) {
                for (int i = -reach[0]; i <= reach[0]; i++) {
                    ball.add(new Offset(
                            i,
                            j,
                            k,
                            Math.hypot(i * grid.spacing(0), Math.hypot(j * grid.spacing(1), k * grid.spacing(2)))));
                }
            }
        }
        ball.removeIf(offset -> offset.distance > WIDEST);
        ball.sort(Comparator.comparingDouble(Offset::distance));
    }

    List<Peak> find() {
        List<Peak> peaks = new ArrayList<>();
        for (int point : IntStream.range(0, left.length)
                .filter(at -> left[at] >= LOWEST)
                .boxed()
                .sorted(Comparator.comparingDouble(at -> -left[at]))
                .toList()) {
            if (!blocked.get(point) && left[point] > 0) {
                peaks.add(take(
                        point % grid.count(0),
                        point / grid.count(0) % grid.count(1),
                        point / grid.count(0) / grid.count(1)));
            }
        }
        return peaks.stream()
                .filter(peak -> peak.occupancy() >= LEAST_OCCUPANCY)
                .toList();
    }

    private Peak take(int i, int j, int k) {
        double height = left[grid.index(i, j, k)];
        double atoms = 0;
        for (Offset offset : ball) {
            if (holds(0, i + offset.i) && holds(1, j + offset.j) && holds(2, k + offset.k)) {
                int at = grid.index(i + offset.i, j + offset.j, k + offset.k);
                if (offset.distance < CONTACT) {
                    blocked.set(at);
                }
                if (atoms < 1) {
                    atoms += atomsPerPoint * left[at];
                    left[at] = 0;
                }
            }
        }
        return new Peak(grid.position(0, i), grid.position(1, j), grid.position(2, k), height, Math.min(1, atoms));
    }

    private boolean holds(int axis, int index) {
        return index >= 0 && index < grid.count(axis);
    }
}
