package org.debye.cli.internal.rism;

import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The roots of the names of 3D-RISM's maps, under the flags of rism3d.snglpnt and of sander. */
public final class MapOptions {
    @Option(
            names = {"--guv", "-guv"},
            paramLabel = "ROOT",
            description = "3D-RISM: each site's distribution g, as ROOT.SITE.FRAME.dx.")
    @Nullable
    String distribution;

    @Option(
            names = {"--huv", "-huv"},
            paramLabel = "ROOT",
            description = "The same for the total correlation h.")
    @Nullable
    String total;

    @Option(
            names = {"--cuv", "-cuv"},
            paramLabel = "ROOT",
            description = "The same for the direct correlation c.")
    @Nullable
    String direct;

    @Option(
            names = {"--uuv", "-uuv"},
            paramLabel = "ROOT",
            description = "The same for the potential, in kT.")
    @Nullable
    String potential;

    @Option(
            names = {"--quv", "-quv"},
            paramLabel = "ROOT",
            description = "The solvent's charge density in e/Å³, as ROOT.FRAME.dx.")
    @Nullable
    String chargeDensity;

    @Option(
            names = {"--chgdist", "-chgdist"},
            paramLabel = "ROOT",
            description = "The same as the charge at each point, in e.")
    @Nullable
    String charges;

    @Option(
            names = {"--asymp", "-asymp"},
            paramLabel = "ROOT",
            description = "The tails of c and h, as ROOTcr.FRAME.dx and ROOThr.FRAME.dx.")
    @Nullable
    String tails;

    public boolean asksForAny() {
        return Stream.of(distribution, total, direct, potential, chargeDensity, charges, tails)
                .anyMatch(Objects::nonNull);
    }
}
