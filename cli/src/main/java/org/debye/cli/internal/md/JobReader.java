package org.debye.cli.internal.md;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.debye.cli.internal.console.Console;
import org.debye.cli.internal.console.JobFiles;
import org.debye.cli.internal.console.Solutes;
import org.debye.cli.internal.dialect.Dialect;
import org.debye.cli.internal.dialect.Igb;
import org.debye.cli.internal.dialect.InputFile;
import org.debye.core.InputException;
import org.debye.core.RadiusSet;
import org.debye.core.Snapshot;
import org.debye.core.Topology;
import org.debye.gb.BornModel;
import org.debye.trajectory.Stripping;

/** Reads and checks the inputs that sander's flags or the short form name. */
final class JobReader {
    /** A PSF or a .top does not say whether it has a box. With more waters than this it probably does. */
    private static final int MOST_IN_A_DROP = 500;

    final Optional<Protocol> protocol;
    final Control control;
    final NmrInput nmr;

    private final MdOptions options;
    private final Console console;
    private final InputFile mdin;
    private final long started = System.nanoTime();

    JobReader(MdOptions options, Console console) {
        this.options = options;
        this.console = console;
        protocol = options.isShortForm() ? Optional.of(new Protocol(options)) : Optional.empty();
        mdin = protocol.map(Protocol::production).orElseGet(this::readInput);
        control = new Control(mdin.group("cntrl"), console);
        nmr = new NmrInput(mdin, console);
    }

    MdJob read(Map<String, Path> roles, JobFiles files) {
        Topology read = options.parameters.readWithForceField(options.topology, console);
        Stripping stripping = options.isShortForm()
                ? Solutes.inFile(read, options.start, console)
                : Stripping.keeping(read, IntStream.range(0, read.atomCount()).toArray());
        Topology topology = topology(control, stripping.solute());
        if (options.colvars != null && stripping.kept()[topology.atomCount() - 1] != topology.atomCount() - 1) {
            throw new InputException(
                    "stripping the solvent of " + options.topology + " would change the atom numbers that "
                            + options.colvars + " uses; give a topology of the solute alone");
        }
        Snapshot start = start(topology, stripping);
        Optional<RismSteps> rism = control.cntrl().isOn("irism")
                ? Optional.of(new RismSteps(options, mdin.group("rism"), control, topology, files, console))
                : Optional.empty();
        return new MdJob(
                options,
                console,
                mdin,
                control,
                roles,
                topology,
                start,
                new EnergyModel(mdin, control, topology, options.radii != null, rism, console),
                new Restraints(mdin, control, nmr, topology, start.positions(), options.reference, console),
                started);
    }

    private InputFile readInput() {
        if (options.input == null && !Files.exists(options.input())) {
            throw new InputException(
                    "there is no file mdin; name sander's input file with -i, or use the short form with --time 1ns");
        }
        InputFile mdin = Dialect.mdin().read(options.input());
        if (!mdin.group("cntrl").isPresent()) {
            throw new InputException(options.input() + " has no &cntrl group");
        }
        return mdin;
    }

    private Topology topology(Control control, Topology topology) {
        if (!topology.hasForceField()) {
            throw new InputException(options.topology + " has charges and radii but no force field; give a prmtop");
        }
        if ((topology.cell().isPresent()
                        || (Solutes.isForeign(topology) && Stripping.solventResidues(topology) > MOST_IN_A_DROP))
                && Stripping.solventResidues(topology) > topology.residues().size() / 2) {
            String problem = options.topology + " is a periodic box of explicit solvent";
            if (!control.cntrl().has("ntb") && control.moves()) {
                throw new InputException(
                        problem + ", which Debye does not simulate; give a topology of the solute alone");
            }
            console.warning(problem + "; the box is ignored, and the solvent is treated as a drop");
        }
        Optional<RadiusSet> own = Igb.model(control.cntrl().integer("igb")).map(BornModel::radii);
        if (options.radii == null
                && own.isPresent()
                && (!topology.hasRadii() || (options.isShortForm() && !own.get().describes(topology)))) {
            console.note((topology.hasRadii()
                            ? "the model was not fitted with the radii of " + options.topology
                            : options.topology + " has no radii")
                    + ", so " + own.get().label() + " radii are used; --radii chooses others");
            return topology.withRadii(own.get());
        }
        return options.radii == null
                        && control.cntrl().integer("igb") != 10
                        && control.cntrl().integer("ipb") == 0
                ? topology
                : Solutes.withRadii(topology, options.radii, console);
    }

    private Snapshot start(Topology topology, Stripping stripping) {
        Snapshot start = Solutes.snapshot(stripping, options.start);
        double[] xyz = start.positions().array();
        for (int k = 0; k < xyz.length; k++) {
            if (!(Math.abs(xyz[k]) < 1e6) || (start.hasVelocities() && !Double.isFinite(start.velocities()[k]))) {
                throw new InputException(options.start + ": " + topology.describe(k / 3)
                        + " has a coordinate or a velocity that is huge or not a number");
            }
        }
        return start;
    }
}
