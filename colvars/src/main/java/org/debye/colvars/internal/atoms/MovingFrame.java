package org.debye.colvars.internal.atoms;

/** A frame that follows some atoms: a position x becomes R(x − c) + t. */
public final class MovingFrame {
    /** Where the centre of the fitted atoms goes. */
    public enum Centring {
        STAYS,
        TO_REFERENCE,
        TO_ORIGIN
    }

    final int[] fitted;
    private final BestRotation rotation;
    private final Centring centring;
    private final boolean rotates;
    private final boolean pushesFitted;
    private final double[] buffer;
    private final Vec target;
    private Vec centre = Vec.ZERO;

    MovingFrame(int[] fitted, double[] reference, Centring centring, boolean rotates, boolean pushesFitted) {
        this.fitted = fitted;
        this.centring = centring;
        this.rotates = rotates;
        this.pushesFitted = pushesFitted;
        rotation = new BestRotation(reference);
        buffer = new double[3 * fitted.length];
        target = centring == Centring.TO_REFERENCE ? rotation.referenceCentre() : Vec.ZERO;
    }

    /** Centres and rotates. */
    public static MovingFrame onto(int[] fitted, double[] reference) {
        return new MovingFrame(fitted, reference, Centring.TO_REFERENCE, true, true);
    }

    void follow(double[] xyz) {
        Group.gather(xyz, fitted, buffer);
        fit(buffer);
    }

    /** Takes the positions of the fitted atoms alone. */
    public void fit(double[] positions) {
        centre = centring == Centring.STAYS ? Vec.ZERO : Vec.mean(positions);
        if (rotates) {
            rotation.fit(positions);
        }
    }

    /** In place. */
    public void carry(double[] points) {
        for (int k = 0; k < points.length / 3; k++) {
            rotation.rotate(Vec.at(points, k).minus(centre)).plus(target).storeIn(points, k);
        }
    }

    /** Turns a gradient by the carried points back, in place, and adds that by the fitted atoms to {@code all}. */
    void carryBack(double[] points, double[] gradient, double[] all) {
        Vec torque = Vec.ZERO;
        Vec sum = Vec.ZERO;
        for (int k = 0; k < points.length / 3; k++) {
            torque = torque.plus(Vec.at(points, k).minus(target).cross(Vec.at(gradient, k)));
            rotation.rotateBack(Vec.at(gradient, k)).storeIn(gradient, k);
            sum = sum.plus(Vec.at(gradient, k));
        }
        if (pushesFitted) {
            Vec share = centring == Centring.STAYS ? Vec.ZERO : sum.times(-1.0 / fitted.length);
            for (int k = 0; k < fitted.length; k++) {
                share.storeIn(buffer, k);
            }
            if (rotates) {
                rotation.addGradient(torque, buffer);
            }
            Group.scatter(buffer, fitted, all);
        }
    }
}
