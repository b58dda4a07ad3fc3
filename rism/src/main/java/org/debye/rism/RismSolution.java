package org.debye.rism;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.debye.core.Atom;
import org.debye.core.Coordinates;
import org.debye.core.Energies;
import org.debye.core.Forces;
import org.debye.core.Grid;
import org.debye.core.GridMap;
import org.debye.core.Term;
import org.debye.core.Topology;
import org.debye.rism.internal.grid.Layout;
import org.debye.rism.solvent.Susceptibility;
import org.jspecify.annotations.Nullable;

/** The solvent around one structure. Sites are numbered from 0, as in its {@link Susceptibility}. */
public final class RismSolution {
    /** A map of one site. */
    public enum SiteMap {
        /** g, the density over that of the bulk. */
        DISTRIBUTION,
        /** h = g − 1, as the equation gives it. */
        TOTAL_CORRELATION,
        /** c. */
        DIRECT_CORRELATION,
        /** u, kT. */
        POTENTIAL
    }

    /** A map of the solvent as a whole. */
    public enum SolventMap {
        /** e/Å³. */
        CHARGE_DENSITY,
        /** The long-range part of c, over the site's reduced charge. */
        DIRECT_TAIL,
        /** That of h, over the reduced charge of the site's molecule. 0 without ions. */
        TOTAL_TAIL
    }

    private final Topology solute;
    private final Coordinates positions;
    private final SoluteFields fields;
    private final RismSettings settings;
    private final Layout layout;
    private final Correlations solution;
    private final Thermodynamics whole;
    private final @Nullable Thermodynamics apolar;
    private final int iterations;
    private final List<String> remedies;

    RismSolution(
            Topology solute,
            Coordinates positions,
            SoluteFields fields,
            Correlations solution,
            Thermodynamics whole,
            @Nullable Thermodynamics apolar,
            int iterations,
            List<String> remedies) {
        this.solute = solute;
        this.positions = positions;
        this.fields = fields;
        this.solution = solution;
        this.whole = whole;
        this.apolar = apolar;
        this.iterations = iterations;
        this.remedies = remedies;
        settings = fields.settings;
        layout = fields.scene.layout();
    }

    public Topology solute() {
        return solute;
    }

    public Coordinates positions() {
        return positions.copy();
    }

    public Susceptibility solvent() {
        return settings.solvent;
    }

    public Thermodynamics thermodynamics() {
        return whole;
    }

    /** That of the uncharged solute, with {@link Rism#withPolarSplit}. */
    public Optional<Thermodynamics> apolar() {
        return Optional.ofNullable(apolar);
    }

    public Energies energies(Functional functional) {
        return apolar == null
                ? Energies.of(Term.RISM, whole.freeEnergy(functional))
                : Energies.of(Term.RISM_APOLAR, apolar.freeEnergy(functional))
                        .with(Term.RISM_POLAR, whole.freeEnergy(functional) - apolar.freeEnergy(functional));
    }

    public Grid grid() {
        return layout.grid;
    }

    /** The least distance from an atom to a face of the box, Å. */
    public double clearance() {
        double[] xyz = fields.scene.xyz();
        return IntStream.range(0, xyz.length)
                .mapToDouble(k -> Math.min(xyz[k], grid().count(k % 3) * grid().spacing(k % 3) - xyz[k]))
                .min()
                .orElse(0);
    }

    public int iterations() {
        return iterations;
    }

    /** What had to be done to make it converge, in words. Empty for most structures. */
    public List<String> remedies() {
        return remedies;
    }

    /** Minus the gradient of {@link Functional#CLOSURE}, for a grid that stays in its place. */
    public Forces forces() {
        double[] atoms = settings.perSite(one -> one.density() * layout.voxel());
        double[] reduced =
                fields.sums.forces(solution.volume(fields.filters.team, (site, at) -> atoms[site] * solution.g(at)));
        double[] net = new double[3];
        for (int k = 0; k < reduced.length && settings.zeroNetForce; k++) {
            net[k % 3] += reduced[k];
        }
        double mass = Arrays.stream(solute.perAtom(Atom::mass)).sum();
        Forces forces = new Forces(solute.atomCount());
        Arrays.setAll(
                forces.array(),
                k -> settings.thermal()
                        * (reduced[k] - net[k % 3] * solute.atom(k / 3).mass() / mass));
        return forces;
    }

    public GridMap map(SiteMap kind, int site) {
        int shift = site * layout.layer;
        double charge = fields.scene.sites().charges()[site];
        return map(at -> switch (kind) {
            case DISTRIBUTION -> solution.g(at + shift);
            case TOTAL_CORRELATION -> solution.total().get(at + shift);
            case DIRECT_CORRELATION -> solution.direct().get(at + shift) - charge * fields.smeared.get(at);
            case POTENTIAL -> fields.potential.get(at + shift) + charge * fields.smeared.get(at);
        });
    }

    public GridMap map(SolventMap kind) {
        double[] charges = settings.perSite(one -> one.density() * one.site().charge());
        return map(at -> switch (kind) {
            case CHARGE_DENSITY -> weighted(charges, at);
            case DIRECT_TAIL -> -fields.smeared.get(at);
            case TOTAL_TAIL ->
                fields.isIonic() ? -fields.screened.get(at) / solvent().bulk().dielectric() : 0;
        });
    }

    private double weighted(double[] weights, int at) {
        double sum = 0;
        for (int site = 0; site < weights.length; site++) {
            sum += weights[site] * solution.g(at + site * layout.layer);
        }
        return sum;
    }

    private GridMap map(IntToDoubleFunction value) {
        float[] values = new float[(int) grid().size()];
        fields.filters.team.run(layout.ny * layout.nz, (line, worker) -> {
            for (int i = 0; i < layout.nx; i++) {
                values[line * layout.nx + i] = (float) value.applyAsDouble(layout.index(0, i, line, 0));
            }
        });
        return new GridMap(grid(), values);
    }

    /** The likeliest places of a site's atoms, best first. */
    public List<Peak> peaks(int site) {
        return new Peaks(
                        map(SiteMap.DISTRIBUTION, site),
                        solvent().components().get(site).density())
                .find();
    }
}
