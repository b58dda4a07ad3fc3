package org.debye.colvars.internal.atoms;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.debye.core.Topology;
import org.jspecify.annotations.Nullable;

/** Some atoms as a component sees them, or a fixed point. */
public final class Group {
    /** From 0; none for a fixed point. */
    public final int[] atoms;

    public final double[] positions;

    /** By the positions. Components add to it. */
    public final double[] gradient;

    public final double[] charges;

    /** Whether the configuration says anything about centring or rotating, even that it is off. */
    public final boolean statesFrame;

    private final double[] massShares;
    private final @Nullable MovingFrame frame;

    public Group(Topology topology, int[] atoms, @Nullable MovingFrame frame, boolean statesFrame) {
        this.atoms = atoms;
        this.frame = frame;
        this.statesFrame = statesFrame;
        positions = new double[3 * atoms.length];
        gradient = new double[3 * atoms.length];
        charges = Arrays.stream(atoms)
                .mapToDouble(atom -> topology.atom(atom).charge())
                .toArray();
        double mass = Arrays.stream(atoms)
                .mapToDouble(atom -> topology.atom(atom).mass())
                .sum();
        massShares = Arrays.stream(atoms)
                .mapToDouble(atom -> mass > 0 ? topology.atom(atom).mass() / mass : 1.0 / atoms.length)
                .toArray();
    }

    Group(double[] point) {
        atoms = new int[0];
        positions = point;
        gradient = new double[3];
        charges = new double[1];
        statesFrame = false;
        massShares = new double[] {1};
        frame = null;
    }

    public int size() {
        return massShares.length;
    }

    public Vec at(int index) {
        return Vec.at(positions, index);
    }

    /** With those of the fit. */
    public IntStream atomsUsed() {
        return IntStream.concat(Arrays.stream(atoms), frame == null ? IntStream.empty() : Arrays.stream(frame.fitted));
    }

    /** Of mass. */
    public Vec centre() {
        Vec sum = Vec.ZERO;
        for (int k = 0; k < size(); k++) {
            sum = sum.plus(at(k).times(massShares[k]));
        }
        return sum;
    }

    /** Adds a gradient by the centre. */
    public void pullCentre(Vec slope) {
        for (int k = 0; k < size(); k++) {
            slope.times(massShares[k]).addTo(gradient, k);
        }
    }

    /** About the centre, e Å. */
    public Vec dipole() {
        Vec centre = centre();
        Vec sum = Vec.ZERO;
        for (int k = 0; k < size(); k++) {
            sum = sum.plus(at(k).minus(centre).times(charges[k]));
        }
        return sum;
    }

    public void pullDipole(Vec slope) {
        for (int k = 0; k < size(); k++) {
            slope.times(charges[k]).addTo(gradient, k);
        }
        pullCentre(slope.times(-Arrays.stream(charges).sum()));
    }

    public void load(double[] xyz) {
        gather(xyz, atoms, positions);
        if (frame != null) {
            frame.follow(xyz);
            frame.carry(positions);
        }
    }

    /** Moves the gradient into one by all atoms. */
    public void unload(double[] all) {
        if (frame != null) {
            frame.carryBack(positions, gradient, all);
        }
        scatter(gradient, atoms, all);
        Arrays.fill(gradient, 0);
    }

    static void gather(double[] all, int[] atoms, double[] some) {
        for (int k = 0; k < atoms.length; k++) {
            Vec.at(all, atoms[k]).storeIn(some, k);
        }
    }

    static void scatter(double[] some, int[] atoms, double[] all) {
        for (int k = 0; k < atoms.length; k++) {
            Vec.at(some, k).addTo(all, atoms[k]);
        }
    }
}
