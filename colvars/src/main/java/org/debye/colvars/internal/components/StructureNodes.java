package org.debye.colvars.internal.components;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.debye.colvars.internal.atoms.Group;
import org.debye.colvars.internal.atoms.MovingFrame;
import org.debye.colvars.internal.atoms.Sources;
import org.debye.colvars.internal.config.Block;
import org.debye.colvars.internal.config.Entry;

/** Nodes that are structures. An offset is taken after a fit onto its node. */
final class StructureNodes extends Nodes {
    private final int[] fitted;
    private final List<double[]> structures = new ArrayList<>();
    private final List<double[]> anchors = new ArrayList<>();
    private final List<Group> views = new ArrayList<>();

    StructureNodes(Definition given) {
        Block block = given.block();
        Sources sources = given.sources();
        int[] atoms = given.reader().atoms(block.need("atoms"));
        fitted = block.find("fittingAtoms").map(given.reader()::atoms).orElse(atoms);
        for (int number = 1; block.find("refPositionsFile" + number).isPresent(); number++) {
            Entry file = block.need("refPositionsFile" + number);
            structures.add(sources.positionsIn(file, block, "refPositions", atoms));
            anchors.add(sources.positionsIn(file, block, "refPositions", fitted));
            views.add(
                    uses(new Group(sources.topology, atoms, MovingFrame.onto(fitted, anchors.get(number - 1)), true)));
        }
        shape(structures.size(), 3 * atoms.length, block);
        requireDistinct(block);
    }

    @Override
    double[] offsetOf(int node, int from) {
        MovingFrame frame = MovingFrame.onto(fitted, anchors.get(from));
        double[] offset = structures.get(node).clone();
        frame.fit(anchors.get(node));
        frame.carry(offset);
        Arrays.setAll(offset, k -> offset[k] - structures.get(from)[k]);
        return offset;
    }

    @Override
    void compute() {
        Arrays.setAll(
                value,
                k -> views.get(k / dimensions).positions[k % dimensions]
                        - structures.get(k / dimensions)[k % dimensions]);
    }

    @Override
    void differentiate() {
        for (int k = 0; k < slopes.length; k++) {
            views.get(k / dimensions).gradient[k % dimensions] += slopes[k];
        }
    }
}
