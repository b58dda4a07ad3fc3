package org.debye.pbsa;

import java.util.Arrays;
import java.util.BitSet;
import org.debye.core.InputException;
import org.debye.core.internal.text.Numbers;
import org.debye.pbsa.internal.grid.Checkerboard;
import org.debye.pbsa.internal.grid.Mesh;
import org.debye.pbsa.internal.grid.Workspace;
import org.debye.pbsa.internal.surface.Arcs;
import org.debye.pbsa.internal.surface.Boundary;
import org.debye.pbsa.internal.surface.Caps;
import org.debye.pbsa.internal.surface.Clearance;
import org.debye.pbsa.internal.surface.DensitySurface;
import org.debye.pbsa.internal.surface.SolventExcludedSurface;
import org.debye.pbsa.internal.surface.SphereUnion;
import org.debye.pbsa.internal.surface.Spheres;

/** Which nodes of a mesh lie in the solute. */
final class Region {
    /** Å. A charge this near to a cell's face counts as in the cells on both sides. */
    private static final double ON_FACE = 1e-3;

    final Mesh mesh;
    final Spheres atoms;
    final Boundary boundary;
    final Clearance clearance;

    /** By node, 1 in the solute. */
    final byte[] inside;

    /** Nodes outside the surface that count as inside, because their cells hold charges. */
    final BitSet annexed = new BitSet();

    /** {@code depth} is how far from the surface {@link Boundary#level} is to be right, Å. */
    Region(
            PbSettings settings,
            Solute solute,
            Spheres atoms,
            Mesh mesh,
            Overlaps overlaps,
            double depth,
            Workspace space) {
        this.mesh = mesh;
        this.atoms = atoms;
        boundary = boundary(settings, solute, overlaps, depth, space);
        double reach =
                Math.max(settings.probe + 1e-3, settings.hasSalt() ? settings.ionRadius + mesh.spacing() / 2 : 0);
        Membrane membrane = settings.membrane;
        clearance = new Clearance(
                mesh, atoms, Math.max(reach, membrane == null ? 0 : membrane.lipidProbe + mesh.spacing()), space);
        inside = new byte[mesh.board().nodeLimit()];
        boundary.mark(mesh, clearance, inside);
        for (int atom = 0; atom < solute.charges().length; atom++) {
            if (solute.charges()[atom] != 0) {
                enclose(solute, atom);
            }
        }
        requireMargin(settings);
    }

    private Boundary boundary(PbSettings settings, Solute solute, Overlaps overlaps, double depth, Workspace space) {
        double probe = settings.probe;
        if (probe < 1e-3 || settings.surface == DielectricSurface.SOLVENT_ACCESSIBLE) {
            return new SphereUnion(atoms, probe, depth, space);
        }
        Caps caps = overlaps.caps(atoms.widenedBy(probe));
        return settings.surface == DielectricSurface.DENSITY
                ? new DensitySurface(atoms.xyz(), SwollenRadii.of(solute.topology(), caps, atoms.radii()), probe)
                : new SolventExcludedSurface(atoms, probe, new Arcs(caps), depth, space);
    }

    /** The flux out of the inside cells must count every charge. */
    private void enclose(Solute solute, int atom) {
        double[] at = Arrays.copyOfRange(atoms.xyz(), 3 * atom, 3 * atom + 3);
        if (atoms.radii()[atom] > widestCell(at)) {
            return;
        }
        if (atoms.radii()[atom] == 0 && boundary.level(at, new double[3]) >= 0) {
            throw new InputException(
                    solute.topology().source() + ": " + solute.topology().describe(atom)
                            + " has a charge but a radius of 0, and lies outside the surface, where its energy has no limit; give it a radius");
        }
        for (int k = mesh.axis(2).cellOf(at[2] - ON_FACE); k <= mesh.axis(2).cellOf(at[2] + ON_FACE); k++) {
            for (int j = mesh.axis(1).cellOf(at[1] - ON_FACE); j <= mesh.axis(1).cellOf(at[1] + ON_FACE); j++) {
                for (int i = mesh.axis(0).cellOf(at[0] - ON_FACE);
                        i <= mesh.axis(0).cellOf(at[0] + ON_FACE);
                        i++) {
                    int node = mesh.board().node(i, j, k);
                    if (inside[node] == 0) {
                        inside[node] = 1;
                        annexed.set(node);
                    }
                }
            }
        }
    }

    private void requireMargin(PbSettings settings) {
        if (!mesh.isPeriodic()) {
            return;
        }
        Checkerboard board = mesh.board();
        mesh.forEach((node, i, j, k) -> {
            if (inside[node] != 0 && board.isOutermost(i, j, k)) {
                throw new InputException("the solute touches the faces of its periodic cell; raise fillratio from "
                        + Numbers.plain(settings.cellRatio));
            }
        });
    }

    private double widestCell(double[] point) {
        double widest = 0;
        for (int axis = 0; axis < 3; axis++) {
            widest = Math.max(widest, mesh.axis(axis).width(mesh.axis(axis).cellOf(point[axis])));
        }
        return widest;
    }
}
