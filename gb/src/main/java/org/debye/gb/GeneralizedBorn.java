package org.debye.gb;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.debye.core.ComplexPotential;
import org.debye.core.Coordinates;
import org.debye.core.Element;
import org.debye.core.Energies;
import org.debye.core.Partners;
import org.debye.core.Potential;
import org.debye.core.Precision;
import org.debye.core.Shares;
import org.debye.core.SoluteMedium;
import org.debye.core.SolventModel;
import org.debye.core.Term;
import org.debye.core.Topology;
import org.debye.core.internal.Internal;
import org.debye.core.internal.simd.AtomBlocks;
import org.debye.core.internal.text.Checks;
import org.debye.core.internal.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * The generalized Born solvent (Still et al., J. Am. Chem. Soc. 112, 6127, 1990) with a surface term. Immutable.
 *
 * <p>The defaults are those of MMPBSA.py: dielectric constants 1 and 78.3, no salt, no cutoff, a descreening reach of
 * 25 Å, and 0.0072 kcal/(mol Å²) times the LCPO area. The radii are always the topology's.
 */
public final class GeneralizedBorn implements SolventModel {
    /** With the force field and shares, 1,600 were measured on 40,000 atoms; the rest is for what all threads hold in common. */
    private static final long BYTES_PER_ATOM = 2000;

    private final BornSettings settings;

    private GeneralizedBorn(BornSettings settings) {
        this.settings = settings;
    }

    public static GeneralizedBorn of(BornModel model) {
        return new GeneralizedBorn(new BornSettings(model));
    }

    public static GeneralizedBorn obc2() {
        return of(BornModel.OBC2);
    }

    public BornModel model() {
        return settings.model;
    }

    /** A 1:1 salt, mol/L. */
    public GeneralizedBorn withSalt(double concentration) {
        return with(next -> next.salt = Checks.notNegative("the salt concentration", concentration));
    }

    /** Relative to vacuum; the default is 1. */
    public GeneralizedBorn withSoluteDielectric(double dielectric) {
        return with(next -> next.soluteDielectric = Checks.positive("the solute's dielectric constant", dielectric));
    }

    /** Relative to vacuum. */
    public GeneralizedBorn withSolventDielectric(double dielectric) {
        return with(next -> next.solventDielectric = Checks.positive("the solvent's dielectric constant", dielectric));
    }

    /** Drops pairs beyond this distance in Å, abruptly. Give the force field the same. */
    public GeneralizedBorn withCutoff(double distance) {
        return with(next -> next.cutoff = Checks.reach("the cutoff", distance));
    }

    /** How far from an atom the solute counts towards its Born radius, Å. */
    public GeneralizedBorn withDescreeningReach(double distance) {
        return with(next -> next.descreeningReach = Checks.reach("the descreening reach", distance));
    }

    /** What is taken off every radius, Å. */
    public GeneralizedBorn withRadiusOffset(double offset) {
        return with(next -> next.offset = Checks.finite("the radius offset", offset));
    }

    /** The weight of the neck term of GBn and GBn2. */
    public GeneralizedBorn withNeckScale(double scale) {
        return with(next -> next.neckScale = Checks.notNegative("the neck scale", scale));
    }

    /** Replaces an element's GBn2 parameters outside nucleic acids. */
    public GeneralizedBorn withParameters(Element element, ElementParameters parameters) {
        Map<Element, ElementParameters> overrides = new HashMap<>(settings.overrides);
        overrides.put(element, parameters);
        return with(next -> next.overrides = Map.copyOf(overrides));
    }

    /** Turns on the analytical linearized Poisson-Boltzmann correction, with an electrostatic size in Å. */
    public GeneralizedBorn withAlpb(double size) {
        return with(next -> {
            next.fixedSize = Checks.positive("the electrostatic size", size);
            next.sizeMethod = null;
        });
    }

    /** Turns on ALPB with the size of each structure that is scored. This gives energies only. */
    public GeneralizedBorn withAlpb(ElectrostaticSize.Method method) {
        return with(next -> next.sizeMethod = method);
    }

    /** The non-polar term: {@code tension} in kcal/(mol Å²) times the area, plus {@code offset} in kcal/mol. */
    public GeneralizedBorn withSurface(SurfaceArea area, double tension, double offset) {
        return with(next -> {
            next.area = area;
            next.surfaceTension = Checks.finite("the surface tension", tension);
            next.surfaceOffset = Checks.finite("the surface offset", offset);
        });
    }

    /** NAMD's variant of OBC, whose radii go by mass. */
    public GeneralizedBorn withGbis(Gbis variant) {
        if (settings.model != BornModel.OBC2) {
            throw new IllegalArgumentException("GBIS is a variant of OBC II, not of " + settings.model.title());
        }
        return with(next -> next.gbis = variant);
    }

    private GeneralizedBorn with(Consumer<BornSettings> change) {
        BornSettings next = settings.copy();
        change.accept(next);
        return new GeneralizedBorn(next);
    }

    @Override
    public List<Term> terms() {
        return settings.area == SurfaceArea.NONE
                ? List.of(Term.GENERALIZED_BORN)
                : List.of(Term.GENERALIZED_BORN, Term.SURFACE);
    }

    /** Follows sander, whose ALPB also divides the ordinary Coulomb pairs by 1 + b. */
    @Override
    public SoluteMedium soluteMedium() {
        return new SoluteMedium(settings.soluteDielectric * (1 + settings.alpb()), settings.soluteDielectric);
    }

    @Override
    @Internal
    public boolean hasShares() {
        return true;
    }

    @Override
    public Map<String, Object> settings() {
        return settings.describe();
    }

    @Override
    public Potential bind(Topology solute, Precision precision) {
        return bindForSteps(solute, precision, 1);
    }

    @Override
    public Potential bindForSteps(Topology solute, Precision precision, int threads) {
        return bind(solute, precision, threads, null);
    }

    /** The non-polar shares are always the surface tension times the numerical area, as in sander. */
    @Override
    @Internal
    public Potential bind(Topology solute, Precision precision, Shares shares) {
        AreaShares areas = new AreaShares(solute, new int[0], settings.surfaceTension, precision);
        return bind(solute, precision, 1, shares).plus(Potential.withoutForces(positions -> {
            areas.add(positions, shares, null);
            return Energies.ZERO;
        }));
    }

    private Potential bind(Topology solute, Precision precision, int threads, @Nullable Shares shares) {
        BornAtoms atoms = new BornAtoms(solute, settings);
        Potential polar = precision == Precision.SINGLE
                ? new VectorBorn(atoms, AtomBlocks.of(solute.atomCount()), threads, shares)
                : new PlainBorn(atoms, shares);
        return switch (settings.area) {
            case NONE -> polar;
            case NUMERICAL -> polar.plus(new NumericalArea(solute, settings));
            case LCPO, LCPO_WITH_LONE_ATOMS -> polar.plus(new Lcpo(solute, settings, precision));
        };
    }

    @Override
    public ComplexPotential bind(Partners partners, Precision precision) {
        if (precision == Precision.DOUBLE || !partners.shareParameters()) {
            return SolventModel.super.bind(partners, precision);
        }
        return together(partners, null, null);
    }

    @Override
    @Internal
    public ComplexPotential bind(Partners partners, Precision precision, Shares bound, Shares free) {
        if (precision == Precision.DOUBLE || !partners.shareParameters()) {
            return SolventModel.super.bind(partners, precision, bound, free);
        }
        AreaShares areas =
                new AreaShares(partners.complex(), partners.ligandAtoms(), settings.surfaceTension, precision);
        ComplexPotential energies = together(partners, bound, free);
        return positions -> {
            areas.add(positions, bound, free);
            return energies.energies(positions);
        };
    }

    private ComplexPotential together(Partners partners, @Nullable Shares bound, @Nullable Shares free) {
        ComplexPotential polar = new ComplexBorn(partners, settings, bound, free);
        return switch (settings.area) {
            case NONE -> polar;
            case NUMERICAL ->
                polar.plus(ComplexPotential.separately(partners, part -> new NumericalArea(part, settings)));
            case LCPO, LCPO_WITH_LONE_ATOMS ->
                polar.plus(new Lcpo(partners.complex(), settings, Precision.SINGLE).splitInto(partners));
        };
    }

    /** The Born radius of each atom, Å. */
    public double[] bornRadii(Topology solute, Coordinates positions) {
        return new PlainBorn(new BornAtoms(solute, settings), null)
                .radii(positions)
                .radii()
                .clone();
    }

    @Override
    public long workspaceBytes(Topology solute, Coordinates positions) {
        return BYTES_PER_ATOM * solute.atomCount();
    }

    @Override
    public List<String> warnings(Topology solute) {
        List<String> warnings = new ArrayList<>();
        BornModel model = settings.model;
        if (settings.gbis == null && solute.hasRadii() && !model.radii().describes(solute)) {
            warnings.add(model.title() + " was fitted with " + model.radii().label() + " radii, but these are "
                    + (solute.radiusSet().isEmpty() ? "others" : solute.radiusSet()) + "; they are used as they are");
        }
        Set<String> unlisted = NucleicResidues.unlisted(solute);
        if (model == BornModel.GBN2 && !unlisted.isEmpty()) {
            warnings.add(
                    "GBn2 gives the residues " + Words.some(unlisted, 6)
                            + " its protein parameters, as sander does; rename them (A, C, G, U, DA, ...) to get those for nucleic acids");
        }
        if (settings.area == SurfaceArea.LCPO_WITH_LONE_ATOMS) {
            Set<String> unfitted = LcpoClass.unfittedElements(solute);
            if (!unfitted.isEmpty()) {
                warnings.add("LCPO has no parameters for " + Words.some(unfitted, 6)
                        + "; those of an sp2 carbon stand in, as in MMPBSA.py");
            }
        }
        return warnings;
    }
}
