package org.debye.md;

import java.util.Arrays;
import java.util.List;
import org.debye.core.Coordinates;
import org.debye.core.Energies;
import org.debye.core.Forces;
import org.debye.core.Potential;
import org.debye.core.Term;
import org.debye.core.Topology;
import org.debye.core.internal.geometry.Bend;
import org.debye.core.internal.geometry.Torsion;

/**
 * A distance, angle or torsion held in a {@link FlatWell}. Each of its two, three or four sites is the centre of mass of
 * some atoms. For one thread.
 */
public final class GeometricRestraint implements Potential {
    private final int[][] sites;
    private final double[][] shares;
    private final boolean byInverseSixth;
    private final Coordinates centres;
    private final Forces onCentres;
    private final Bend bend = new Bend();
    private final Torsion torsion = new Torsion();
    private FlatWell well;
    private double weight = 1;

    private GeometricRestraint(Topology topology, List<int[]> sites, FlatWell well, boolean byInverseSixth) {
        if (sites.size() < 2 || sites.size() > 4 || sites.stream().anyMatch(site -> site.length == 0)) {
            throw new IllegalArgumentException("a restraint needs two to four sites, each of at least one atom");
        }
        this.sites = sites.stream().map(int[]::clone).toArray(int[][]::new);
        this.well = well;
        this.byInverseSixth = byInverseSixth;
        shares = new double[sites.size()][];
        Arrays.setAll(shares, k -> massShares(topology, sites.get(k)));
        centres = Coordinates.wrap(new double[3 * sites.size()]);
        onCentres = new Forces(sites.size());
    }

    public static GeometricRestraint of(Topology topology, List<int[]> sites, FlatWell well) {
        return new GeometricRestraint(topology, sites, well, false);
    }

    /** The distance is ⟨r⁻⁶⟩^(−1/6) over all pairs between two groups, as an NOE measures it. */
    public static GeometricRestraint ofInverseSixth(Topology topology, int[] first, int[] second, FlatWell well) {
        return new GeometricRestraint(topology, List.of(first, second), well, true);
    }

    private static double[] massShares(Topology topology, int[] atoms) {
        double total = Arrays.stream(atoms)
                .mapToDouble(atom -> topology.atom(atom).mass())
                .sum();
        return Arrays.stream(atoms)
                .mapToDouble(atom -> total > 0 ? topology.atom(atom).mass() / total : 1.0 / atoms.length)
                .toArray();
    }

    /** Changes the well, and the factor on its energy, for the evaluations that follow. */
    public void set(FlatWell next, double factor) {
        well = next;
        weight = factor;
    }

    public int siteCount() {
        return sites.length;
    }

    /** In Å or radians. A torsion lies within π of the well's middle. */
    public double value(Coordinates positions) {
        if (byInverseSixth) {
            double sum = 0;
            for (int i : sites[0]) {
                for (int j : sites[1]) {
                    sum += Math.pow(positions.distanceSquared(i, j), -3);
                }
            }
            return Math.pow(sum / pairCount(), -1.0 / 6);
        }
        double[] xyz = centres.array();
        Arrays.fill(xyz, 0);
        for (int site = 0; site < sites.length; site++) {
            for (int k = 0; k < 3 * sites[site].length; k++) {
                xyz[3 * site + k % 3] += shares[site][k / 3] * positions.array()[3 * sites[site][k / 3] + k % 3];
            }
        }
        if (sites.length == 2) {
            return Math.sqrt(centres.distanceSquared(0, 1));
        }
        if (sites.length == 3) {
            bend.measure(xyz, 0, 1, 2);
            return bend.angle();
        }
        // Collinear sites have no torsion, and are left alone.
        double middle = (well.low() + well.high()) / 2;
        return torsion.measure(xyz, 0, 1, 2, 3)
                ? middle + Math.IEEEremainder(torsion.angle() - middle, 2 * Math.PI)
                : middle;
    }

    private double pairCount() {
        return (double) sites[0].length * sites[1].length;
    }

    @Override
    public Energies energy(Coordinates positions) {
        return Energies.of(Term.RESTRAINT, weight * well.energy(value(positions)));
    }

    @Override
    public Energies energyAndForces(Coordinates positions, Forces forces) {
        double value = value(positions);
        double slope = weight * well.slope(value);
        if (slope != 0 && byInverseSixth) {
            for (int i : sites[0]) {
                for (int j : sites[1]) {
                    forces.addPair(
                            positions,
                            i,
                            j,
                            slope * Math.pow(value, 7) / pairCount() * Math.pow(positions.distanceSquared(i, j), -4));
                }
            }
        } else if (slope != 0) {
            pushCentres(value, slope, forces.array());
        }
        return Energies.of(Term.RESTRAINT, weight * well.energy(value));
    }

    private void pushCentres(double value, double slope, double[] forces) {
        onCentres.clear();
        if (sites.length == 4) {
            torsion.push(slope, onCentres.array());
        } else if (sites.length == 3) {
            bend.push(slope, onCentres.array());
        } else if (value > 0) {
            onCentres.addPair(centres, 0, 1, slope / value);
        }
        for (int site = 0; site < sites.length; site++) {
            for (int k = 0; k < 3 * sites[site].length; k++) {
                forces[3 * sites[site][k / 3] + k % 3] +=
                        shares[site][k / 3] * onCentres.array()[3 * site + k % 3];
            }
        }
    }
}
