package org.debye.cli.internal.mmpbsa;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The short forms of debye mmpbsa for what lies beyond one number. */
final class AnalysisOptions {
    static final String INTERFACE = "within 4";

    enum Entropy {
        IE,
        C2,
        QH,
        NMODE
    }

    @Option(
            names = "--decompose",
            paramLabel = "RESIDUES",
            arity = "0..1",
            fallbackValue = "all",
            description =
                    "Each residue's share: of all, of a list such as 1-10,15, or 'within 6' Å of the other partner.")
    @Nullable
    String decompose;

    @Option(
            names = "--pairs",
            paramLabel = "RESIDUES",
            arity = "0..1",
            fallbackValue = INTERFACE,
            description = "Also the table of residue pairs (default: within 4).")
    @Nullable
    String pairs;

    @Option(
            names = "--scan",
            paramLabel = "RESIDUES",
            arity = "0..1",
            fallbackValue = INTERFACE,
            description = "Mutate each residue to alanine in turn, and rank them (default: within 4).")
    @Nullable
    String scan;

    @Option(
            names = "--entropy",
            paramLabel = "NAME",
            split = ",",
            description = "ie (interaction), c2, qh (quasi-harmonic) or nmode.")
    Set<Entropy> entropies = EnumSet.noneOf(Entropy.class);

    @Option(
            names = "--pdb",
            paramLabel = "FILE",
            description = "The first frame, with each residue's share as its B-factor.")
    @Nullable
    Path pdb;

    @Option(
            names = "--batch",
            paramLabel = "TABLE",
            description =
                    "Score and rank the complexes of a CSV file with the columns name, topology, trajectory, ligand, and perhaps dg or ki.")
    @Nullable
    Path batch;

    boolean asksForShares() {
        return decompose != null || pairs != null || pdb != null;
    }
}
