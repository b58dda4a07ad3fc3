package org.debye.core.forcefield;

import org.debye.core.ComplexPotential;
import org.debye.core.Energies;
import org.debye.core.Partners;
import org.debye.core.Potential;
import org.debye.core.Precision;
import org.debye.core.SoluteMedium;
import org.debye.core.SpeciesEnergies;
import org.debye.core.Topology;
import org.debye.core.internal.terms.TermKind;
import org.debye.core.internal.terms.TermTable;
import org.debye.core.internal.text.Checks;

/** The gas-phase energy of a topology: bonded terms, Lennard-Jones and Coulomb. Immutable. */
public final class ForceField {

    /** Which bonds are held rigid, and so give no energy or force. */
    public enum RigidBonds {
        NONE,
        TO_HYDROGEN,
        ALL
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
        Potential pairs = precision == Precision.SINGLE
                ? new VectorNonbonded(topology, medium.dielectric(), cutoff)
                : new PlainNonbonded(topology, medium.dielectric(), cutoff);
        return bonded(topology).plus(pairs);
    }

    /** Where it can, this computes each part's terms once and adds only the pairs between them for the complex. */
    public ComplexPotential bind(Partners partners, Precision precision) {
        if (precision == Precision.DOUBLE || !partners.shareParameters()) {
            return ComplexPotential.separately(partners, topology -> bind(topology, precision));
        }
        Potential receptor = bonded(partners.receptor());
        Potential ligand = bonded(partners.ligand());
        int[] receptorAtoms = partners.receptorAtoms();
        int[] ligandAtoms = partners.ligandAtoms();
        ComplexPotential bonded = positions -> {
            Energies inReceptor = receptor.energy(positions.select(receptorAtoms));
            Energies inLigand = ligand.energy(positions.select(ligandAtoms));
            return new SpeciesEnergies(inReceptor.plus(inLigand), inReceptor, inLigand);
        };
        return bonded.plus(new VectorNonbonded(partners, medium.dielectric(), cutoff)::energies);
    }

    private Potential bonded(Topology topology) {
        TermTable bonds = topology.interactions().terms(TermKind.BOND);
        TermTable flexible = bonds.filter(term -> switch (rigidBonds) {
            case NONE -> true;
            case TO_HYDROGEN ->
                !topology.atom(bonds.atom(term, 0)).element().isHydrogen()
                        && !topology.atom(bonds.atom(term, 1)).element().isHydrogen();
            case ALL -> false;
        });
        return new BondedTerms(topology, flexible, medium.dielectric14());
    }
}
