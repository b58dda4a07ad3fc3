package org.debye.formats.internal.amber;

import org.debye.core.Cell;
import org.debye.core.Coordinates;
import org.debye.core.Frame;
import org.debye.core.Topology;
import org.debye.formats.internal.io.NumberFields;
import org.jspecify.annotations.Nullable;

/** Amber's boxes, whose angles a file may leave to the topology. */
final class Boxes {
    private Boxes() {}

    static Frame frame(Coordinates positions, double[] edges, double @Nullable [] angles, Topology topology) {
        if (angles != null) {
            return new Frame(positions, new Cell(edges[0], edges[1], edges[2], angles[0], angles[1], angles[2]));
        }
        Cell shape = topology.cell().orElse(new Cell(0, 0, 0, 90, 90, 90));
        Cell cell = new Cell(edges[0], edges[1], edges[2], shape.alpha(), shape.beta(), shape.gamma());
        return cell.hasVolume() ? new Frame(positions, cell, topology.cell().isEmpty()) : new Frame(positions, null);
    }

    /** From a text line of three edges and perhaps three angles. */
    static Frame frame(Coordinates positions, NumberFields line, Topology topology) {
        double[] angles = line.count() == 6 ? new double[] {line.get(3), line.get(4), line.get(5)} : null;
        return frame(positions, new double[] {line.get(0), line.get(1), line.get(2)}, angles, topology);
    }
}
