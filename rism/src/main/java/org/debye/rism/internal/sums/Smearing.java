package org.debye.rism.internal.sums;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.debye.core.Precision;
import org.debye.rism.internal.grid.Layout;
import org.debye.rism.internal.grid.Volume;
import org.debye.rism.internal.iteration.PlainIterate;

/** What smearing the solute's charges to Gaussians of width η changes: their density, and their potential close by. */
public final class Smearing {
    /** In widths. erfc has fallen to 2e-10 there. */
    private static final double REACH = 4.5;

    private static final int ENTRIES = 450;

    private final double smear;
    private final double kappa;
    private final double reach;

    /** The smeared potential of a unit charge, from one entry before d = 0. */
    private final double[] table = new double[ENTRIES + 4];

    /** {@code kappa} is the inverse Debye length of the potentials; 0 for Coulomb's. */
    public Smearing(double smear, double kappa) {
        this.smear = smear;
        this.kappa = kappa;
        reach = Math.max(GridSums.PLATEAU, smear * (REACH + kappa * smear / 2));
        Arrays.setAll(table, k -> Smeared.screened(Math.abs(k - 1) * reach / ENTRIES, smear, kappa));
    }

    /** The potential of the smeared charges. */
    public Volume potential(Scene scene, GridSums sums) {
        Volume bare = sums.screened(kappa);
        Volume potential = kappa == 0 ? bare : new Volume(bare.layout, 1, bare.precision).add(growth(), bare);
        addRemainder(scene, GridSums.PLATEAU, -1, potential);
        return potential;
    }

    /** The potential of the point charges less that of the smeared ones. */
    public Volume remainder(Scene scene, Precision precision) {
        Volume remainder = new Volume(scene.layout(), 1, precision);
        addRemainder(scene, Spheres.NEAREST, 1, remainder);
        return remainder;
    }

    private double growth() {
        return Math.exp(kappa * kappa * smear * smear / 4);
    }

    private void addRemainder(Scene scene, double nearest, double sign, Volume volume) {
        Layout layout = scene.layout();
        double spacing = layout.grid.spacing(1);
        scene.team().run(layout.nz, (k, worker) -> {
            for (int atom = 0; atom < scene.atoms().count(); atom++) {
                double z = scene.offset(atom, 2, k);
                double centre = scene.offset(atom, 1, 0);
                for (int j = (int) Math.max(0, (centre - reach) / spacing);
                        Math.abs(z) < reach && j < Math.min(layout.ny, (centre + reach) / spacing);
                        j++) {
                    double y = centre - j * spacing;
                    addLine(
                            scene.offset(atom, 0, 0),
                            y * y + z * z,
                            sign * scene.atoms().charges()[atom],
                            nearest,
                            volume,
                            layout.index(0, 0, j, k));
                }
            }
        });
    }

    private void addLine(double centre, double acrossSquared, double charge, double nearest, Volume volume, int start) {
        if (acrossSquared >= reach * reach) {
            return;
        }
        double half = Math.sqrt(reach * reach - acrossSquared);
        double spacing = volume.layout.grid.spacing(0);
        int last = Math.min(volume.layout.nx - 1, (int) Math.floor((centre + half) / spacing));
        for (int i = Math.max(0, (int) Math.ceil((centre - half) / spacing)); i <= last; i++) {
            double x = centre - i * spacing;
            double d = Math.sqrt(x * x + acrossSquared);
            double held = d > nearest ? d : nearest;
            volume.set(
                    start + i,
                    volume.get(start + i)
                            + charge * ((kappa == 0 ? 1 : growth() * Math.exp(-kappa * held)) / held - smeared(d)));
        }
    }

    /** By a cubic through four entries. */
    private double smeared(double d) {
        double place = d * (ENTRIES / reach);
        int k = (int) place;
        double u = place - k;
        return (u - 1) * u * ((u + 1) * table[k + 3] - (u - 2) * table[k]) * (1.0 / 6)
                + (u + 1) * (u - 2) * ((u - 1) * table[k + 1] - u * table[k + 2]) * 0.5;
    }

    /** The periodic density whose transform is exp(−η²k²/4) Σ z exp(−ik·r) on exactly the grid's wave vectors, however coarse it is. */
    public Volume density(Scene scene, GridSums sums) {
        double[][][] profiles = new double[3][scene.atoms().count()][];
        for (int axis = 0; axis < 3; axis++) {
            int along = axis;
            double[][] waves = waves(scene.layout(), axis);
            scene.team()
                    .run(
                            scene.atoms().count(),
                            (atom, worker) -> profiles[along][atom] =
                                    profile(waves, scene.layout().waveNumber(along, 1) * scene.offset(atom, along, 0)));
        }
        return sums.products(profiles);
    }

    /** The weighted cosine and sine of each wave number at each point. */
    private double[][] waves(Layout layout, int axis) {
        int count = layout.grid.count(axis);
        double[] cosines = IntStream.range(0, count)
                .mapToDouble(i -> Math.cos(2 * Math.PI * i / count))
                .toArray();
        double[] sines = IntStream.range(0, count)
                .mapToDouble(i -> Math.sin(2 * Math.PI * i / count))
                .toArray();
        double[][] waves = new double[count + 2][count];
        for (int k = 0; k <= count / 2; k++) {
            double weight = (k == 0 || k == count / 2 ? 1 : 2)
                    * Math.exp(-Math.pow(smear * layout.waveNumber(axis, k), 2) / 4)
                    / (count * layout.grid.spacing(axis));
            for (int i = 0; i < count; i++) {
                waves[2 * k][i] = weight * cosines[k * i % count];
                waves[2 * k + 1][i] = weight * sines[k * i % count];
            }
        }
        return waves;
    }

    private static double[] profile(double[][] waves, double phase) {
        double[] profile = new double[waves[0].length];
        for (int k = 0; k < waves.length / 2; k++) {
            PlainIterate.addScaled(profile, Math.cos(k * phase), waves[2 * k]);
            PlainIterate.addScaled(profile, Math.sin(k * phase), waves[2 * k + 1]);
        }
        return profile;
    }
}
