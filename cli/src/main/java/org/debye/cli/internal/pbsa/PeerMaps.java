package org.debye.cli.internal.pbsa;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.debye.cli.internal.dialect.Values;
import org.debye.core.Grid;
import org.debye.core.GridMap;
import org.debye.formats.Structure;
import org.debye.formats.internal.io.Outputs;
import org.debye.formats.internal.volume.BinaryMaps;
import org.debye.formats.internal.volume.TextMaps;
import org.debye.pbsa.PbMap;
import org.debye.pbsa.PbSolution;

/** The maps that pbsa's keywords ask for, under pbsa's names and on its box. */
record PeerMaps(PbsaSettings settings) {
    /** pbsa's kT for the Delphi layout, kcal/mol. */
    private static final double DELPHI_KT = 0.593;

    private static final Path LEVEL_SET = Path.of("pbsa_lvlset.dx");
    private static final Path MEMBRANE_LEVEL_SET = Path.of("pbsa_mlvlset.dx");

    static boolean wanted(Values pb) {
        return !files(pb).isEmpty();
    }

    static Map<String, Path> files(Values pb) {
        Map<String, Path> files = new LinkedHashMap<>();
        if (pb.integer("phiout") == 1) {
            files.put("phiout", Path.of(pb.integer("phiform") == 2 ? "pbsa_phi.dx" : "pbsa.phi"));
        }
        if (pb.integer("outlvlset") == 1) {
            files.put("outlvlset", LEVEL_SET);
        }
        if (pb.integer("outmlvlset") == 1) {
            files.put("outmlvlset", MEMBRANE_LEVEL_SET);
        }
        return files;
    }

    Grid grid(Structure molecule) {
        Values pb = settings.pb;
        double probe = Math.max(pb.real("dprob"), settings.salt > 0 ? pb.real("iprob") : 0);
        double buffer = pb.real("nbuffer") > 0
                ? pb.real("nbuffer")
                : 2 * Math.max(pb.real("fscale", 8), Math.floor(2 * probe / settings.spacing) + 1) + 1;
        Grid grid = pb.integer("nfocus") == 1 || pb.integer("bcopt") == 10
                ? settings.model.gridFilling(molecule.topology(), molecule.positions(), pb.real("fillratio"))
                : settings.model.gridAround(molecule.topology(), molecule.positions(), buffer * settings.spacing / 2);
        if (pb.integer("phiout") == 0 || pb.integer("phiform") != 0) {
            return grid;
        }
        int side = Math.max(grid.count(0), Math.max(grid.count(1), grid.count(2))) | 1;
        double[] centre = new double[3];
        Arrays.setAll(centre, axis -> grid.position(axis, Math.floor(grid.count(axis) / 2.0)));
        return Grid.centred(
                centre, new double[] {settings.spacing, settings.spacing, settings.spacing}, new int[] {side, side, side
                });
    }

    void write(PbSolution solution, Structure molecule, Outputs outputs) {
        Map<String, Path> files = files(settings.pb);
        Grid grid = grid(molecule);
        Path potentialFile = files.get("phiout");
        if (potentialFile != null) {
            GridMap potential =
                    on(grid, solution.map(settings.isSingularityFree() ? PbMap.REACTION_POTENTIAL : PbMap.POTENTIAL));
            outputs.bytes(potentialFile, out -> {
                switch (settings.pb.integer("phiform")) {
                    case 0 -> BinaryMaps.delphi(out, potential.map(value -> value / DELPHI_KT));
                    case 1 -> TextMaps.amber(out, potential);
                    default -> TextMaps.pbsaDx(out, potential, "Electrostatic Potential");
                }
            });
        }
        if (files.containsValue(LEVEL_SET)) {
            outputs.bytes(LEVEL_SET, out -> TextMaps.pbsaDx(out, on(grid, solution.map(PbMap.LEVEL_SET)), "Level Set"));
        }
        if (files.containsValue(MEMBRANE_LEVEL_SET)) {
            outputs.bytes(
                    MEMBRANE_LEVEL_SET,
                    out -> TextMaps.pbsaDx(
                            out, on(grid, solution.map(PbMap.MEMBRANE_LEVEL_SET)), "Membrane Level Set"));
        }
    }

    /** A periodic cell is solved on slightly closer points than pbsa's, so its maps are resampled. */
    private GridMap on(Grid grid, GridMap map) {
        if (settings.pb.integer("bcopt") != 10) {
            return map;
        }
        Grid cell = map.grid();
        float[] values = new float[Math.toIntExact(grid.size())];
        double[] place = new double[3];
        for (int at = 0; at < values.length; at++) {
            int[] index = {at % grid.count(0), at / grid.count(0) % grid.count(1), at / (grid.count(0) * grid.count(1))
            };
            Arrays.setAll(
                    place,
                    axis -> cell.centre(axis)
                            + Math.IEEEremainder(
                                    grid.position(axis, index[axis]) - cell.centre(axis),
                                    cell.count(axis) * cell.spacing(axis)));
            values[at] = (float) map.at(place[0], place[1], place[2]);
        }
        return new GridMap(grid, values);
    }
}
