package org.debye.rism.internal.sums;

import org.debye.core.Precision;
import org.debye.rism.internal.grid.Layout;
import org.debye.rism.internal.grid.Volume;

/** {@link GridSums} over every pair, in double precision. */
final class PlainSums implements GridSums {
    private interface Value {
        double at(int layer, int atom, int i, int j, int k);
    }

    private final Scene scene;
    private final Layout layout;

    PlainSums(Scene scene) {
        this.scene = scene;
        layout = scene.layout();
    }

    private Volume sum(int layers, Value value) {
        Volume volume = new Volume(layout, layers, Precision.DOUBLE);
        scene.team().run(layers * layout.nz, (task, worker) -> {
            for (int line = 0; line < layout.ny * scene.atoms().count(); line++) {
                int j = line % layout.ny;
                for (int i = 0; i < layout.nx; i++) {
                    volume.doubles[layout.index(0, i, j, task)] +=
                            value.at(task / layout.nz, line / layout.ny, i, j, task % layout.nz);
                }
            }
        });
        return volume;
    }

    private double squared(int atom, int i, int j, int k) {
        double x = scene.offset(atom, 0, i);
        double y = scene.offset(atom, 1, j);
        double z = scene.offset(atom, 2, k);
        return Math.max(Spheres.NEAREST * Spheres.NEAREST, x * x + y * y + z * z);
    }

    /** 0 beyond the cutoff. */
    private double inverseSixth(int site, int atom, double squared) {
        double contact = scene.atoms().radii()[atom] + scene.sites().radii()[site];
        double ratio = squared < scene.cutoff() * scene.cutoff()
                ? Math.min(Spheres.DEEPEST_OVERLAP, contact * contact / squared)
                : 0;
        return ratio * ratio * ratio;
    }

    private double depth(int site, int atom) {
        return scene.atoms().roots()[atom] * scene.sites().roots()[site];
    }

    @Override
    public Volume lennardJones() {
        return sum(scene.sites().count(), (site, atom, i, j, k) -> {
            double sixth = inverseSixth(site, atom, squared(atom, i, j, k));
            return depth(site, atom) * sixth * (sixth - 2);
        });
    }

    @Override
    public Volume screened(double kappa) {
        return sum(1, (layer, atom, i, j, k) -> {
            double d = Math.max(PLATEAU, Math.sqrt(squared(atom, i, j, k)));
            return scene.atoms().charges()[atom] * (kappa == 0 ? 1 : Math.exp(-kappa * d)) / d;
        });
    }

    @Override
    public Volume products(double[][][] profiles) {
        return sum(
                1,
                (layer, atom, i, j, k) -> scene.atoms().charges()[atom]
                        * profiles[0][atom][i]
                        * profiles[1][atom][j]
                        * profiles[2][atom][k]);
    }

    @Override
    public double[] forces(Volume populations) {
        double[] forces = new double[scene.xyz().length];
        Volume charge = scene.charge(populations);
        scene.team().run(scene.atoms().count(), (atom, worker) -> {
            for (int line = 0; line < layout.ny * layout.nz; line++) {
                addLine(atom, line % layout.ny, line / layout.ny, populations, charge, forces);
            }
        });
        return forces;
    }

    private void addLine(int atom, int j, int k, Volume populations, Volume charge, double[] forces) {
        for (int i = 0; i < layout.nx; i++) {
            double squared = squared(atom, i, j, k);
            double push = charge.get(layout.index(0, i, j, k)) * scene.atoms().charges()[atom] / Math.sqrt(squared);
            for (int site = 0; site < populations.layers; site++) {
                double sixth = inverseSixth(site, atom, squared);
                push += populations.get(layout.index(site, i, j, k)) * 12 * depth(site, atom) * sixth * (sixth - 1);
            }
            forces[3 * atom] += push / squared * scene.offset(atom, 0, i);
            forces[3 * atom + 1] += push / squared * scene.offset(atom, 1, j);
            forces[3 * atom + 2] += push / squared * scene.offset(atom, 2, k);
        }
    }
}
