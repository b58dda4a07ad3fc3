package org.debye.gb;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.debye.core.Coordinates;
import org.debye.core.Element;
import org.jspecify.annotations.Nullable;

/** The fields of a {@link GeneralizedBorn}. Changed only while a new one is being made. */
final class BornSettings {
    /** κ² in Å⁻² for 1 mol/L of a 1:1 salt in water at 298 K. */
    private static final double KAPPA_SQUARED_PER_MOLAR = 0.10806;

    /** Stands in for the layer that ions cannot enter (Srinivasan et al., Theor. Chem. Acc. 101, 426, 1999). */
    private static final double STERN_FACTOR = 0.73;

    /** Sigalov, Fenley and Onufriev, J. Chem. Phys. 124, 124902 (2006). */
    private static final double ALPB_ALPHA = 0.571412;

    final BornModel model;
    double soluteDielectric = 1;
    double solventDielectric = 78.3;
    double salt;
    double cutoff = Double.POSITIVE_INFINITY;
    double descreeningReach = 25;
    double offset;
    double neckScale;
    Map<Element, ElementParameters> overrides = Map.of();
    /** ALPB's electrostatic size, if it is fixed; else 0. */
    double fixedSize;

    ElectrostaticSize.@Nullable Method sizeMethod;

    @Nullable
    Gbis gbis;

    SurfaceArea area = SurfaceArea.LCPO_WITH_LONE_ATOMS;
    double surfaceTension = 0.0072;
    double surfaceOffset;

    BornSettings(BornModel model) {
        this.model = model;
        offset = model.offset;
        neckScale = model.neckScale;
    }

    BornSettings copy() {
        BornSettings copy = new BornSettings(model);
        copy.soluteDielectric = soluteDielectric;
        copy.solventDielectric = solventDielectric;
        copy.salt = salt;
        copy.cutoff = cutoff;
        copy.descreeningReach = descreeningReach;
        copy.offset = offset;
        copy.neckScale = neckScale;
        copy.overrides = overrides;
        copy.fixedSize = fixedSize;
        copy.sizeMethod = sizeMethod;
        copy.gbis = gbis;
        copy.area = area;
        copy.surfaceTension = surfaceTension;
        copy.surfaceOffset = surfaceOffset;
        return copy;
    }

    /** The inverse screening length, Å⁻¹. As in Amber, it depends on neither temperature nor solvent. */
    double kappa() {
        return gbis != null
                ? gbis.kappa(salt, solventDielectric)
                : STERN_FACTOR * Math.sqrt(KAPPA_SQUARED_PER_MOLAR * salt);
    }

    /** The squared distance at which pairs have been shifted to 0; infinite if they are not shifted. */
    double shiftEndSquared() {
        return gbis != null && gbis.shifted() ? cutoff * cutoff : Double.POSITIVE_INFINITY;
    }

    /** ALPB's b; 0 for plain generalized Born. */
    double alpb() {
        return fixedSize > 0 || sizeMethod != null ? ALPB_ALPHA * soluteDielectric / solventDielectric : 0;
    }

    /** ALPB's b/A in Å⁻¹, for atoms with these radii. */
    double alpbOverSize(Coordinates positions, double[] radii) {
        if (sizeMethod != null) {
            return alpb() / ElectrostaticSize.of(positions, radii).size(sizeMethod);
        }
        return fixedSize > 0 ? alpb() / fixedSize : 0;
    }

    void requireForces() {
        if (sizeMethod != null) {
            throw new IllegalStateException("ALPB forces need a fixed electrostatic size");
        }
    }

    Map<String, Object> describe() {
        Map<String, Object> named = new LinkedHashMap<>();
        named.put("model", model.name().toLowerCase(Locale.ROOT));
        named.put("soluteDielectric", soluteDielectric);
        named.put("solventDielectric", solventDielectric);
        named.put("salt", salt);
        named.put("cutoff", Double.isFinite(cutoff) ? cutoff : "none");
        named.put("descreeningReach", Double.isFinite(descreeningReach) ? descreeningReach : "none");
        named.put("radiusOffset", offset);
        named.put("neckScale", neckScale);
        new TreeMap<>(overrides.entrySet().stream()
                        .collect(Collectors.toMap(
                                entry -> "parameters" + entry.getKey().symbol(),
                                entry -> entry.getValue().toString())))
                .forEach(named::put);
        named.put(
                "alpbSize",
                sizeMethod != null ? sizeMethod.name().toLowerCase(Locale.ROOT) : fixedSize > 0 ? fixedSize : "none");
        named.put("surfaceArea", area.name().toLowerCase(Locale.ROOT));
        named.put("surfaceTension", surfaceTension);
        named.put("surfaceOffset", surfaceOffset);
        if (gbis != null) {
            named.put("gbis", gbis.toString());
        }
        return Collections.unmodifiableMap(named);
    }
}
