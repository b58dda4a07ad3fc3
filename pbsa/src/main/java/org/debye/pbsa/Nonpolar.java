package org.debye.pbsa;

import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.debye.core.internal.text.Checks;

/** The non-polar part of solvation (Tan, Tan and Luo, J. Phys. Chem. B 111, 12263, 2007). Immutable. */
public final class Nonpolar {
    public static final Nonpolar NONE = new Nonpolar();

    /** Which part of the Lennard-Jones energy counts as attraction. */
    public enum Split {
        /** The r⁻⁶ term. */
        SIX_TWELVE,
        /** The whole energy, where it is negative. */
        SIGMA,
        /** The whole energy beyond its minimum, and that minimum within (Weeks, Chandler and Andersen). */
        WCA
    }

    boolean hasCavity;
    boolean hasDispersion;
    boolean usesMinimumRadii;
    double slope;
    double offset;
    double probe = 1.4;

    /** Negative if the cavity term goes by the area. */
    double volumeProbe = -1;

    Split split = Split.SIGMA;
    double densityFactor = 1.129;
    int dots = 400;

    private Nonpolar() {}

    /** {@code tension} in kcal/(mol Å²) times the area accessible to a probe of 1.4 Å, plus {@code offset} in kcal/mol. */
    public static Nonpolar area(double tension, double offset) {
        return NONE.with(next -> next.hasCavity = true).withCavity(tension, offset);
    }

    /** A cavity term by volume and a dispersion integral, with the parameters of the paper. */
    public static Nonpolar cavityAndDispersion() {
        return area(0.0378, -0.5692)
                .withProbe(0.557)
                .withCavityVolume(1.3)
                .withMinimumRadii(true)
                .with(next -> next.hasDispersion = true);
    }

    /** The cavity term's slope, in kcal/mol per Å² or Å³, and its offset in kcal/mol. */
    public Nonpolar withCavity(double newSlope, double newOffset) {
        return with(next -> {
            next.slope = Checks.finite("the cavity term's slope", newSlope);
            next.offset = Checks.finite("the cavity term's offset", newOffset);
        });
    }

    /** The probe for the area and for the dispersion surface, Å. */
    public Nonpolar withProbe(double radius) {
        return with(
                next -> next.probe = Checks.within("the non-polar probe's radius", radius, PbSettings.LARGEST_PROBE));
    }

    /** Makes the cavity term go by the volume accessible to a probe of this radius, Å. */
    public Nonpolar withCavityVolume(double radius) {
        return with(next ->
                next.volumeProbe = Checks.within("the volume probe's radius", radius, PbSettings.LARGEST_PROBE));
    }

    /** Makes the cavity term go by the area. */
    public Nonpolar withCavityArea() {
        return with(next -> next.volumeProbe = -1);
    }

    /** Whether the radii are Rmin/2. If not, they are σ/2 with {@link PbRadii#TAN_LUO} and otherwise the dielectric ones. */
    public Nonpolar withMinimumRadii(boolean wanted) {
        return with(next -> next.usesMinimumRadii = wanted);
    }

    /** The attraction, and the factor on water's density. */
    public Nonpolar withDispersion(Split attraction, double density) {
        return with(next -> {
            next.split = attraction;
            next.densityFactor = Checks.notNegative("the factor on the water's density", density);
        });
    }

    /** About how many dots sample each atom, from 16 to 100,000. */
    public Nonpolar withDots(int count) {
        if (count < 16 || count > 100_000) {
            throw new IllegalArgumentException("the number of dots must be from 16 to 100000, not " + count);
        }
        return with(next -> next.dots = count);
    }

    private Nonpolar with(Consumer<Nonpolar> change) {
        Nonpolar next = new Nonpolar();
        next.hasCavity = hasCavity;
        next.hasDispersion = hasDispersion;
        next.usesMinimumRadii = usesMinimumRadii;
        next.slope = slope;
        next.offset = offset;
        next.probe = probe;
        next.volumeProbe = volumeProbe;
        next.split = split;
        next.densityFactor = densityFactor;
        next.dots = dots;
        change.accept(next);
        return next;
    }

    void describe(Map<String, Object> named) {
        named.put("cavity", !hasCavity ? "none" : volumeProbe < 0 ? "area" : "volume");
        if (hasCavity) {
            named.put("cavitySlope", slope);
            named.put("cavityOffset", offset);
            named.put("nonpolarProbe", probe);
            named.put("volumeProbe", volumeProbe < 0 ? "none" : volumeProbe);
            named.put("minimumRadii", usesMinimumRadii);
            named.put("dots", dots);
            named.put("dispersion", hasDispersion ? split.name().toLowerCase(Locale.ROOT) : "none");
            named.put("densityFactor", densityFactor);
        }
    }
}
