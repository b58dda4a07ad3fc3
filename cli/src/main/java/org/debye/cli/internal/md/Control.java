package org.debye.cli.internal.md;

import java.util.List;
import java.util.SplittableRandom;
import org.debye.cli.internal.dialect.Values;
import org.debye.core.Listener;
import org.debye.core.Units;
import org.debye.core.forcefield.ForceField.RigidBonds;
import org.debye.md.Constraints;
import org.debye.md.Dynamics;
import org.debye.md.Minimiser;
import org.debye.md.Thermostat;

/** The &amp;cntrl group, checked as a whole, and what it says about how atoms move. */
final class Control {
    /** amu: three times a hydrogen's. */
    private static final double HEAVY_HYDROGEN = 3.024;

    private static final int LARGEST_SEED = 1_000_000_000;

    private final Values cntrl;
    private final long seed;

    Control(Values cntrl, Listener listener) {
        this.cntrl = cntrl;
        seed = cntrl.real("ig") == -1 ? new SplittableRandom().nextInt(LARGEST_SEED) : (long) cntrl.real("ig");
        if (cntrl.real("ntb", cntrl.integer("igb") + cntrl.integer("ipb") + cntrl.integer("irism") > 0 ? 0 : 1) != 0) {
            throw cntrl.error(
                    "ntb",
                    (cntrl.has("ntb") ? "ntb=" + cntrl.integer("ntb") : "igb=0 without ntb=0")
                            + " asks for a periodic box, which Debye does not have; set ntb=0, and igb for a solvent");
        }
        if (moves() && cntrl.integer("ntf") > cntrl.integer("ntc")) {
            listener.warning("ntf=" + cntrl.integer("ntf") + " leaves out bonds that ntc=" + cntrl.integer("ntc")
                    + " does not hold, so their atoms will fly apart; give both the same value");
        }
        if (isDynamics()) {
            checkDynamics(listener);
        }
    }

    private void checkDynamics(Listener listener) {
        require(cntrl.real("dt") > 0, "dt", "dt must be above 0; imin=1 with maxcyc=1 gives a single point");
        require(
                cntrl.real("dt") <= 0.1,
                "dt",
                "dt is in ps, so dt=" + cntrl.text("dt") + " is far too long; 2 fs is dt=0.002");
        require(!continues() || readsVelocities(), "irest", "irest=1 needs the velocities of -c; set ntx=5");
        require(cntrl.integer("ntt") != 1 || cntrl.real("tautp") > 0, "tautp", "ntt=1 needs tautp above 0");
        require(cntrl.integer("ntt") != 2 || cntrl.integer("vrand") > 0, "vrand", "ntt=2 needs vrand above 0");
        for (String name : List.of("ntwv", "ntwf")) {
            require(cntrl.integer(name) >= -1, name, name + " must be -1 or more");
            require(
                    cntrl.integer(name) >= 0 || (cntrl.integer("ioutfm") == 1 && cntrl.integer("ntwx") > 0),
                    name,
                    name + "=-1 writes into the NetCDF trajectory, and so needs ioutfm=1 and ntwx above 0");
        }
        if ((cntrl.integer("ntt") == 3) != (cntrl.real("gamma_ln") > 0)) {
            listener.warning(
                    cntrl.integer("ntt") == 3
                            ? "ntt=3 with gamma_ln=0 has no friction, so the energy is constant and temp0 has no effect"
                            : "gamma_ln has no effect without ntt=3");
        }
    }

    private void require(boolean holds, String name, String problem) {
        if (!holds) {
            throw cntrl.error(name, problem);
        }
    }

    Values cntrl() {
        return cntrl;
    }

    boolean isDynamics() {
        return cntrl.integer("imin") == 0;
    }

    /** Whether each frame of a trajectory is treated. */
    boolean isSeries() {
        return cntrl.integer("imin") == 5;
    }

    boolean moves() {
        return isDynamics() || cntrl.integer("maxcyc") > 1;
    }

    boolean continues() {
        return cntrl.integer("irest") == 1;
    }

    boolean readsVelocities() {
        return cntrl.integer("ntx") > 1;
    }

    /** The steps of dynamics, or the evaluations of a minimisation. */
    long steps() {
        return isDynamics() ? (long) cntrl.real("nstlim") : Math.max(1, cntrl.integer("maxcyc"));
    }

    long seed() {
        return seed;
    }

    int centringInterval() {
        return cntrl.integer("ntr") + cntrl.integer("ibelly") > 0 ? 0 : cntrl.integer("nscm");
    }

    RigidBonds rigidBonds(String name) {
        return RigidBonds.values()[cntrl.integer(name) - 1];
    }

    Constraints constraints(int[] frozen) {
        return Constraints.NONE
                .withRigidBonds(rigidBonds("ntc"), cntrl.real("tol"))
                .withFrozenAtoms(frozen);
    }

    Minimiser minimiser() {
        Minimiser method = switch (cntrl.integer("ntmin")) {
            case 0 -> Minimiser.conjugateGradients(0);
            case 1 -> Minimiser.conjugateGradients(cntrl.integer("ncyc"));
            case 2 -> Minimiser.steepestDescent();
            default -> Minimiser.lbfgs();
        };
        return method.withMostEvaluations((int) steps())
                .withGradientTolerance(cntrl.real("drms"))
                .withFirstStep(cntrl.real("dx0"));
    }

    Dynamics dynamics(boolean heavyHydrogens) {
        Dynamics dynamics = Dynamics.withTimeStep(cntrl.real("dt"))
                .withCentring(centringInterval())
                .withSeed(seed);
        dynamics = cntrl.real("vlimit") > 0
                ? dynamics.withVelocityLimit(Units.AMBER_VELOCITY * cntrl.real("vlimit"))
                : dynamics;
        return heavyHydrogens ? dynamics.withHydrogenMass(HEAVY_HYDROGEN) : dynamics;
    }

    Thermostat thermostat(double temperature, double couplingTime) {
        return switch (cntrl.integer("ntt")) {
            case 0 -> Thermostat.NONE;
            case 1 -> Thermostat.berendsen(temperature, couplingTime);
            case 2 -> Thermostat.redraws(temperature, cntrl.integer("vrand"));
            default -> Thermostat.langevin(temperature, cntrl.real("gamma_ln"));
        };
    }

    static boolean isDue(long step, long interval) {
        return interval > 0 && step % interval == 0;
    }
}
