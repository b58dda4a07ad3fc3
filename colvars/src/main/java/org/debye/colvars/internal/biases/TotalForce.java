package org.debye.colvars.internal.biases;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.debye.colvars.internal.atoms.Vec;
import org.debye.colvars.internal.components.Component;
import org.debye.colvars.internal.components.Space;
import org.debye.core.InputException;
import org.debye.core.Topology;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The force of a system on some variables: F = f·v + kT div v, with vᵢ·∇ξⱼ = δᵢⱼ (Ciccotti, Kapral and Vanden-Eijnden, ChemPhysChem 6, 1809, 2005).
 *
 * <p>v is the mass-weighted gradient, so it exists for any variable. Atoms that rigid bonds tie together move as one, which keeps the
 * forces of constraint out of f·v. The divergence is the difference of v along one random direction, whose mean is exact.
 */
public final class TotalForce {
    /** Å. */
    private static final double SHIFT = 1e-3;

    private final List<Variable> variables;
    private final Bath bath;
    private final int[] used;

    /** The atoms that move, and for every atom its place among the clusters, or −1. */
    private final int[] moving;

    private final int[] places;
    private final double[] masses;
    private final double[] moved;
    private final double[] gradient;
    private boolean worked;

    /** {@code clusters} has an atom's cluster, or −1 if it cannot move. */
    public TotalForce(List<Variable> variables, Topology topology, int[] clusters, Bath bath) {
        this.variables = variables;
        this.bath = bath;
        bath.temperatureFor(variables.get(0).block, "the total force on a variable");
        if (topology.atoms().stream().anyMatch(atom -> atom.mass() == 0)) {
            throw refusal("the system has virtual sites");
        }
        used = variables.stream()
                .flatMapToInt(variable -> variable.function.atomsUsed())
                .distinct()
                .toArray();
        int[] touched = Arrays.stream(used)
                .map(atom -> clusters[atom])
                .filter(cluster -> cluster >= 0)
                .distinct()
                .sorted()
                .toArray();
        places = Arrays.stream(clusters)
                .map(cluster -> Math.max(-1, Arrays.binarySearch(touched, cluster)))
                .toArray();
        moving = IntStream.range(0, clusters.length)
                .filter(atom -> places[atom] >= 0)
                .toArray();
        masses = new double[touched.length];
        Arrays.stream(moving)
                .forEach(atom -> masses[places[atom]] += topology.atom(atom).mass());
        moved = new double[3 * clusters.length];
        gradient = new double[3 * clusters.length];
    }

    private InputException refusal(String reason) {
        return variables
                .get(0)
                .block
                .error("the total force on "
                        + variables.stream().map(variable -> variable.name).collect(Collectors.joining(" and "))
                        + " cannot be found, since " + reason + "; set extendedLagrangian on, which needs none");
    }

    /** NaN where the variables have no gradient. They are left measured at {@code xyz}. */
    public double[] of(double[] xyz, double[] forces, long step) {
        SplittableRandom random = bath.noise("divergence", step);
        double[] direction = new double[3 * masses.length];
        Arrays.setAll(direction, k -> random.nextBoolean() ? 1 : -1);
        double[][] ahead = field(xyz, direction, SHIFT);
        double[][] behind = field(xyz, direction, -SHIFT);
        double[][] field = field(xyz, direction, 0);
        double[] summed = new double[direction.length];
        for (int atom : moving) {
            Vec.at(forces, atom).addTo(summed, places[atom]);
        }
        double[] total = new double[field.length];
        Arrays.setAll(
                total,
                k -> Space.dot(field[k], summed)
                        + Bath.BOLTZMANN
                                * bath.temperature()
                                * (Space.dot(ahead[k], direction) - Space.dot(behind[k], direction))
                                / (2 * SHIFT));
        if (!worked && Double.isNaN(total[0])) {
            throw refusal("rigid bonds, frozen atoms or the other variables leave no way to change it alone");
        }
        worked = true;
        return total;
    }

    private double[][] field(double[] xyz, double[] direction, double shift) {
        for (int atom : used) {
            Vec.at(xyz, atom)
                    .plus(
                            places[atom] < 0
                                    ? Vec.ZERO
                                    : Vec.at(direction, places[atom]).times(shift))
                    .storeIn(moved, atom);
        }
        int count = variables.size();
        double[][] gradients = new double[count][direction.length];
        double[][] weighted = new double[count][direction.length];
        double scale = 1;
        for (int k = 0; k < count; k++) {
            scale *= gather(variables.get(k).function, gradients[k]);
            for (int at = 0; at < direction.length; at++) {
                weighted[k][at] = gradients[k][at] / masses[at / 3];
            }
        }
        DMatrixRMaj metric = new DMatrixRMaj(count, count);
        Arrays.setAll(metric.data, k -> Space.dot(gradients[k / count], weighted[k % count]));
        if (!(CommonOps_DDRM.det(metric) > 1e-12 * scale) || !CommonOps_DDRM.invert(metric)) {
            metric.fill(Double.NaN);
        }
        double[][] field = new double[count][direction.length];
        for (int k = 0; k < count * count; k++) {
            for (int at = 0; at < direction.length; at++) {
                field[k / count][at] += metric.data[k] * weighted[k % count][at];
            }
        }
        return field;
    }

    /** Sums a gradient by clusters, and returns its weighted square before that. */
    private double gather(Component function, double[] byCluster) {
        function.measure(moved, null);
        function.slopes[0] = 1;
        function.push(gradient);
        double squared = 0;
        for (int atom : used) {
            Vec own = Vec.at(gradient, atom);
            if (places[atom] >= 0) {
                own.addTo(byCluster, places[atom]);
                squared += own.dot(own) / masses[places[atom]];
            }
            Vec.ZERO.storeIn(gradient, atom);
        }
        return squared;
    }
}
