package org.debye.gb;

import org.debye.core.Shares;
import org.debye.core.Term;
import org.debye.core.internal.simd.AtomBlocks;
import org.debye.core.internal.simd.RowShares;
import org.jspecify.annotations.Nullable;

/** The atoms as one molecule sees them: their Born radii and self energies. */
final class BornSpecies {
    // By slot.
    final float[] radii;
    final float[] inverseRadii;
    /** ALPB's b/A, Å⁻¹. */
    float alpb;

    final @Nullable RowShares pairShares;
    private final @Nullable Shares shares;
    private final BornAtoms atoms;
    private final BornSettings settings;
    private final AtomBlocks blocks;
    private final BornRadii born;
    private final double kappa;
    private final double scale;
    /** exp(−κR)/ε_out by atom. */
    private final double[] screened;

    BornSpecies(BornAtoms atoms, AtomBlocks blocks, @Nullable Shares shares) {
        this.shares = shares;
        pairShares = shares == null ? null : new RowShares(blocks, shares, Term.GENERALIZED_BORN);
        this.atoms = atoms;
        this.blocks = blocks;
        settings = atoms.settings;
        born = new BornRadii(atoms);
        radii = blocks.spread(atom -> 1, 1);
        inverseRadii = blocks.spread(atom -> 1, 1);
        kappa = settings.kappa();
        scale = atoms.coulombConstant / (1 + settings.alpb()) / 2;
        screened = new double[atoms.count];
    }

    /** Different atoms may be set at the same time. */
    void set(int atom, double integral) {
        born.set(atom, integral);
        double radius = born.radii()[atom];
        radii[blocks.slotOf(atom)] = (float) radius;
        inverseRadii[blocks.slotOf(atom)] = (float) (1 / radius);
        screened[atom] = (kappa == 0 ? 1 : Math.exp(-kappa * radius)) / settings.solventDielectric;
    }

    /** Takes ALPB's b/A, and returns the self energy of these atoms. */
    double start(int[] members, double alpbOverSize) {
        alpb = (float) alpbOverSize;
        double inside = 1 / settings.soluteDielectric;
        double energy = 0;
        for (int atom : members) {
            double own = -atoms.charge[atom]
                    * atoms.charge[atom]
                    * (inside - screened[atom])
                    * (1 / born.radii()[atom] + alpbOverSize);
            energy += own;
            if (shares != null) {
                shares.add(Term.GENERALIZED_BORN, atom, atom, scale * own);
            }
        }
        return scale * energy;
    }

    /** ∂E/∂I, given the pairs' R ∂E/∂R. */
    double byIntegral(int atom, double byLogRadius) {
        double inverse = 1 / born.radii()[atom];
        double contrast = 1 / settings.soluteDielectric - screened[atom];
        double selfSlope = scale
                * atoms.charge[atom]
                * atoms.charge[atom]
                * (contrast * inverse * inverse - kappa * screened[atom] * (inverse + alpb));
        return (byLogRadius * inverse + selfSlope) * born.slope(atom);
    }

    /** Must follow the last row. */
    void finish() {
        if (pairShares != null) {
            pairShares.flush();
        }
    }
}
