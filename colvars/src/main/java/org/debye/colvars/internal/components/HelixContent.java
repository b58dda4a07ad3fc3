package org.debye.colvars.internal.components;

import java.util.ArrayList;
import java.util.List;
import org.debye.colvars.internal.config.Block;
import org.debye.core.Precision;

/** How α-helical a chain is, from 0 to 1, by its Cα angles and its hydrogen bonds. */
final class HelixContent extends Component {
    private final List<Angle> angles = new ArrayList<>();
    private final List<Contacts> bonds = new ArrayList<>();
    private final double bondShare;
    private final double ideal;
    private final double slack;

    HelixContent(Definition given) {
        Block block = given.block();
        bondShare = block.real("hBondCoeff", 0.5);
        if (bondShare < 0 || bondShare > 1) {
            throw block.need("hBondCoeff").expected("from 0 to 1");
        }
        ideal = block.real("angleRef", 88);
        slack = block.positive("angleTol", 15);
        ContactFunction bond = ContactFunction.round(
                block.positive("hBondCutoff", 3.3),
                given.evenPower("hBondExpNumer", 6),
                given.evenPower("hBondExpDenom", 8));
        int[] ends = given.residues(5);
        for (int k = ends[0]; k + 2 <= ends[1]; k++) {
            if (bondShare < 1) {
                angles.add(uses(new Angle(
                        given.backbone(k, "CA"), given.backbone(k + 1, "CA"), given.backbone(k + 2, "CA"), false)));
            }
            if (bondShare > 0 && k + 4 <= ends[1]) {
                bonds.add(uses(new Contacts(
                        given.backbone(k, "O"), given.backbone(k + 4, "N"), false, bond, Precision.DOUBLE)));
            }
        }
    }

    @Override
    void compute() {
        value[0] = 0;
        for (Angle angle : angles) {
            value[0] += (1 - bondShare) / angles.size() / (1 + Math.pow((angle.value[0] - ideal) / slack, 2));
        }
        for (Contacts bond : bonds) {
            value[0] += bondShare / bonds.size() * bond.value[0];
        }
    }

    @Override
    void differentiate() {
        for (Angle angle : angles) {
            double off = (angle.value[0] - ideal) / slack;
            angle.slopes[0] -=
                    slopes[0] * (1 - bondShare) / angles.size() * 2 * off / (slack * Math.pow(1 + off * off, 2));
        }
        for (Contacts bond : bonds) {
            bond.slopes[0] += slopes[0] * bondShare / bonds.size();
        }
    }
}
