package org.debye.core.forcefield;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.debye.core.Coordinates;
import org.debye.core.Energies;
import org.debye.core.Forces;
import org.debye.core.Potential;
import org.debye.core.Shares;
import org.debye.core.Term;
import org.debye.core.Topology;
import org.debye.core.internal.geometry.Bend;
import org.debye.core.internal.terms.Interactions;
import org.debye.core.internal.terms.TermKind;
import org.debye.core.internal.terms.TermTable;
import org.jspecify.annotations.Nullable;

/** The terms along the bonds, 1-4 pairs included, always in double precision. */
final class BondedTerms implements Potential {
    private final TermTable bonds;
    private final TermTable ureyBradley;
    private final TermTable angles;
    private final TorsionTerms torsions;
    private final GromosTerms gromos;
    private final OneFourPairs pairs;
    private final double[] angleCos;
    private final double[] angleSin;
    private final Bend bend = new Bend();

    private final @Nullable Shares shares;
    // The range of the atoms that these terms touch.
    int firstAtom = Integer.MAX_VALUE;
    int endAtom;

    /** Takes the terms whose first atom it {@code owns}. Coulomb's energy falls with the given power of the distance. */
    BondedTerms(
            Topology topology,
            ForceField.RigidBonds rigid,
            double dielectric,
            int power,
            Switching switching,
            IntPredicate owns,
            @Nullable Shares shares) {

        this.shares = shares;
        Interactions interactions = topology.interactions();
        Function<TermKind, TermTable> own = kind -> {
            TermTable all = interactions.terms(kind);
            TermTable kept = all.filter(term -> owns.test(all.atom(term, 0)));
            kept.atoms().forEach(atom -> {
                firstAtom = Math.min(firstAtom, atom);
                endAtom = Math.max(endAtom, atom + 1);
            });
            return kept;
        };
        Function<TermKind, TermTable> flexible =
                own.andThen(all -> all.filter(term -> !rigid.holds(topology, all.atom(term, 0), all.atom(term, 1))));
        bonds = flexible.apply(TermKind.BOND).followedBy(own.apply(TermKind.SPRING));
        ureyBradley = own.apply(TermKind.UREY_BRADLEY);
        angles = own.apply(TermKind.ANGLE);
        pairs = new OneFourPairs(topology, own, dielectric, power, switching, shares);
        gromos = new GromosTerms(flexible.apply(TermKind.QUARTIC_BOND), own.apply(TermKind.COSINE_ANGLE), shares);
        torsions = new TorsionTerms(own, interactions.maps(), shares);
        firstAtom = Math.min(firstAtom, endAtom);
        angleCos = new double[angles.size()];
        angleSin = new double[angles.size()];
        Arrays.setAll(angleCos, term -> Math.cos(angles.parameter(term, 1)));
        Arrays.setAll(angleSin, term -> Math.sin(angles.parameter(term, 1)));
    }

    @Override
    public Energies energy(Coordinates positions) {
        return evaluate(positions, null);
    }

    @Override
    public Energies energyAndForces(Coordinates positions, Forces forces) {
        return evaluate(positions, forces);
    }

    private Energies evaluate(Coordinates positions, @Nullable Forces forces) {
        double[] xyz = positions.array();
        return pairs.evaluate(positions, forces)
                .with(Term.BOND, springs(Term.BOND, bonds, positions, forces) + gromos.bonds(positions, forces))
                .with(Term.UREY_BRADLEY, springs(Term.UREY_BRADLEY, ureyBradley, positions, forces))
                .with(Term.ANGLE, angles(xyz, forces) + gromos.angles(xyz, forces))
                .with(Term.DIHEDRAL, torsions.fourier(xyz, forces))
                .with(Term.IMPROPER, torsions.impropers(xyz, forces))
                .with(Term.CMAP, torsions.cmaps(xyz, forces));
    }

    private double springs(Term kind, TermTable table, Coordinates positions, @Nullable Forces forces) {
        double energy = 0;
        for (int term = 0; term < table.size(); term++) {
            double r = Math.sqrt(positions.distanceSquared(table.atom(term, 0), table.atom(term, 1)));
            double stretch = r - table.parameter(term, 1);
            energy += TorsionTerms.share(table, term, kind, table.parameter(term, 0) * stretch * stretch, shares);
            if (forces != null) {
                forces.addPair(
                        positions,
                        table.atom(term, 0),
                        table.atom(term, 1),
                        2 * table.parameter(term, 0) * stretch / r);
            }
        }
        return energy;
    }

    private double angles(double[] xyz, @Nullable Forces forces) {
        double energy = 0;
        for (int term = 0; term < angles.size(); term++) {
            bend.measure(xyz, angles.atom(term, 0), angles.atom(term, 1), angles.atom(term, 2));
            double excess = bend.beyond(angles.parameter(term, 1), angleCos[term], angleSin[term]);
            energy += TorsionTerms.share(angles, term, Term.ANGLE, angles.parameter(term, 0) * excess * excess, shares);
            if (forces != null) {
                bend.push(2 * angles.parameter(term, 0) * excess, forces.array());
            }
        }
        return energy;
    }
}
