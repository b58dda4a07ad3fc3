package org.debye.pbsa;

import java.util.function.IntToDoubleFunction;
import org.debye.core.Grid;
import org.debye.core.GridMap;
import org.debye.core.Units;
import org.debye.pbsa.internal.grid.Checkerboard;
import org.debye.pbsa.internal.grid.Mesh;
import org.debye.pbsa.internal.surface.Clearance;
import org.debye.pbsa.internal.surface.DensitySurface;

/** Samples a field on the even core of its mesh. */
final class FieldMaps {
    /** How far from the surface the level set is a distance, Å. */
    static final double DEPTH = 1;

    private final Field field;
    private final Region region;
    private final Mesh mesh;
    private final double[] point = new double[3];

    FieldMaps(Field field) {
        this.field = field;
        region = field.region;
        mesh = region.mesh;
    }

    GridMap of(PbMap kind) {
        return switch (kind) {
            case POTENTIAL -> potential();
            case REACTION_POTENTIAL -> sample(this::value);
            case SOLVENT -> sample(node -> isInside(node) ? 0 : 1);
            case BEYOND_ATOMS -> sample(node -> region.clearance.at(node) < 0 ? 0 : 1);
            case BEYOND_ION_CONTACT -> sample(beyondIonContact());
            case ION_ACCESS -> sample(ionAccess());
            case ION_CONCENTRATION -> ions(0);
            case ION_CHARGE -> ions(1);
            case DIELECTRIC_X -> dielectric(0);
            case DIELECTRIC_Y -> dielectric(1);
            case DIELECTRIC_Z -> dielectric(2);
            case LEVEL_SET -> sample(this::level);
            case MEMBRANE_LEVEL_SET -> sample(this::membraneLevel);
        };
    }

    private boolean isInside(int node) {
        return region.inside[node] != 0 && !region.annexed.get(node);
    }

    private double value(int node) {
        return field.values[mesh.board().slot(node)];
    }

    private GridMap sample(IntToDoubleFunction atNode) {
        Grid grid = mesh.core();
        float[] values = new float[Math.toIntExact(grid.size())];
        for (int row = 0; row < grid.count(1) * grid.count(2); row++) {
            sampleRow(atNode, mesh.coreNode(0, row % grid.count(1), row / grid.count(1)), values, row * grid.count(0));
        }
        return new GridMap(grid, values);
    }

    private void sampleRow(IntToDoubleFunction atNode, int first, float[] values, int at) {
        for (int i = 0; i < mesh.core().count(0); i++) {
            values[at + i] = (float) atNode.applyAsDouble(first + i);
        }
    }

    private GridMap potential() {
        int[] nodes = field.insideNodes();
        double[] coulomb = field.coulombAt(nodes);
        GridMap map = sample(this::value);
        for (int k = 0; k < nodes.length; k++) {
            addAt(map, nodes[k], coulomb[k]);
        }
        return map;
    }

    private void addAt(GridMap map, int node, double value) {
        int at = 0;
        for (int axis = 2; axis >= 0; axis--) {
            int index = mesh.board().indexAlong(axis, node) - mesh.axis(axis).coreStart();
            if (index < 0 || index >= map.grid().count(axis)) {
                return;
            }
            at = at * map.grid().count(axis) + index;
        }
        map.values()[at] += (float) value;
    }

    private IntToDoubleFunction beyondIonContact() {
        double radius = field.settings.ionRadius;
        Clearance clearance = new Clearance(mesh, region.atoms, radius + 0.01, field.space);
        return node -> clearance.at(node) < radius ? 0 : 1;
    }

    private IntToDoubleFunction ionAccess() {
        IntToDoubleFunction beyond = beyondIonContact();
        Slab slab = field.equation.slab;
        Checkerboard board = mesh.board();
        return node -> region.inside[node] != 0
                        || (slab != null
                                && slab.solventShare(
                                                board.indexAlong(0, node),
                                                board.indexAlong(1, node),
                                                board.indexAlong(2, node))
                                        < 0.5)
                ? 0
                : beyond.applyAsDouble(node);
    }

    private GridMap ions(int moment) {
        IntToDoubleFunction access = ionAccess();
        Electrolyte salt = field.settings.salt;
        double bulk = moment == 0
                ? salt.ions().stream().mapToDouble(Ion::concentration).sum()
                : 0;
        double[] moments = new double[3];
        return sample(node -> {
            if (access.applyAsDouble(node) == 0) {
                return 0;
            }
            salt.excess(value(node), moments);
            return bulk + moments[moment] / Units.MOLAR;
        });
    }

    private GridMap dielectric(int axis) {
        Checkerboard board = mesh.board();
        float[] conductance = field.equation.stencil.conductance(axis);
        GridMap map = sample(node -> {
            // A periodic cell's last edges are among its seams; the edges before them have the same medium.
            int from = conductance[board.slot(node)] > 0 ? node : node - board.stride(axis);
            return conductance[board.slot(from)]
                    * mesh.axis(axis).steps()[board.indexAlong(axis, from) + 1]
                    / mesh.faceArea(
                            axis, board.indexAlong(0, node), board.indexAlong(1, node), board.indexAlong(2, node));
        });
        return new GridMap(map.grid().shifted(axis, map.grid().spacing(axis) / 2), map.values());
    }

    private double level(int node) {
        double membrane = membraneLevel(node);
        if (region.boundary instanceof DensitySurface surface) {
            return membrane - surface.density(point);
        }
        double distance = Math.min(DEPTH, Math.abs(region.boundary.level(point, new double[3])));
        return Math.min(membrane, isInside(node) ? -distance : distance);
    }

    /** Leaves the node's position in {@code point}. */
    private double membraneLevel(int node) {
        mesh.position(node, point, 0);
        Slab slab = field.equation.slab;
        if (slab == null) {
            return 1;
        }
        return region.boundary instanceof DensitySurface
                ? 1 - slab.density(point)
                : Math.max(-DEPTH, Math.min(DEPTH, slab.distance(point)));
    }
}
