package org.debye.pbsa;

import java.util.Map;
import org.debye.core.internal.text.Checks;

/** A slab normal to z, with its own dielectric constant and no salt. Immutable. */
public final class Membrane {
    final double dielectric;
    final double thickness;
    final double centre;
    final boolean followsSolute;
    final double poreRadius;
    final double lipidProbe;

    private Membrane(
            double dielectric,
            double thickness,
            double centre,
            boolean followsSolute,
            double poreRadius,
            double lipidProbe) {
        this.dielectric = Checks.positive("the membrane's dielectric constant", dielectric);
        this.thickness = Checks.positive("the membrane's thickness", thickness);
        this.centre = Checks.finite("the membrane's centre", centre);
        this.followsSolute = followsSolute;
        this.poreRadius = Checks.notNegative("the pore's radius", poreRadius);
        this.lipidProbe = Checks.notNegative("the lipid probe's radius", lipidProbe);
    }

    /** A slab of this thickness in Å around z = 0. */
    public static Membrane slab(double dielectric, double thickness) {
        return new Membrane(dielectric, thickness, 0, false, 0, 0);
    }

    /** Puts the slab's centre at this z, Å. */
    public Membrane centredAt(double z) {
        return new Membrane(dielectric, thickness, z, false, poreRadius, lipidProbe);
    }

    /** Puts the slab's centre this far above the grid point in the middle of the solute's box, Å. */
    public Membrane centredOnSolute(double offset) {
        return new Membrane(dielectric, thickness, offset, true, poreRadius, lipidProbe);
    }

    /** Cuts out a cylinder of solvent along z, through the centroid of the atoms in the slab. The radius is in Å. */
    public Membrane withPore(double radius) {
        return new Membrane(dielectric, thickness, centre, followsSolute, radius, 0);
    }

    /** Keeps as solvent what is open to the bulk and cannot be reached from the side by a probe of this radius, Å. */
    public Membrane withChannels(double probe) {
        return new Membrane(dielectric, thickness, centre, followsSolute, 0, probe);
    }

    void describe(Map<String, Object> named) {
        named.put("membraneDielectric", dielectric);
        named.put("membraneThickness", thickness);
        named.put(followsSolute ? "membraneOffset" : "membraneCentre", centre);
        named.put("poreRadius", poreRadius);
        named.put("lipidProbe", lipidProbe);
    }
}
