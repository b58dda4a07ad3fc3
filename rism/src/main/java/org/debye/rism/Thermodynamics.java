package org.debye.rism;

import java.util.Arrays;
import org.debye.rism.internal.grid.Layout;
import org.debye.rism.internal.grid.Volume;
import org.debye.rism.internal.iteration.Expansion;
import org.debye.rism.internal.iteration.PlainIterate;
import org.debye.rism.solvent.Bulk;
import org.debye.rism.solvent.Closure;
import org.debye.rism.solvent.Susceptibility;
import org.jspecify.annotations.Nullable;

/** What solvation does to one structure. Energies are in kcal/mol. */
public final class Thermodynamics {
    /** What each site of the solvent has a share in. The total is the sum over the sites. */
    public enum Share {
        /** {@link Functional#CLOSURE}. */
        FREE_ENERGY,
        /** {@link Functional#GAUSSIAN}. */
        GAUSSIAN_FREE_ENERGY,
        /** Between the solute and the solvent in the box. */
        INTERACTION_ENERGY,
        /** How many more atoms there are than in the bulk. */
        EXCESS_NUMBER,
        /** Their charge, e. */
        EXCESS_CHARGE,
        /** The solvation energy, with the solvent's own change. It needs {@link Rism#withEntropy}. */
        ENERGY
    }

    // Sums over the grid, after those of the shares.
    private static final int DIRECT = Share.values().length;
    private static final int DIRECT_CHANGE = DIRECT + 1;

    private final RismSettings settings;
    private final Bulk bulk;
    private final boolean hasDerivative;
    private final double[][] bySite;

    /** {@code coupling} scales the solute's charges. */
    Thermodynamics(SoluteFields fields, double coupling, Correlations solution, @Nullable Correlations change) {
        settings = fields.settings;
        bulk = settings.solvent.bulk();
        hasDerivative = change != null;
        Layout layout = fields.scene.layout();
        int sites = solution.direct().layers;
        double[][] byPlane = new double[sites * layout.nz][DIRECT_CHANGE + 1];
        fields.filters.team.run(byPlane.length, (plane, worker) -> {
            double charge = coupling * fields.scene.sites().charges()[plane / layout.nz];
            for (int j = 0; j < layout.ny; j++) {
                addRow(
                        layout.index(0, 0, j, plane),
                        plane / layout.nz * layout.layer,
                        charge,
                        fields.smeared,
                        solution,
                        change,
                        byPlane[plane]);
            }
        });
        bySite = new double[sites][DIRECT_CHANGE + 1];
        OutsideTerms outside =
                fields.isIonic() && settings.asymptotics && coupling > 0 ? OutsideTerms.of(fields) : OutsideTerms.NONE;
        for (int site = 0; site < sites; site++) {
            for (int k = 0; k < layout.nz; k++) {
                PlainIterate.addScaled(bySite[site], layout.voxel(), byPlane[site * layout.nz + k]);
            }
            finish(fields, site, outside);
        }
    }

    private void addRow(
            int start,
            int layerStart,
            double charge,
            Volume smeared,
            Correlations solution,
            @Nullable Correlations change,
            double[] sums) {
        Expansion closure = solution.equation().closure();
        // The tail of c cancels between the sites. Without it, each site's share does not grow with the box.
        double keptTail = settings.asymptotics ? 0 : 1;
        for (int at = start; at < start + smeared.layout.nx; at++) {
            double tail = -charge * smeared.get(at - layerStart);
            double s = solution.direct().get(at);
            double h = solution.total().get(at);
            double v = solution.equation().potential().get(at);
            double g = closure.g(h - s - v);
            double gaussian = -s - keptTail * tail - h * (s + tail) / 2;
            sums[Share.FREE_ENERGY.ordinal()] += gaussian + h * h / 2 - closure.remainder(h - s - v);
            sums[Share.GAUSSIAN_FREE_ENERGY.ordinal()] += gaussian;
            sums[Share.INTERACTION_ENERGY.ordinal()] += g * (v - tail);
            sums[Share.EXCESS_NUMBER.ordinal()] += g - 1;
            sums[DIRECT] += s;
            if (change != null) {
                double ds = change.direct().get(at);
                double dh = change.total().get(at);
                sums[Share.ENERGY.ordinal()] -= h * dh
                        - ds
                        + keptTail * tail
                        - ((s + tail) * dh + h * (ds - tail)) / 2
                        - closure.remainderSlope(h - s - v) * change.t(at);
                sums[DIRECT_CHANGE] += ds;
            }
        }
    }

    private void finish(SoluteFields fields, int site, OutsideTerms outside) {
        Susceptibility.Component component = settings.solvent.components().get(site);
        double screening = fields.filters.screening(site);
        // KH has ½h² only where h is negative, which far away holds for the ions of the solute's own sign.
        double net = Arrays.stream(fields.scene.atoms().charges()).sum() / settings.electron();
        boolean squares = !settings.closure().equals(Closure.KH) || (screening * net > 0 && Math.abs(net) > 0.01);
        double totals = squares ? screening * screening * outside.screenedSquared() : 0;
        double mixed = screening * fields.scene.sites().charges()[site] * outside.mixed();
        double[] sums = bySite[site];
        sums[Share.FREE_ENERGY.ordinal()] += (totals - mixed) / 2;
        sums[Share.GAUSSIAN_FREE_ENERGY.ordinal()] -= mixed / 2;
        sums[Share.ENERGY.ordinal()] += totals - mixed;
        sums[Share.EXCESS_NUMBER.ordinal()] -= screening * outside.screened();
        sums[Share.EXCESS_CHARGE.ordinal()] =
                sums[Share.EXCESS_NUMBER.ordinal()] * component.site().charge();
        Arrays.setAll(sums, k -> component.density() * sums[k]);
    }

    /** One value for each site. */
    public double[] bySite(Share share) {
        if (share == Share.ENERGY) {
            requireDerivative();
        }
        double unit = share == Share.EXCESS_NUMBER || share == Share.EXCESS_CHARGE ? 1 : settings.thermal();
        return Arrays.stream(bySite)
                .mapToDouble(sums -> unit * sums[share.ordinal()])
                .toArray();
    }

    public double total(Share share) {
        return Arrays.stream(bySite(share)).sum();
    }

    private double sum(int index) {
        return Arrays.stream(bySite).mapToDouble(sums -> sums[index]).sum();
    }

    /** The partial molar volume, Å³. */
    public double volume() {
        return bulk.compressibility() * (1 - sum(DIRECT));
    }

    /** Å³/K. It needs {@link Rism#withEntropy}. */
    public double volumeDerivative() {
        requireDerivative();
        return (volume() * settings.solvent.compressibilityChange() / bulk.compressibility()
                        - bulk.compressibility() * sum(DIRECT_CHANGE))
                / bulk.temperature();
    }

    /** Whether the settings allow this functional. The universal correction needs its coefficients. */
    public boolean has(Functional functional) {
        return functional != Functional.UNIVERSAL || settings.correction != null;
    }

    public boolean hasEntropy() {
        return hasDerivative;
    }

    public double freeEnergy(Functional functional) {
        return switch (functional) {
            case CLOSURE -> total(Share.FREE_ENERGY);
            case GAUSSIAN -> total(Share.GAUSSIAN_FREE_ENERGY);
            case PC_PLUS -> total(Share.FREE_ENERGY) - settings.thermal() * pressure() * volume();
            case UNIVERSAL ->
                total(Share.FREE_ENERGY)
                        + correction().slope() * volume()
                        + correction().offset();
        };
    }

    /** The free energy less this is −TS. It needs {@link Rism#withEntropy}, and there is none for Gaussian fluctuations. */
    public double energy(Functional functional) {
        double temperature = bulk.temperature();
        return total(Share.ENERGY)
                + switch (functional) {
                    case CLOSURE -> 0;
                    case GAUSSIAN ->
                        throw new IllegalArgumentException("Gaussian fluctuations have no energy of their own");
                    case PC_PLUS ->
                        settings.thermal()
                                * (pressure() * temperature * volumeDerivative()
                                        - volume()
                                                * settings.solvent.compressibilityChange()
                                                / (2 * Math.pow(bulk.compressibility(), 2)));
                    case UNIVERSAL ->
                        correction().slope() * (volume() - temperature * volumeDerivative())
                                + correction().offset()
                                - temperature
                                        * (correction().slopeChange() * volume()
                                                + correction().offsetChange());
                };
    }

    /** What PC+ takes off, kT/Å³. */
    private double pressure() {
        return (1 / bulk.compressibility() + bulk.density()) / 2;
    }

    private UniversalCorrection correction() {
        if (settings.correction == null) {
            throw new IllegalStateException("the universal correction has been given no coefficients");
        }
        return settings.correction;
    }

    private void requireDerivative() {
        if (!hasDerivative) {
            throw new IllegalStateException("this was solved without the entropy");
        }
    }
}
