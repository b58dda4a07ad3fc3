package org.debye.rism;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import org.debye.core.Precision;
import org.debye.core.internal.threads.Team;
import org.debye.rism.internal.grid.Filter;
import org.debye.rism.internal.grid.Layout;
import org.debye.rism.internal.grid.PlainFilter;
import org.debye.rism.internal.grid.SlabTransform;
import org.debye.rism.internal.grid.VectorFilter;
import org.debye.rism.internal.grid.Volume;
import org.debye.rism.solvent.Susceptibility;
import org.jspecify.annotations.Nullable;

/** The solvent's convolutions on one size of grid, each made when it is first needed. */
final class Filters {
    /** The response of the charge mode is taken as no less than this. */
    private static final double SOFTEST = 0.05;

    enum Kind {
        /** From s to h. */
        RESPONSE,
        /** From the solute's smeared charge to the h of its Coulomb tail, less the screened tail. */
        TAIL,
        /** The temperature derivative's share of those two. */
        RESPONSE_CHANGE,
        TAIL_CHANGE,
        /** From the residual's charge to what the step lacks; see {@link Equation}. */
        CHARGE_STEP
    }

    final Layout layout;
    final Team team;

    /** The charge mode: how much each site's residual adds to it, and how much of its step each site takes. */
    final double[] chargeIn;

    final double[] chargeOut;
    private final Susceptibility solvent;
    private final int sites;
    private final double[] charges;
    private final double[] screening;
    private final Map<Kind, VectorFilter> vectors = new EnumMap<>(Kind.class);
    private final Map<Kind, PlainFilter> plain = new EnumMap<>(Kind.class);
    private @Nullable SlabTransform transform;

    Filters(RismSettings settings, Layout layout, Team team) {
        this.layout = layout;
        this.team = team;
        solvent = settings.solvent;
        sites = solvent.components().size();
        charges = settings.perSite(one -> settings.electron() * one.site().charge());
        screening = settings.perSite(one ->
                settings.electron() * one.moleculeCharge() / solvent.bulk().dielectric());
        double size = Math.sqrt(Arrays.stream(settings.perSite(
                        one -> one.density() * Math.pow(one.site().charge(), 2)))
                .sum());
        chargeOut = settings.perSite(one -> size > 0 ? one.site().charge() / size : 0);
        chargeIn = settings.perSite(one -> size > 0 ? one.density() * one.site().charge() / size : 0);
    }

    /** Q/ε of a site: h_L is minus this times the screened potential. */
    double screening(int site) {
        return screening[site];
    }

    SlabTransform transform() {
        transform = transform == null ? new SlabTransform(layout, team) : transform;
        return transform;
    }

    VectorFilter vector(Kind kind) {
        return vectors.computeIfAbsent(kind, missing -> new VectorFilter(transform(), design(kind)));
    }

    /** In the precision of the input. */
    Volume apply(Kind kind, Volume input) {
        Filter filter = input.precision == Precision.SINGLE
                ? vector(kind)
                : plain.computeIfAbsent(kind, missing -> new PlainFilter(layout, team, design(kind)));
        return filter.apply(input);
    }

    private Filter.Design design(Kind kind) {
        Filter.Factors itself = (k, chi, factors) -> System.arraycopy(chi, 0, factors, 0, factors.length);
        return switch (kind) {
            case RESPONSE -> new Filter.Design(sites, sites, solvent.response(), itself);
            case RESPONSE_CHANGE -> new Filter.Design(sites, sites, solvent.responseChange(), itself);
            case TAIL -> new Filter.Design(1, sites, solvent.response(), this::tail);
            case TAIL_CHANGE -> new Filter.Design(1, sites, solvent.responseChange(), this::tailChange);
            case CHARGE_STEP -> new Filter.Design(1, 1, solvent.response(), this::chargeStep);
        };
    }

    private void tail(double k, double[] chi, double[] factors) {
        double kappa = solvent.bulk().kappa();
        for (int site = 0; site < sites; site++) {
            factors[site] = k == 0
                    ? solvent.response().limits()[site]
                    : coulomb(k, chi, site) + 4 * Math.PI * screening[site] / (k * k + kappa * kappa);
        }
    }

    /** The derivative has this less the whole of {@link #tail}. */
    private void tailChange(double k, double[] chi, double[] factors) {
        for (int site = 0; site < sites; site++) {
            factors[site] = k == 0
                    ? solvent.responseChange().limits()[site]
                            + solvent.response().limits()[site]
                    : coulomb(k, chi, site);
        }
    }

    private double coulomb(double k, double[] chi, int site) {
        double sum = 0;
        for (int other = 0; other < sites; other++) {
            sum += charges[other] * chi[site * sites + other];
        }
        return -4 * Math.PI * sum / (k * k);
    }

    private void chargeStep(double k, double[] chi, double[] factors) {
        double response = 0;
        for (int site = 0; site < sites; site++) {
            for (int other = 0; other < sites; other++) {
                response += chargeIn[site] * chi[site * sites + other] * chargeOut[other];
            }
        }
        factors[0] = (1 + SOFTEST) / (Math.abs(response) + SOFTEST) - 1;
    }
}
