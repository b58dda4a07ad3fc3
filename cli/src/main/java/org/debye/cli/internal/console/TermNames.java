package org.debye.cli.internal.console;

import java.util.Map;

/** Energy terms in words. */
public final class TermNames {
    private static final Map<String, String> WORDS = Map.of(
            "VDWAALS",
            "van der Waals",
            "EEL",
            "electrostatic",
            "EGB",
            "polar solvation",
            "EPB",
            "polar solvation",
            "ENPOLAR",
            "non-polar",
            "EDISPER",
            "dispersion",
            "ESURF",
            "non-polar",
            "ERISM",
            "solvation",
            "POLAR SOLV",
            "polar",
            "APOLAR SOLV",
            "non-polar");

    private TermNames() {}

    /** Such as "electrostatic (EEL)", for MMPBSA.py's label. */
    public static String describe(String label) {
        return WORDS.containsKey(label) ? WORDS.get(label) + " (" + label + ")" : label;
    }
}
