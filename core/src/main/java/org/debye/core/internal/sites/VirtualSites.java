package org.debye.core.internal.sites;

import java.util.Arrays;
import java.util.BitSet;
import org.debye.core.Coordinates;
import org.debye.core.Energies;
import org.debye.core.Forces;
import org.debye.core.Potential;
import org.debye.core.Topology;
import org.debye.core.internal.terms.SiteForm;
import org.debye.core.internal.terms.TermKind;
import org.debye.core.internal.terms.TermTable;

/** The lone pairs and virtual sites of a topology. Immutable. A site may be built from earlier ones. */
public final class VirtualSites {
    /** Å. A site's place is a smooth function in double precision, so its differences are good to 1e-10. */
    private static final double STEP = 1e-5;

    private static final SiteForm[] FORMS = SiteForm.values();

    private final TermTable table;
    private final int atomCount;
    private final BitSet members = new BitSet();

    public VirtualSites(Topology topology) {
        table = topology.interactions().terms(TermKind.SITE);
        atomCount = topology.atomCount();
        for (int site = 0; site < table.size(); site++) {
            members.set(table.atom(site, 0));
        }
    }

    public boolean contains(int atom) {
        return members.get(atom);
    }

    public void place(Coordinates positions) {
        for (int site = 0; site < table.size(); site++) {
            System.arraycopy(position(site, positions.array()), 0, positions.array(), 3 * table.atom(site, 0), 3);
        }
    }

    /** One that first puts the sites in their places, and passes their forces on to their hosts. */
    public Potential around(Potential inner) {
        if (table.size() == 0) {
            return inner;
        }
        Forces own = new Forces(atomCount);
        return new Potential() {
            @Override
            public Energies energy(Coordinates positions) {
                place(positions);
                return inner.energy(positions);
            }

            @Override
            public Energies energyAndForces(Coordinates positions, Forces forces) {
                place(positions);
                own.clear();
                Energies energies = inner.energyAndForces(positions, own);
                for (int site = table.size() - 1; site >= 0; site--) {
                    spread(site, positions.array(), own.array());
                }
                Arrays.setAll(forces.array(), k -> forces.array()[k] + own.array()[k]);
                return energies;
            }
        };
    }

    private void spread(int site, double[] xyz, double[] forces) {
        int at = 3 * table.atom(site, 0);
        for (int place = 1; place < table.width() && table.atom(site, place) != table.atom(site, place - 1); place++) {
            for (int k = 3 * table.atom(site, place); k < 3 * table.atom(site, place) + 3; k++) {
                double kept = xyz[k];
                xyz[k] = kept + STEP;
                double[] ahead = position(site, xyz);
                xyz[k] = kept - STEP;
                double[] behind = position(site, xyz);
                xyz[k] = kept;
                for (int axis = 0; axis < 3; axis++) {
                    forces[k] += forces[at + axis] * (ahead[axis] - behind[axis]) / (2 * STEP);
                }
            }
        }
        Arrays.fill(forces, at, at + 3, 0);
    }

    private double[] position(int site, double[] xyz) {
        Arrow i = host(site, 1, xyz);
        Arrow ij = host(site, 2, xyz).plus(-1, i);
        Arrow ik = host(site, 3, xyz).plus(-1, i);
        double a = table.parameter(site, 1);
        double b = table.parameter(site, 2);
        double c = table.parameter(site, 3);
        Arrow place = switch (FORMS[(int) table.parameter(site, 0)]) {
            case ON_LINE -> i.plus(a, ij).plus(b, ij.unit());
            case IN_FRAME -> i.plus(a, ij).plus(b, ik).plus(c, ij.cross(ik));
            case TOWARDS_POINT -> i.plus(b, ij.plus(a, ik.plus(-1, ij)).unit());
            case INTERNAL -> i.plus(a, direction(ij, ik, b, c));
            case BISECTOR -> i.plus(a, direction(ij.plus(1, ik), ik, b, c));
            case NORMAL ->
                i.plus(
                        c,
                        ij.plus(-a, ik)
                                .cross(ij.plus(-b, host(site, 4, xyz).plus(-1, i)))
                                .unit());
        };
        return new double[] {place.x, place.y, place.z};
    }

    private Arrow host(int site, int place, double[] xyz) {
        int at = 3 * table.atom(site, place);
        return new Arrow(xyz[at], xyz[at + 1], xyz[at + 2]);
    }

    private static Arrow direction(Arrow ij, Arrow ik, double angle, double torsion) {
        Arrow along = ij.unit();
        Arrow normal = ik.cross(ij).unit();
        return Arrow.ZERO
                .plus(Math.cos(angle), along)
                .plus(Math.sin(angle) * Math.cos(torsion), along.cross(normal))
                .plus(Math.sin(angle) * Math.sin(torsion), normal);
    }

    private record Arrow(double x, double y, double z) {
        static final Arrow ZERO = new Arrow(0, 0, 0);

        Arrow plus(double factor, Arrow other) {
            return new Arrow(x + factor * other.x, y + factor * other.y, z + factor * other.z);
        }

        Arrow cross(Arrow other) {
            return new Arrow(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
        }

        /** Hosts in a line give no direction, and so 0. */
        Arrow unit() {
            return ZERO.plus(1 / Math.max(Math.sqrt(x * x + y * y + z * z), 1e-100), this);
        }
    }
}
