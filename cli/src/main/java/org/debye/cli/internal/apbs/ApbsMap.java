package org.debye.cli.internal.apbs;

import org.debye.pbsa.PbMap;
import org.jspecify.annotations.Nullable;

/** The map types of {@code write}, by their names in APBS. */
enum ApbsMap {
    POT("potential", "POTENTIAL (kT/e)", PbMap.POTENTIAL),
    CHARGE("charge distribution", "CHARGE DISTRIBUTION (e/A^3)", null),
    DIELX("x-shifted dielectric map", "X-SHIFTED DIELECTRIC MAP", PbMap.DIELECTRIC_X),
    DIELY("y-shifted dielectric map", "Y-SHIFTED DIELECTRIC MAP", PbMap.DIELECTRIC_Y),
    DIELZ("z-shifted dielectric map", "Z-SHIFTED DIELECTRIC MAP", PbMap.DIELECTRIC_Z),
    SMOL("molecular accessibility", "SOLVENT ACCESSIBILITY -- MOLECULAR", PbMap.SOLVENT),
    VDW("van der Waals accessibility", "SOLVENT ACCESSIBILITY -- VAN DER WAALS", PbMap.BEYOND_ATOMS),
    IVDW("ion accessibility", "ION ACCESSIBILITY", PbMap.BEYOND_ION_CONTACT),
    KAPPA("kappa map", "KAPPA MAP", PbMap.ION_ACCESS),
    NDENS("number density", "ION NUMBER DENSITY (M)", PbMap.ION_CONCENTRATION),
    QDENS("charge density", "ION CHARGE DENSITY (e_c * M)", PbMap.ION_CHARGE);

    final String noun;
    final String title;

    /** Null for the one map that needs no solution. */
    final @Nullable PbMap source;

    ApbsMap(String noun, String title, @Nullable PbMap source) {
        this.noun = noun;
        this.title = title;
        this.source = source;
    }

    boolean needsPotential() {
        return this == POT || this == NDENS || this == QDENS;
    }
}
