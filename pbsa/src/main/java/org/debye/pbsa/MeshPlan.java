package org.debye.pbsa;

import java.util.Optional;
import org.debye.core.Grid;
import org.debye.core.InputException;
import org.debye.core.internal.text.Numbers;
import org.debye.pbsa.internal.grid.Axis;
import org.debye.pbsa.internal.grid.Mesh;
import org.debye.pbsa.internal.surface.Spheres;

/** Chooses the mesh for a solute. Unless a grid is given, all solutes share one lattice, so that grid errors cancel between them. */
final class MeshPlan {
    /** Fourteen arrays of floats, the coarse grids and room for the next frame. */
    private static final double BYTES_PER_NODE = 78;

    private static final double BYTES_PER_CUT_EDGE = 220;
    private static final double BYTES_PER_ATOM = 6000;
    private static final double MOST_NODES = 1e9;

    /** Even cells go on for this far beyond the dielectric surface, Å. */
    private static final double SKIN = 0.75;

    /** The first growing cells still resolve the Stern layer, so it may reach this far into them, Å. */
    private static final double FINE_ENOUGH = 1.25;

    /** The walls are this many Debye lengths away; they then reflect e⁻⁶ of the field. */
    private static final double DEBYE_LENGTHS = 3;

    /** Without salt the walls shift the potential by about the inverse of their distance, in the solute's radii. */
    private static final double FAR = 500;

    /** The induced charges do not feel such a shift, and the next error falls with the cube of the distance. */
    private static final double FAR_FOR_CHARGES = 6;

    private final PbSettings settings;
    private final Placement placement;
    private final Spheres atoms;
    private final Optional<Walls> walls;

    /** What must be resolved at the full spacing. */
    private final double[] box;

    MeshPlan(PbSettings settings, Placement placement, Spheres atoms) {
        this.settings = settings;
        this.placement = placement;
        this.atoms = atoms;
        walls = settings.wallsAround(atoms);
        box = atoms.bounds();
        Membrane membrane = settings.membrane;
        double margin = settings.surfaceReach() + Math.max(SKIN, settings.spacing);
        if (settings.hasSalt()) {
            margin = Math.max(
                    margin, settings.isNonlinear() ? settings.ionRadius + 2 : settings.ionRadius - FINE_ENOUGH);
        }
        if (membrane != null) {
            margin = Math.max(margin, 2 * membrane.lipidProbe);
        }
        for (int axis = 0; axis < 3; axis++) {
            box[axis] -= margin;
            box[axis + 3] += margin;
            if (axis < 2 && membrane != null && membrane.poreRadius > 0) {
                box[axis] = Math.min(box[axis], placement.pore()[axis] - membrane.poreRadius - SKIN);
                box[axis + 3] = Math.max(box[axis + 3], placement.pore()[axis] + membrane.poreRadius + SKIN);
            }
        }
    }

    /** The lattice points around the solute, with at least this much solvent on each side in Å; or the periodic cell. */
    Grid lattice(double solvent) {
        double h = settings.spacing;
        if (settings.isPeriodic()) {
            return cell();
        }
        double[] bare = atoms.bounds();
        double[] origin = new double[3];
        int[] counts = new int[3];
        for (int axis = 0; axis < 3; axis++) {
            double shift = settings.shift.get(axis);
            origin[axis] = h * (Math.floor(Math.min(box[axis], bare[axis] - solvent) / h - shift + 0.5) + shift);
            counts[axis] =
                    (int) Math.min(1e9, (Math.max(box[axis + 3], bare[axis + 3] + solvent) - origin[axis]) / h + 1.5);
        }
        return new Grid(origin, new double[] {h, h, h}, counts);
    }

    /** The cell is pbsa's. It gets one node more on each axis, since the checkerboard needs an even count. */
    private Grid cell() {
        Grid odd = placement.filledBox(settings.cellRatio, settings.spacing);
        double[] spacing = new double[3];
        double[] centre = new double[3];
        int[] counts = new int[3];
        for (int axis = 0; axis < 3; axis++) {
            counts[axis] = odd.count(axis) + 1;
            spacing[axis] = settings.spacing * odd.count(axis) / counts[axis];
            centre[axis] = placement.middle()[axis] + settings.shift.get(axis) * spacing[axis];
        }
        return Grid.centred(centre, spacing, counts);
    }

    /** The mesh whose even core is this grid. {@code exact} asks for the potential itself, not only the induced charges. */
    Mesh mesh(Grid core, boolean exact) {
        requireMemory(core);
        Axis[] axes = new Axis[3];
        for (int axis = 0; axis < 3; axis++) {
            double first = core.position(axis, 0);
            axes[axis] = settings.isPeriodic()
                    ? Axis.even(first, core.spacing(axis), core.count(axis))
                    : Axis.graded(
                            first,
                            core.spacing(axis),
                            core.count(axis),
                            margin(core, axis, -1, exact),
                            margin(core, axis, 1, exact));
        }
        return new Mesh(axes, core, settings.isPeriodic());
    }

    private Axis.Margin margin(Grid core, int axis, int side, boolean exact) {
        double edge = core.position(axis, side < 0 ? 0 : core.count(axis) - 1);
        double uncovered = side * (box[side < 0 ? axis : axis + 3] - edge) - 0.51 * core.spacing(axis);
        double step = uncovered > 0 ? settings.spacing : 2 * settings.spacing;
        Membrane membrane = settings.membrane;
        if (axis == 2 && membrane != null) {
            uncovered = Math.max(uncovered, side * (placement.slabCentre() - edge) + membrane.thickness / 2 + 2 * step);
        }
        double radius = Math.max(box[3] - box[0], Math.max(box[4] - box[1], box[5] - box[2])) / 2;
        double reach =
                radius * (exact || settings.immersedInterface || !settings.hasPlainExterior() ? FAR : FAR_FOR_CHARGES);
        if (settings.hasSalt()) {
            // A field dies away along a membrane over about its thickness, salt or no salt.
            reach = Math.min(reach, DEBYE_LENGTHS / settings.kappa() + (membrane == null ? 0 : 2 * membrane.thickness));
        }
        double wall = walls.map(faces -> Math.max(core.spacing(axis), side * (faces.position(axis, side) - edge)))
                .orElse(0.0);
        return new Axis.Margin(
                uncovered, step, wall > 0 ? wall : reach, settings.isNonlinear() || membrane != null ? 1.5 : 2, wall);
    }

    /** An estimate that allocates nothing, so that a hopeless grid is refused at once. */
    private double nodes(Grid core, double coarsening) {
        double nodes = 1;
        for (int axis = 0; axis < 3; axis++) {
            double count = core.count(axis) / coarsening;
            for (int side = -1; side <= 1 && !settings.isPeriodic(); side += 2) {
                Axis.Margin margin = margin(core, axis, side, true);
                double step = Math.max(core.spacing(axis), margin.detailStep()) * coarsening;
                count += Math.max(0, margin.detail()) / step
                        + 1
                        + Math.log(2 + margin.reach() / step) / Math.log(margin.growth());
            }
            nodes *= count;
        }
        return nodes;
    }

    double bytes(Grid core) {
        return bytes(core, 1);
    }

    private double bytes(Grid core, double coarsening) {
        // A protein has about 3.5 Å² of surface for each atom, and 1.5 edges cut each square of a spacing.
        double spacing = Math.cbrt(core.spacing(0) * core.spacing(1) * core.spacing(2)) * coarsening;
        double cutEdges = 5 * atoms.radii().length / (spacing * spacing);
        return (settings.immersedInterface ? BYTES_PER_NODE + ImmersedInterface.BYTES_PER_NODE : BYTES_PER_NODE)
                        * nodes(core, coarsening)
                + BYTES_PER_CUT_EDGE * cutEdges
                + BYTES_PER_ATOM * atoms.radii().length;
    }

    private boolean fits(Grid core, double coarsening) {
        return bytes(core, coarsening) < 0.9 * Runtime.getRuntime().maxMemory() - 16e6
                && nodes(core, coarsening) < MOST_NODES;
    }

    private void requireMemory(Grid core) {
        if (fits(core, 1)) {
            return;
        }
        double h = core.spacing(0);
        double fitting = Math.ceil(h * 20 + 0.01) / 20;
        while (fitting < 2 && !fits(core, fitting / h)) {
            fitting += 0.05;
        }
        throw new InputException(Numbers.format(
                        "a grid of %d x %d x %d points at %s Å needs about %.0f MB, and there are %d MB to use; ",
                        core.count(0),
                        core.count(1),
                        core.count(2),
                        Numbers.fixed(h, 3),
                        bytes(core) / (1 << 20),
                        Runtime.getRuntime().maxMemory() >> 20)
                + (fits(core, fitting / h)
                        ? "a spacing of " + Numbers.fixed(fitting, 2) + " Å would fit"
                        : "no sensible spacing would fit, so see whether atoms lie far from the rest"));
    }
}
