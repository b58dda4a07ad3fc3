package org.debye.gb;

import java.util.Arrays;
import org.debye.core.Atom;
import org.debye.core.InputException;
import org.debye.core.Topology;
import org.debye.core.internal.text.Numbers;
import org.jspecify.annotations.Nullable;

/** The generalized Born parameters of each atom of one solute. Lengths are in Å. */
final class BornAtoms {
    /** The series and the cut sphere of {@link Descreening} meet properly only if the reach is this many s. */
    private static final double LEAST_REACH = 5;

    final BornSettings settings;
    final int count;
    final double coulombConstant;
    final double[] charge;
    /** The intrinsic radius ρ. */
    final double[] radius;
    /** a = ρ − offset. */
    final double[] reduced;
    /** s = screening factor × a. Negative for sulfur in GBn2. */
    final double[] scaled;

    final ElementParameters[] parameters;
    final @Nullable NeckCorrection neck;

    BornAtoms(Topology topology, BornSettings settings) {
        Gbis gbis = settings.gbis;
        if (gbis == null && !topology.hasRadii()) {
            throw new InputException(topology.source() + " has no radii; assign a set such as "
                    + settings.model.radii().label());
        }
        this.settings = settings;
        count = topology.atomCount();
        coulombConstant = topology.interactions().family().coulombConstant();
        charge = topology.perAtom(Atom::charge);
        radius = topology.perAtom(gbis == null ? Atom::radius : Gbis::radius);
        reduced = new double[count];
        scaled = new double[count];
        parameters = new ElementParameters[count];
        for (int residue = 0; residue < topology.residues().size(); residue++) {
            boolean fitted = settings.model == BornModel.GBN2;
            boolean nucleic =
                    fitted && NucleicResidues.contains(topology.residues().get(residue));
            for (int i = topology.residueStart(residue); i < topology.residueStart(residue + 1); i++) {
                Atom atom = topology.atom(i);
                ElementParameters published =
                        gbis != null ? gbis.parameters(atom) : ElementParameters.of(settings.model, atom, nucleic);
                parameters[i] =
                        fitted && !nucleic ? settings.overrides.getOrDefault(atom.element(), published) : published;
                reduced[i] = radius[i] - settings.offset;
                scaled[i] = parameters[i].screening() * reduced[i];
                check(topology, i);
            }
        }
        if (settings.descreeningReach < LEAST_REACH * widestScaled()) {
            throw new InputException("the descreening reach (rgbmax) is " + Numbers.plain(settings.descreeningReach)
                    + " Å, but the radii of " + topology.source() + " need at least "
                    + Numbers.plain(Math.ceil(10 * LEAST_REACH * widestScaled()) / 10));
        }
        neck = settings.model.hasNeck() ? new NeckCorrection(topology, settings) : null;
    }

    private void check(Topology topology, int i) {
        if (topology.hasForceField()
                && !topology.interactions().family().isForeign()
                && topology.atom(i).mass() == 0) {
            throw new InputException(
                    topology.source() + ": " + topology.describe(i)
                            + " is a massless extra point, for which generalized Born has no parameters; if it belongs to the water, strip that");
        }
        if (!(reduced[i] > 0) || !Double.isFinite(scaled[i])) {
            throw new InputException(topology.source() + ": " + topology.describe(i) + " has a radius of "
                    + Numbers.plain(radius[i]) + " Å, but it must be above the offset of "
                    + Numbers.plain(settings.offset) + "; assign a set of radii such as "
                    + settings.model.radii().label());
        }
    }

    double widestScaled() {
        return Arrays.stream(scaled).map(Math::abs).max().orElse(0);
    }
}
