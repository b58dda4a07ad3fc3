package org.debye.colvars.internal.components;

import java.util.ArrayList;
import java.util.List;
import org.debye.colvars.internal.config.Entry;

/** A weighted sum of the cosines and sines of a chain's ψ and φ. */
final class DihedralProjection extends Component {
    private final List<Dihedral> angles = new ArrayList<>();
    private final double[] weights;

    DihedralProjection(Definition given) {
        int[] ends = given.residues(2);
        for (int k = ends[0]; k < ends[1]; k++) {
            angles.add(uses(new Dihedral(
                    given,
                    List.of(
                            given.backbone(k, "N"),
                            given.backbone(k, "CA"),
                            given.backbone(k, "C"),
                            given.backbone(k + 1, "N")))));
            angles.add(uses(new Dihedral(
                    given,
                    List.of(
                            given.backbone(k, "C"),
                            given.backbone(k + 1, "N"),
                            given.backbone(k + 1, "CA"),
                            given.backbone(k + 1, "C")))));
        }
        Entry source = given.block().need("vector", "vectorFile");
        if (source.keyword().equalsIgnoreCase("vector")) {
            weights = source.reals(2 * angles.size());
            return;
        }
        List<double[]> rows = given.sources().table(source);
        if (rows.size() != 2 * angles.size()) {
            throw source.error(
                    source.text() + " has " + rows.size() + " lines, but these residues need " + 2 * angles.size());
        }
        int column = (int) given.block()
                        .need("vectorNumber")
                        .whole(
                                1,
                                rows.stream().mapToInt(row -> row.length).min().orElse(0))
                - 1;
        weights = rows.stream().mapToDouble(row -> row[column]).toArray();
    }

    @Override
    void compute() {
        value[0] = 0;
        for (int k = 0; k < angles.size(); k++) {
            double angle = angles.get(k).value[0] / DEGREES;
            value[0] += weights[2 * k] * Math.cos(angle) + weights[2 * k + 1] * Math.sin(angle);
        }
    }

    @Override
    void differentiate() {
        for (int k = 0; k < angles.size(); k++) {
            double angle = angles.get(k).value[0] / DEGREES;
            angles.get(k).slopes[0] +=
                    slopes[0] / DEGREES * (weights[2 * k + 1] * Math.cos(angle) - weights[2 * k] * Math.sin(angle));
        }
    }
}
