package org.debye.pbsa;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.debye.core.Atom;
import org.debye.core.Coordinates;
import org.debye.core.Element;
import org.debye.core.Mask;
import org.debye.core.Precision;
import org.debye.core.Residue;
import org.debye.core.Term;
import org.debye.core.Topology;
import org.debye.core.internal.terms.Interactions;
import org.debye.formats.Structure;
import org.debye.formats.Topologies;
import org.debye.formats.Trajectories;

/** Solutes for the tests, and closed forms for their energies. */
final class Examples {
    private static final Path DATA = Path.of(System.getProperty("debye.root"), "data");

    static final PoissonBoltzmann WATER = PoissonBoltzmann.water();
    static final Structure COMPLEX = read("mdm2-p53/complex");
    static final Structure ALANINE = read("alanine-dipeptide/ala");

    /** Three charges in a sphere of 4 Å, the shallowest 1.4 Å deep. */
    static final Structure KIRKWOOD = spheres(new double[][] {
        {0.13, -0.21, 0.07, 0, 4}, {2.4, 0.8, 0.6, 1, 0}, {-1.3, 1.1, -0.9, -1, 0}, {0.2, -1.9, 1.2, 0.8, 0}
    });

    private Examples() {}

    private static Structure read(String stem) {
        Topology topology = Topologies.read(DATA.resolve(stem + ".prmtop"));
        return new Structure(topology, Trajectories.firstFrame(DATA.resolve(stem + ".rst7"), topology));
    }

    /** Each row is x, y, z, charge and radius. */
    static Structure spheres(double[]... rows) {
        List<Atom> atoms = Arrays.stream(rows)
                .map(row -> new Atom("X", "X", Element.C, 12, row[3], row[4], 1, 0))
                .toList();
        return new Structure(
                new Topology(
                        "spheres",
                        atoms,
                        List.of(new Residue("SPH", "", "1")),
                        "",
                        null,
                        Interactions.none(rows.length)),
                Coordinates.wrap(Arrays.stream(rows)
                        .flatMapToDouble(row -> Arrays.stream(row, 0, 3))
                        .toArray()));
    }

    static Structure ion(double charge, double radius) {
        return spheres(new double[] {0.11, -0.17, 0.23, charge, radius});
    }

    static Structure peptide() {
        int[] atoms = Mask.parse(":88-92").select(COMPLEX.topology());
        return new Structure(
                COMPLEX.topology().subset(atoms), COMPLEX.positions().select(atoms));
    }

    static PbSolution solve(PoissonBoltzmann model, Structure solute) {
        return model.solve(solute.topology(), solute.positions(), Precision.SINGLE);
    }

    static double polar(PoissonBoltzmann model, Structure solute) {
        return model.bind(solute.topology(), Precision.SINGLE)
                .energy(solute.positions())
                .get(Term.POISSON_BOLTZMANN);
    }

    static double kappa(double ionicStrength, double dielectric) {
        return Math.sqrt(8 * Math.PI * 332.0637 * 6.02214e-4 * ionicStrength / (dielectric * 0.0019872 * 300));
    }

    /** Kirkwood's series for {@link #KIRKWOOD}, whose first atom is the sphere. */
    static double kirkwood(double inside, double outside) {
        double[] xyz = KIRKWOOD.positions().array();
        double energy = 0;
        for (int pair = 0; pair < 16; pair++) {
            int i = pair / 4;
            int j = pair % 4;
            double product = Math.sqrt(KIRKWOOD.positions().distanceSquared(0, i)
                    * KIRKWOOD.positions().distanceSquared(0, j));
            double cos = IntStream.range(0, 3)
                            .mapToDouble(a -> (xyz[3 * i + a] - xyz[a]) * (xyz[3 * j + a] - xyz[a]))
                            .sum()
                    / (product + 1e-30);
            double legendre = 1;
            double before = 0;
            for (int n = 0; n < 80; n++) {
                energy += KIRKWOOD.topology().atom(i).charge()
                        * KIRKWOOD.topology().atom(j).charge()
                        * (n + 1)
                        * (inside - outside)
                        / (inside * (n * inside + (n + 1) * outside))
                        * Math.pow(product / 16, n)
                        * legendre;
                double next = ((2 * n + 1) * cos * legendre - n * before) / (n + 1);
                before = legendre;
                legendre = next;
            }
        }
        return 332.0637 * energy / (2 * 4);
    }
}
