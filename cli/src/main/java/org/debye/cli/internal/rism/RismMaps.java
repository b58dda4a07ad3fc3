package org.debye.cli.internal.rism;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import org.debye.cli.internal.console.JobFiles;
import org.debye.cli.internal.dialect.Values;
import org.debye.cli.internal.maps.SlicePicture;
import org.debye.core.Grid;
import org.debye.core.GridMap;
import org.debye.core.internal.text.Words;
import org.debye.formats.Structure;
import org.debye.formats.internal.io.AtomicFile;
import org.debye.formats.internal.io.Outputs;
import org.debye.formats.internal.volume.MapFormat;
import org.debye.formats.internal.volume.TextMaps;
import org.debye.rism.RismSolution;
import org.debye.rism.solvent.Susceptibility;
import org.jspecify.annotations.Nullable;

/** The maps that a run writes of each solution. As with Amber's programs, they replace files of the same names. */
public final class RismMaps {
    private static final List<String> FORMATS = List.of("dx", "dx.gz", "xyzv", "cube", "mrc", "ccp4", "png");
    /** Pictures outline where the first site's g passes this. */
    private static final double EDGE = 0.1;

    private static final SlicePicture.Scale DISTRIBUTION = new SlicePicture.Scale(0, 1, 3, "g");

    private record Wanted(
            String flag, String stem, String title, SlicePicture.Scale scale, Function<RismSolution, GridMap> map) {}

    private final List<Wanted> wanted = new ArrayList<>();
    private final Susceptibility solvent;
    private final String format;

    public RismMaps(MapOptions roots, Values rism, Susceptibility solvent, JobFiles files) {
        this.solvent = solvent;
        format = rism.text("volfmt").toLowerCase(Locale.ROOT);
        if (!FORMATS.contains(format)) {
            throw rism.error(
                    "volfmt",
                    "volfmt must be one of " + String.join(", ", FORMATS) + ", not "
                            + Words.quote(rism.text("volfmt")));
        }
        eachSite("--guv", roots.distribution, RismSolution.SiteMap.DISTRIBUTION, DISTRIBUTION);
        eachSite("--huv", roots.total, RismSolution.SiteMap.TOTAL_CORRELATION, new SlicePicture.Scale(-1, 0, 2, "h"));
        eachSite("--cuv", roots.direct, RismSolution.SiteMap.DIRECT_CORRELATION, SlicePicture.Scale.around0(20, "c"));
        eachSite("--uuv", roots.potential, RismSolution.SiteMap.POTENTIAL, SlicePicture.Scale.around0(20, "kT"));
        whole(
                "--quv",
                roots.chargeDensity,
                "",
                SlicePicture.Scale.around0(0.02, "e/Å³"),
                "Charge density",
                solution -> solution.map(RismSolution.SolventMap.CHARGE_DENSITY));
        whole(
                "--chgdist",
                roots.charges,
                "",
                SlicePicture.Scale.around0(0.0025, "e"),
                "Charge at each point",
                RismMaps::charges);
        whole(
                "--asymp",
                roots.tails,
                "cr",
                SlicePicture.Scale.around0(2, "c/q"),
                "Tail of c",
                solution -> solution.map(RismSolution.SolventMap.DIRECT_TAIL));
        if (solvent.bulk().kappa() > 0) {
            whole(
                    "--asymp",
                    roots.tails,
                    "hr",
                    SlicePicture.Scale.around0(0.02, "h/Q"),
                    "Tail of h",
                    solution -> solution.map(RismSolution.SolventMap.TOTAL_TAIL));
        }
        wanted.forEach(one -> files.replacedOutput(one.flag + " (" + one.title + ")", path(one, 1)));
    }

    private static GridMap charges(RismSolution solution) {
        Grid grid = solution.grid();
        return solution.map(RismSolution.SolventMap.CHARGE_DENSITY)
                .map(density -> density * grid.spacing(0) * grid.spacing(1) * grid.spacing(2));
    }

    private void eachSite(String flag, @Nullable String root, RismSolution.SiteMap kind, SlicePicture.Scale scale) {
        Set<String> taken = new HashSet<>();
        for (int k = 0; k < solvent.components().size(); k++) {
            int site = k;
            // Two species may name a site alike, and a name from a file must not lead out of the folder.
            String plain = solvent.components().get(site).site().name().replaceAll("[^\\w+'-]", "_");
            String name = taken.add(plain) ? plain : plain + "_" + (site + 1);
            whole(flag, root, "." + name, scale, flag.charAt(2) + " of " + name, solution -> solution.map(kind, site));
        }
    }

    private void whole(
            String flag,
            @Nullable String root,
            String ending,
            SlicePicture.Scale scale,
            String title,
            Function<RismSolution, GridMap> map) {
        if (root != null) {
            wanted.add(new Wanted(flag, root + ending, title, scale, map));
        }
    }

    private Path path(Wanted one, long number) {
        return Path.of(one.stem + "." + number + "." + format);
    }

    /** {@code number} is that of the frame or the step. */
    public void write(RismSolution solution, long number) {
        try (Outputs outputs = new Outputs()) {
            for (Wanted one : wanted) {
                GridMap map = one.map.apply(solution);
                outputs.bytes(
                        path(one, number),
                        switch (format) {
                            case "xyzv" -> out -> TextMaps.points(out, map);
                            case "png" -> picture(solution, map, one.title, one.scale);
                            default ->
                                MapFormat.content(
                                        path(one, number), map, one.title, solution.solute(), solution.positions());
                        });
            }
            outputs.commit();
        }
    }

    /** Slices of the first site's g. */
    static AtomicFile.ByteContent picture(RismSolution solution) {
        return picture(
                solution,
                solution.map(RismSolution.SiteMap.DISTRIBUTION, 0),
                "g of " + solution.solvent().components().get(0).site().name(),
                DISTRIBUTION);
    }

    private static AtomicFile.ByteContent picture(
            RismSolution solution, GridMap map, String title, SlicePicture.Scale scale) {
        return out -> SlicePicture.write(
                out,
                map,
                solution.map(RismSolution.SiteMap.DISTRIBUTION, 0).map(g -> g - EDGE),
                new Structure(solution.solute(), solution.positions()),
                title + " around " + Path.of(solution.solute().source()).getFileName(),
                scale);
    }
}
