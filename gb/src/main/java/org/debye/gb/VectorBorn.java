package org.debye.gb;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.debye.core.Atom;
import org.debye.core.ComplexPotential;
import org.debye.core.Coordinates;
import org.debye.core.Energies;
import org.debye.core.Forces;
import org.debye.core.Partners;
import org.debye.core.Potential;
import org.debye.core.SpeciesEnergies;
import org.debye.core.Term;
import org.debye.core.internal.simd.AtomBlocks;
import org.debye.core.internal.simd.Lanes;
import org.debye.core.internal.simd.PairSweep;

/** The polar generalized Born energy on the vector path. {@link PlainBorn} has the formula. */
final class VectorBorn implements Potential {

    private final BornAtoms atoms;
    private final BornSettings settings;
    private final AtomBlocks blocks;
    private final PairSweep sweep;
    private final VectorDescreening descreening;
    private final double kappa;
    private final double scale;
    private final float[] charges;

    // One row's exp(−r²/4RR), f and (dE/dr)/r.
    private final float[] decay;
    private final float[] effective;

    private final float[] slopes;
    private final float[] byLogRadius;
    private final float[] sums = new float[2 * Lanes.COUNT];
    private final double[] integrals;
    private final int[] allAtoms;
    private final Species whole;

    /** The atoms as one molecule sees them: their Born radii, by slot, and the energy summed so far. */
    private final class Species {
        final BornRadii born = new BornRadii(atoms);
        final float[] radii = blocks.spread(atom -> 1, 1);
        final float[] inverseRadii = blocks.spread(atom -> 1, 1);
        double alpb;
        double energy;

        void takeRadii() {
            for (int atom = 0; atom < atoms.count; atom++) {
                int slot = blocks.slotOf(atom);
                born.set(atom, integrals[slot]);
                radii[slot] = (float) born.radii()[atom];
                inverseRadii[slot] = (float) (1 / born.radii()[atom]);
            }
        }

        /** Starts a sum, with the self term of each atom that {@code members} lists. */
        void start(int[] members, double alpbOverSize) {
            alpb = alpbOverSize;
            energy = 0;
            for (int atom : members) {
                double radius = born.radii()[atom];
                energy -= scale
                        / 2
                        * atoms.charge[atom]
                        * atoms.charge[atom]
                        * (1 / settings.soluteDielectric - screened(radius))
                        * (1 / radius + alpb);
            }
        }

        void addRow(int i) {
            distances(i);
            BornKernels.energy(
                    sweep.columns(),
                    effective,
                    charges,
                    (float) (settings.soluteDielectric / settings.solventDielectric),
                    (float) kappa,
                    (float) alpb,
                    sums);
            energy -= scale / settings.soluteDielectric * charges[i] * Lanes.sum(sums, 0);
        }

        void addRowWithForces(int i) {
            distances(i);
            BornKernels.energyAndByF(
                    sweep.columns(),
                    effective,
                    charges,
                    (float) (scale / settings.soluteDielectric * charges[i]),
                    (float) (settings.soluteDielectric / settings.solventDielectric),
                    (float) kappa,
                    (float) alpb,
                    slopes,
                    sums);
            energy -= Lanes.sum(sums, 0);
            BornKernels.splitSlope(
                    sweep.columns(), sweep.squaredDistances(), decay, radii[i], radii, slopes, byLogRadius, sums);
            byLogRadius[i] += (float) Lanes.sum(sums, 0);
            sweep.push(i, slopes);
        }

        private void distances(int i) {
            BornKernels.effectiveDistances(
                    sweep.columns(), sweep.squaredDistances(), i, radii, inverseRadii, decay, effective);
        }
    }

    VectorBorn(BornAtoms atoms, AtomBlocks blocks) {
        this.atoms = atoms;
        this.blocks = blocks;
        settings = atoms.settings;
        sweep = new PairSweep(blocks);
        descreening = new VectorDescreening(atoms, blocks, sweep);
        kappa = settings.kappa();
        scale = atoms.coulombConstant / (1 + settings.alpb());
        charges = blocks.spread(atom -> atoms.charge[atom], 0);

        decay = new float[blocks.slots()];
        effective = new float[blocks.slots()];
        slopes = new float[blocks.slots()];
        byLogRadius = new float[blocks.slots()];
        integrals = new double[blocks.slots()];
        allAtoms = IntStream.range(0, atoms.count).toArray();
        whole = new Species();
    }

    @Override
    public Energies energy(Coordinates positions) {
        startWhole(positions);
        sweep.withCutoff(0, 0, settings.cutoff, whole::addRow);
        return Energies.of(Term.GENERALIZED_BORN, whole.energy);
    }

    @Override
    public Energies energyAndForces(Coordinates positions, Forces forces) {
        settings.requireForces();
        startWhole(positions);
        Arrays.fill(byLogRadius, 0);
        sweep.withCutoff(0, 0, settings.cutoff, whole::addRowWithForces);
        float[] byIntegral = byLogRadius;
        for (int atom = 0; atom < atoms.count; atom++) {
            double radius = whole.born.radii()[atom];
            double contrast = 1 / settings.soluteDielectric - screened(radius);
            double selfSlope = scale
                    / 2
                    * atoms.charge[atom]
                    * atoms.charge[atom]
                    * (contrast / (radius * radius) - kappa * screened(radius) * (1 / radius + whole.alpb));
            int slot = blocks.slotOf(atom);
            byIntegral[slot] = (float) ((byLogRadius[slot] / radius + selfSlope) * whole.born.slope(atom));
        }
        descreening.push(byIntegral);
        sweep.drainForces(forces);
        return Energies.of(Term.GENERALIZED_BORN, whole.energy);
    }

    private void startWhole(Coordinates positions) {
        blocks.load(positions);
        Arrays.fill(integrals, 0);
        descreening.add(0, 0, integrals);
        whole.takeRadii();
        whole.start(allAtoms, settings.alpbOverSize(positions, atoms.radius));
    }

    private double screened(double f) {
        return Math.exp(-kappa * f) / settings.solventDielectric;
    }

    /** Each part's descreening is a part of the complex's, and their rows share distances. */
    ComplexPotential splitInto(Partners partners) {
        Species free = new Species();
        int[][] members = {partners.receptorAtoms(), partners.ligandAtoms()};
        double[][] radii = {
            partners.receptor().perAtom(Atom::radius), partners.ligand().perAtom(Atom::radius)
        };
        IntConsumer bothRows = i -> {
            whole.addRow(i);
            free.addRow(i);
        };
        return positions -> {
            blocks.load(positions);
            Arrays.fill(integrals, 0);
            descreening.add(AtomBlocks.RECEPTOR, AtomBlocks.RECEPTOR, integrals);
            descreening.add(AtomBlocks.LIGAND, AtomBlocks.LIGAND, integrals);
            free.takeRadii();
            descreening.add(AtomBlocks.LIGAND, AtomBlocks.RECEPTOR, integrals);
            whole.takeRadii();
            whole.start(allAtoms, settings.alpbOverSize(positions, atoms.radius));
            double[] parts = new double[2];
            for (int part = 0; part < 2; part++) {
                free.start(members[part], settings.alpbOverSize(positions.select(members[part]), radii[part]));
                sweep.withCutoff(part, part, settings.cutoff, bothRows);
                parts[part] = free.energy;
            }
            sweep.withCutoff(AtomBlocks.LIGAND, AtomBlocks.RECEPTOR, settings.cutoff, whole::addRow);
            return SpeciesEnergies.of(
                    Term.GENERALIZED_BORN, whole.energy, parts[AtomBlocks.RECEPTOR], parts[AtomBlocks.LIGAND]);
        };
    }
}
