package org.debye.md;

import org.debye.core.Atom;
import org.debye.core.InputException;
import org.debye.core.Topology;
import org.debye.core.internal.sites.VirtualSites;
import org.debye.core.internal.text.Numbers;

/** The masses with which atoms move, amu. */
final class Masses {
    private static final double LIGHTEST_HEAVY_ATOM = 1;

    private Masses() {}

    /** A hydrogen mass above 0 repartitions (Hopkins et al., J. Chem. Theory Comput. 11, 1864, 2015). */
    static double[] of(Topology topology, double hydrogenMass) {
        double[] masses = topology.perAtom(Atom::mass);
        VirtualSites sites = new VirtualSites(topology);
        for (int atom = 0; atom < masses.length; atom++) {
            if (!(topology.atom(atom).mass() > 0) && !sites.contains(atom)) {
                throw new InputException(topology.source() + ": " + topology.describe(atom)
                        + " has no mass, and Debye cannot move extra points; if it belongs to the water, strip that");
            }
            if (hydrogenMass > 0
                    && masses[atom] > 0
                    && topology.atom(atom).element().isHydrogen()) {
                repartition(topology, atom, hydrogenMass, masses);
            }
        }
        return masses;
    }

    private static void repartition(Topology topology, int hydrogen, double mass, double[] masses) {
        for (int heavy : topology.interactions().bondedTo().of(hydrogen)) {
            if (!topology.atom(heavy).element().isHydrogen() && masses[heavy] > 0) {
                masses[heavy] -= mass - masses[hydrogen];
                masses[hydrogen] = mass;
                if (masses[heavy] < LIGHTEST_HEAVY_ATOM) {
                    throw new InputException(topology.source() + ": " + topology.describe(heavy)
                            + " is too light to give its hydrogens a mass of " + Numbers.plain(mass));
                }
                return;
            }
        }
    }
}
