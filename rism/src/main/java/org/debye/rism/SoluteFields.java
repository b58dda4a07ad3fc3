package org.debye.rism;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.debye.core.Precision;
import org.debye.rism.internal.grid.Layout;
import org.debye.rism.internal.grid.Volume;
import org.debye.rism.internal.iteration.Expansion;
import org.debye.rism.internal.sums.GridSums;
import org.debye.rism.internal.sums.Scene;
import org.debye.rism.internal.sums.Smearing;

/** What one structure puts on the grid, in reduced units. Nothing changes these volumes. */
final class SoluteFields {
    final RismSettings settings;
    final Filters filters;
    final Scene scene;
    final GridSums sums;
    final Precision precision;

    /** Σ z erf(d/η)/d, so that c_L = −q × this. */
    final Volume smeared;

    /** Σ z Y(d), so that h_L = −Q/ε × this. No layers without ions. */
    final Volume screened;

    /** u + c_L. */
    final Volume potential;

    /** The h of c_L. */
    final Volume offset;

    private final Volume remainder;
    private final Volume density;
    private final Smearing coulomb;
    private final Smearing debye;

    SoluteFields(
            RismSettings settings,
            Filters filters,
            Scene scene,
            Precision precision,
            Smearing coulomb,
            Smearing debye) {
        this.settings = settings;
        this.filters = filters;
        this.scene = scene;
        this.precision = precision;
        this.coulomb = coulomb;
        this.debye = debye;
        sums = scene.sums(precision);
        smeared = coulomb.potential(scene, sums);
        screened = isIonic() ? debye.potential(scene, sums) : new Volume(scene.layout(), 0, precision);
        remainder = coulomb.remainder(scene, precision);
        density = coulomb.density(scene, sums);
        potential = sums.lennardJones();
        offset = filters.apply(Filters.Kind.TAIL, density);
        for (int site = 0; site < potential.layers; site++) {
            potential.add(site, scene.sites().charges()[site], remainder, 0);
            offset.add(site, isIonic() ? -filters.screening(site) : 0, screened, 0);
        }
    }

    /** The same structure on another grid with the same origin. */
    SoluteFields on(Layout layout) {
        return new SoluteFields(
                settings,
                new Filters(settings, layout, scene.team()),
                new Scene(layout, scene.team(), scene.xyz(), scene.atoms(), scene.sites(), scene.cutoff()),
                precision,
                coulomb,
                debye);
    }

    /** Whether the slab that starts at a plane comes near any atom. */
    IntPredicate planesWithCore() {

        double spacing = scene.layout().grid.spacing(2);
        DoubleSummaryStatistics heights = IntStream.range(0, scene.atoms().count())
                .mapToDouble(atom -> scene.xyz()[3 * atom + 2])
                .summaryStatistics();
        double reach = Arrays.stream(scene.atoms().radii()).max().orElse(0)
                + Arrays.stream(scene.sites().radii()).max().orElse(0);
        return z -> (z + 1) * spacing > heights.getMin() - reach && z * spacing < heights.getMax() + reach;
    }

    boolean isIonic() {
        return settings.solvent.bulk().kappa() > 0;
    }

    /** The problem with the solute's charges scaled. */
    Equation equation(double coupling, Expansion closure) {
        if (coupling == 1) {
            return new Equation(offset, potential, closure, null);
        }
        Volume scaled = potential.copy(precision);
        for (int site = 0; site < scaled.layers; site++) {
            scaled.add(site, (coupling - 1) * scene.sites().charges()[site], remainder, 0);
        }
        return new Equation(
                new Volume(scene.layout(), offset.layers, precision).add(coupling, offset), scaled, closure, null);
    }

    /** The problem for T ∂s/∂T (Johnson et al., J. Phys.: Condens. Matter 28, 344002, 2016). */
    Equation derivative(Correlations solution) {
        Volume source = filters.apply(Filters.Kind.RESPONSE_CHANGE, solution.direct())
                .add(1, filters.apply(Filters.Kind.TAIL_CHANGE, density))
                .add(-1, offset);
        Expansion closure = settings.expansion();
        return new Equation(
                source, potential, closure, solution.volume(filters.team, (site, at) -> closure.slope(solution.t(at))));
    }
}
