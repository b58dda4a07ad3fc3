package org.debye.colvars.ams;

/** A Markov process in discrete time, with a scalar that tells how far it has come. Several threads use it at once. */
public interface StochasticProcess {
    /** One path. */
    interface Walker {
        /** The scalar at the present state. */
        double level();

        /** Goes on to the next time at which the level is looked at. */
        void advance();

        /** A copy of all that its future depends on, apart from the noise. */
        double[] state();
    }

    /** The same state and seed must give the same path. */
    Walker from(double[] state, long seed);
}
