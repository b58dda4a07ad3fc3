package org.debye.core.forcefield;

import java.util.function.Function;
import org.debye.core.ComplexPotential;
import org.debye.core.Coordinates;
import org.debye.core.Energies;
import org.debye.core.Partners;
import org.debye.core.Potential;
import org.debye.core.Precision;
import org.debye.core.Shares;
import org.debye.core.SoluteMedium;
import org.debye.core.SpeciesEnergies;
import org.debye.core.Topology;
import org.debye.core.internal.Internal;
import org.debye.core.internal.modes.Hessian;
import org.debye.core.internal.simd.AtomBlocks;
import org.debye.core.internal.text.Checks;
import org.jspecify.annotations.Nullable;

/** The gas-phase energy of a topology: bonded terms, Lennard-Jones and Coulomb. Immutable. */
public final class ForceField {

    /** Which bonds are held rigid, and so give no energy or force. */
    public enum RigidBonds {
        NONE,
        TO_HYDROGEN,
        ALL;

        /** Whether a bond between these two atoms is one of them. */
        @Internal
        public boolean holds(Topology topology, int atom, int other) {
            return this == ALL
                    || (this == TO_HYDROGEN
                            && (topology.atom(atom).element().isHydrogen()
                                    || topology.atom(other).element().isHydrogen()));
        }
    }

    /** Å, for differences of the bonded forces. */
    private static final double BONDED_STEP = 1e-5;

    private final SoluteMedium medium;
    private final double cutoff;
    private final RigidBonds rigidBonds;

    /** Coulomb's energy falls with this power of the distance. */
    private final int power;

    private final Switching switching;

    private ForceField(SoluteMedium medium, double cutoff, RigidBonds rigidBonds, int power, Switching switching) {
        this.switching = switching;
        this.power = power;
        this.medium = medium;
        this.cutoff = cutoff;
        this.rigidBonds = rigidBonds;
    }

    /** Every term and every pair, with Coulomb's law screened by the medium. */
    public static ForceField in(SoluteMedium medium) {
        return new ForceField(medium, Double.POSITIVE_INFINITY, RigidBonds.NONE, 1, Switching.NONE);
    }

    /** Drops pairs beyond this distance in Å, abruptly. 1-4 pairs always count. */
    public ForceField withCutoff(double distance) {
        return new ForceField(medium, Checks.reach("the cutoff", distance), rigidBonds, power, Switching.NONE);
    }

    /** NAMD's smooth cutoff, in Å: Coulomb's energy is shifted to 0 at {@code end}, and Lennard-Jones fades from {@code start} on. So do 1-4 pairs. */
    public ForceField withSwitching(double start, double end) {
        if (!(start > 0 && start < end && Double.isFinite(end))) {
            throw new IllegalArgumentException("switching must start above 0 and before the cutoff");
        }
        return new ForceField(medium, end, rigidBonds, power, new Switching(start * start, end * end));
    }

    public ForceField withRigidBonds(RigidBonds bonds) {
        return new ForceField(medium, cutoff, bonds, power, switching);
    }

    /** The dielectric constant is the medium's times the distance in Å. This always runs in double precision. */
    public ForceField withDistanceDielectric() {
        return new ForceField(medium, cutoff, rigidBonds, 2, switching);
    }

    /** The energy function of one topology, for one thread. */
    public Potential bind(Topology topology, Precision precision) {
        return bind(topology, precision, 1);
    }

    /** Shares each evaluation between threads, whose number may change the last digits. */
    public Potential bind(Topology topology, Precision precision, int threads) {
        Potential pairs = isVector(topology, precision)
                ? new VectorNonbonded(
                        topology, AtomBlocks.of(topology.atomCount()), medium.dielectric(), cutoff, switching, threads)
                : plainPairs(topology, null);
        return SharedBonded.of(
                        topology.atomCount(),
                        threads,
                        owns -> new BondedTerms(
                                topology, rigidBonds, medium.dielectric14(), power, switching, owns, null))
                .plus(pairs);
    }

    /** The energy of a structure, which also adds to {@code shares}. */
    @Internal
    public Potential bind(Topology topology, Precision precision, Shares shares) {
        Potential bonded = bonded(topology, shares);
        if (!isVector(topology, precision) || switching.acts()) {
            return bonded.plus(plainPairs(topology, shares));
        }
        VectorNonbonded pairs = new VectorNonbonded(
                topology, AtomBlocks.of(topology.atomCount()), medium.dielectric(), cutoff, switching, 1);
        return bonded.plus(Potential.withoutForces(positions -> pairs.shared(positions, 0, 0, shares)));
    }

    /** Where it can, this computes each part's terms once and adds only the pairs between them for the complex. */
    public ComplexPotential bind(Partners partners, Precision precision) {
        if (!isVector(partners.complex(), precision) || !partners.shareParameters()) {
            return ComplexPotential.separately(partners, topology -> bind(topology, precision));
        }
        return bonded(partners, null).plus(vectorPairs(partners).ofComplex());
    }

    /** The same with shares, as in {@link SolventModel#bind(Partners, Precision, Shares, Shares)}. Both tables must be clear before each structure. */
    @Internal
    public ComplexPotential bind(Partners partners, Precision precision, Shares bound, Shares free) {
        if (!isVector(partners.complex(), precision) || switching.acts() || !partners.shareParameters()) {
            return ComplexPotential.separately(
                    partners, bound, free, (topology, shares) -> bind(topology, precision, shares));
        }
        VectorNonbonded pairs = vectorPairs(partners);
        return bonded(partners, free).plus(positions -> {
            Energies receptor = pairs.shared(positions, AtomBlocks.RECEPTOR, AtomBlocks.RECEPTOR, free);
            Energies ligand = pairs.shared(positions, AtomBlocks.LIGAND, AtomBlocks.LIGAND, free);
            bound.addAll(free);
            return new SpeciesEnergies(
                    receptor.plus(ligand).plus(pairs.shared(positions, AtomBlocks.LIGAND, AtomBlocks.RECEPTOR, bound)),
                    receptor,
                    ligand);
        });
    }

    /** Only complex − receptor − ligand, which costs far less than the three. */
    @Internal
    public Function<Coordinates, Energies> bindDifference(Partners partners, Precision precision) {
        if (isVector(partners.complex(), precision) && partners.shareParameters()) {
            return vectorPairs(partners)::across;
        }
        ComplexPotential each = bind(partners, precision);
        return positions -> each.energies(positions).difference();
    }

    @Internal
    public void addTo(Hessian hessian, Topology topology) {
        hessian.addDifferences(bonded(topology, null), BONDED_STEP);
        if (switching.acts()) {
            hessian.addDifferences(plainPairs(topology, null), BONDED_STEP);
        } else {
            plainPairs(topology, null).addTo(hessian);
        }
    }

    private boolean isVector(Topology topology, Precision precision) {
        return precision == Precision.SINGLE
                && power == 1
                && topology.interactions().lennardJones().exponents().length == 0;
    }

    private PlainNonbonded plainPairs(Topology topology, @Nullable Shares shares) {
        return new PlainNonbonded(topology, medium.dielectric(), power, cutoff, switching, shares);
    }

    private VectorNonbonded vectorPairs(Partners partners) {
        return new VectorNonbonded(
                partners.complex(), AtomBlocks.of(partners), medium.dielectric(), cutoff, switching, 1);
    }

    private Potential bonded(Topology topology, @Nullable Shares shares) {
        return new BondedTerms(topology, rigidBonds, medium.dielectric14(), power, switching, atom -> true, shares);
    }

    private ComplexPotential bonded(Partners partners, @Nullable Shares free) {
        int[] receptorAtoms = partners.receptorAtoms();
        int[] ligandAtoms = partners.ligandAtoms();
        Potential receptor = bonded(partners.receptor(), free == null ? null : free.select(receptorAtoms));
        Potential ligand = bonded(partners.ligand(), free == null ? null : free.select(ligandAtoms));
        return positions -> {
            Energies inReceptor = receptor.energy(positions.select(receptorAtoms));
            Energies inLigand = ligand.energy(positions.select(ligandAtoms));
            return new SpeciesEnergies(inReceptor.plus(inLigand), inReceptor, inLigand);
        };
    }

    @Override
    public String toString() {
        return "dielectric " + medium.dielectric() + (power == 2 ? " r" : "") + ", cutoff " + cutoff
                + (switching.acts() ? ", switched from " + Math.sqrt(switching.startSquared()) : "") + ", rigid bonds "
                + rigidBonds;
    }
}
