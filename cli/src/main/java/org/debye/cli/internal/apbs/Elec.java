package org.debye.cli.internal.apbs;

import java.nio.file.Path;
import java.util.List;
import org.debye.core.Grid;
import org.debye.formats.Structure;
import org.debye.pbsa.PoissonBoltzmann;
import org.debye.pbsa.WallPotential;

/**
 * One checked {@code elec} section.
 *
 * @param name empty if it has none
 * @param where its file and line, for messages
 * @param energy "no", "total" or "comps"
 * @param splineDegree of the charge map
 * @param focuses whether it takes its boundary from the section before
 * @param outerBox the first of its chain of boxes, on which {@code bcfl} applies
 */
record Elec(
        int number,
        String name,
        String where,
        Structure molecule,
        Grid grid,
        PoissonBoltzmann model,
        String energy,
        int splineDegree,
        boolean focuses,
        Grid outerBox,
        WallPotential walls,
        List<Output> outputs) {
    record Output(ApbsMap type, Path path) {}

    String label() {
        return number + (name.isEmpty() ? "" : " (" + name + ")");
    }
}
