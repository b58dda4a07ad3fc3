package org.debye.pbsa;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.debye.pbsa.internal.grid.Workspace;
import org.debye.pbsa.internal.surface.Caps;
import org.debye.pbsa.internal.surface.Spheres;

/** Keeps the caps of one structure, since its dielectric surface and its non-polar area often have the same spheres. */
final class Overlaps {
    private final boolean vectors;
    private final List<Caps> known = new ArrayList<>();

    Overlaps(Workspace space) {
        vectors = space.usesVectorsForSurfaces();
    }

    Caps caps(Spheres spheres) {
        for (Caps caps : known) {
            if (Arrays.equals(caps.spheres().radii(), spheres.radii())) {
                return caps;
            }
        }
        known.add(new Caps(spheres, vectors));
        return known.get(known.size() - 1);
    }
}
