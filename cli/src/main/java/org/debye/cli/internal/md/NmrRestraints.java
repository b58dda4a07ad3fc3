package org.debye.cli.internal.md;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.debye.core.Coordinates;
import org.debye.core.Energies;
import org.debye.core.Forces;
import org.debye.core.Potential;
import org.debye.core.Term;
import org.debye.core.Topology;
import org.debye.core.internal.text.Numbers;
import org.debye.md.GeometricRestraint;

/** The restraints of the &amp;rst groups, at some step of their schedules. For one thread. */
final class NmrRestraints implements Potential {
    private final List<RstGroups.Entry> entries;
    private final List<GeometricRestraint> restraints;
    private final Schedule weight;
    private final Topology topology;
    /** The last evaluation's energy of the distances, angles and torsions. */
    private final double[] parts = new double[3];

    NmrRestraints(List<RstGroups.Entry> entries, Schedule weight, Topology topology) {
        this.entries = entries;
        this.weight = weight;
        this.topology = topology;
        restraints = entries.stream()
                .map(entry -> entry.inverseSixth()
                        ? GeometricRestraint.ofInverseSixth(
                                topology, entry.sites().get(0), entry.sites().get(1), entry.first())
                        : GeometricRestraint.of(topology, entry.sites(), entry.first()))
                .toList();
        setStepsDone(0);
    }

    void setStepsDone(long steps) {
        for (int k = 0; k < entries.size(); k++) {
            restraints.get(k).set(entries.get(k).wellAt(steps), entries.get(k).actsAt(steps) ? weight.at(steps, 1) : 0);
        }
    }

    @Override
    public Energies energy(Coordinates positions) {
        return energyAndForces(positions, new Forces(positions.atomCount()));
    }

    @Override
    public Energies energyAndForces(Coordinates positions, Forces forces) {
        Arrays.fill(parts, 0);
        for (GeometricRestraint restraint : restraints) {
            parts[restraint.siteCount() - 2] +=
                    restraint.energyAndForces(positions, forces).get(Term.RESTRAINT);
        }
        return Energies.of(Term.RESTRAINT, parts[0] + parts[1] + parts[2]);
    }

    /** The lines that follow a block of the log; empty if no restraint is violated. */
    String summary() {
        return parts[0] + parts[1] + parts[2] > 0
                ? Numbers.format(
                        " NMR restraints: Bond =%9.3f   Angle = %9.3f   Torsion = %9.3f\n%s\n",
                        parts[0], parts[1], parts[2], "=".repeat(79))
                : "";
    }

    /** A row of DUMPAVE. */
    String values(long step, Coordinates positions) {
        return Numbers.format("%8d", step)
                + restraints.stream()
                        .map(restraint -> " " + Numbers.fixed(shown(restraint, restraint.value(positions)), 10, 3))
                        .collect(Collectors.joining())
                + "\n";
    }

    /** The table of LISTIN and LISTOUT. */
    String listing(Coordinates positions) {
        StringBuilder text = new StringBuilder(
                "\n Restraints, in Angstroms or degrees and kcal/mol\n  number      value         r2         r3     energy  atoms\n");
        for (int k = 0; k < entries.size(); k++) {
            GeometricRestraint restraint = restraints.get(k);
            text.append(Numbers.format(
                    "%8d %10.3f %10.3f %10.3f %10.3f  %s\n",
                    k + 1,
                    shown(restraint, restraint.value(positions)),
                    shown(restraint, entries.get(k).first().low()),
                    shown(restraint, entries.get(k).first().high()),
                    restraint.energy(positions).total(),
                    entries.get(k).sites().stream()
                            .map(site -> topology.describe(site[0])
                                    + (site.length > 1 ? " and " + (site.length - 1) + " more" : ""))
                            .collect(Collectors.joining(", "))));
        }
        return text.toString();
    }

    private static double shown(GeometricRestraint restraint, double value) {
        return restraint.siteCount() == 2 ? value : Math.toDegrees(value);
    }
}
