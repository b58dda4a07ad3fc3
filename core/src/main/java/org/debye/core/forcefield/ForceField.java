package org.debye.core.forcefield;

import org.debye.core.ComplexPotential;
import org.debye.core.Energies;
import org.debye.core.Partners;
import org.debye.core.Potential;
import org.debye.core.Precision;
import org.debye.core.SoluteMedium;
import org.debye.core.SpeciesEnergies;
import org.debye.core.Topology;
import org.debye.core.internal.simd.AtomBlocks;
import org.debye.core.internal.text.Checks;

/** The gas-phase energy of a topology: bonded terms, Lennard-Jones and Coulomb. Immutable. */
public final class ForceField {

    /** Which bonds are held rigid, and so give no energy or force. */
    public enum RigidBonds {
        NONE,
        TO_HYDROGEN,
        ALL;

        /** Whether a bond between these two atoms is one of them. */
        public boolean holds(Topology topology, int atom, int other) {
            return this == ALL
                    || (this == TO_HYDROGEN
                            && (topology.atom(atom).element().isHydrogen()
                                    || topology.atom(other).element().isHydrogen()));
        }
    }

    private final SoluteMedium medium;
    private final double cutoff;
    private final RigidBonds rigidBonds;

    private ForceField(SoluteMedium medium, double cutoff, RigidBonds rigidBonds) {
        this.medium = medium;
        this.cutoff = cutoff;
        this.rigidBonds = rigidBonds;
    }

    /** Every term and every pair, with Coulomb's law screened by the medium. */
    public static ForceField in(SoluteMedium medium) {
        return new ForceField(medium, Double.POSITIVE_INFINITY, RigidBonds.NONE);
    }

    /** Drops pairs beyond this distance in Å, abruptly. 1-4 pairs always count. */
    public ForceField withCutoff(double distance) {
        return new ForceField(medium, Checks.reach("the cutoff", distance), rigidBonds);
    }

    public ForceField withRigidBonds(RigidBonds bonds) {
        return new ForceField(medium, cutoff, bonds);
    }

    public Potential bind(Topology topology, Precision precision) {
        return bind(topology, precision, 1);
    }

    /** Shares each evaluation between threads, whose number may change the last digits. */
    public Potential bind(Topology topology, Precision precision, int threads) {
        Potential pairs = precision == Precision.SINGLE
                ? new VectorNonbonded(
                        topology, AtomBlocks.of(topology.atomCount()), medium.dielectric(), cutoff, threads)
                : new PlainNonbonded(topology, medium.dielectric(), cutoff);
        return bonded(topology, threads).plus(pairs);
    }

    /** Where it can, this computes each part's terms once and adds only the pairs between them for the complex. */
    public ComplexPotential bind(Partners partners, Precision precision) {
        if (precision == Precision.DOUBLE || !partners.shareParameters()) {
            return ComplexPotential.separately(partners, topology -> bind(topology, precision));
        }
        Potential receptor = bonded(partners.receptor(), 1);
        Potential ligand = bonded(partners.ligand(), 1);
        int[] receptorAtoms = partners.receptorAtoms();
        int[] ligandAtoms = partners.ligandAtoms();
        ComplexPotential bonded = positions -> {
            Energies inReceptor = receptor.energy(positions.select(receptorAtoms));
            Energies inLigand = ligand.energy(positions.select(ligandAtoms));
            return new SpeciesEnergies(inReceptor.plus(inLigand), inReceptor, inLigand);
        };
        return bonded.plus(new VectorNonbonded(
                partners.complex(), AtomBlocks.of(partners), medium.dielectric(), cutoff, 1)::energies);
    }

    private Potential bonded(Topology topology, int threads) {
        return SharedBonded.of(
                topology.atomCount(),
                threads,
                owns -> new BondedTerms(topology, rigidBonds, medium.dielectric14(), owns));
    }
}
