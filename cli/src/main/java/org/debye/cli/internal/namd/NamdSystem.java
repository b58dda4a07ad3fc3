package org.debye.cli.internal.namd;

import java.nio.file.Files;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.debye.cli.internal.colvars.ColvarsRun;
import org.debye.colvars.internal.Course;
import org.debye.colvars.internal.atoms.Sources;
import org.debye.colvars.internal.biases.Bath;
import org.debye.core.Coordinates;
import org.debye.core.Element;
import org.debye.core.InputException;
import org.debye.core.Listener;
import org.debye.core.Potential;
import org.debye.core.Precision;
import org.debye.core.Snapshot;
import org.debye.core.SoluteMedium;
import org.debye.core.Topology;
import org.debye.core.forcefield.ForceField;
import org.debye.core.internal.terms.Adjacency;
import org.debye.core.internal.terms.Interactions;
import org.debye.core.internal.terms.TermKind;
import org.debye.core.internal.terms.TermTable;
import org.debye.formats.Topologies;
import org.debye.formats.Trajectories;
import org.debye.formats.internal.charmm.CharmmTopology;
import org.debye.formats.internal.charmm.NamdBinary;
import org.debye.formats.internal.charmm.Xsc;
import org.debye.gb.Gbis;
import org.debye.gb.GeneralizedBorn;
import org.debye.gb.SurfaceArea;
import org.debye.md.Constraints;

/** The molecules, starting state and energy function that a configuration describes. */
final class NamdSystem {
    /** Å. NAMD keeps the largest screened radius inside alphaCutoff. */
    private static final double LARGEST_SCREENED = 1.728;

    private static final List<String> EXCLUSIONS = List.of("none", "1-2", "1-3", "1-4", "scaled1-4");

    final Topology topology;
    final Constraints constraints;
    final ForceField field;
    final Optional<GeneralizedBorn> solvent;

    /** Without velocities if they are to be drawn. */
    final Snapshot start;

    private final Configuration config;

    NamdSystem(Configuration config, Listener listener) {
        this.config = config;
        boolean amber = config.isOn("amber", false);
        String rigid = config.find("rigidBonds")
                .map(found -> found.oneOf("none", "water", "all"))
                .orElse("none");
        Topology read = read(amber, listener);
        Map<TermKind, TermTable> changed = pairs(read, amber);
        if (!rigid.equals("none")) {
            changed.put(
                    TermKind.CONSTRAINT,
                    read.interactions().terms(TermKind.CONSTRAINT).followedBy(rigidWater(read)));
        }
        topology = new Topology(
                read.source(),
                read.atoms(),
                read.residues(),
                read.radiusSet(),
                null,
                read.interactions().with(Interactions.Family.NAMD, changed));
        constraints = Constraints.NONE.withRigidBonds(
                rigid.equals("all") ? ForceField.RigidBonds.TO_HYDROGEN : ForceField.RigidBonds.NONE,
                config.positive("rigidTolerance", 1e-8));
        double cutoff = config.need("cutoff").positive();
        boolean switched = config.isOn("switching", true);
        if (switched && config.need("switchdist").positive() >= cutoff) {
            throw config.need("switchdist").error("switchdist must be below the cutoff");
        }
        ForceField plain = ForceField.in(SoluteMedium.uniform(config.positive("dielectric", 1)));
        field = switched ? plain.withSwitching(config.need("switchdist").real(), cutoff) : plain.withCutoff(cutoff);
        if (config.isOn("SASA", false) && !config.isOn("GBIS", false)) {
            throw config.need("SASA").error("SASA needs GBIS on");
        }
        solvent = config.isOn("GBIS", false) ? Optional.of(gbis(cutoff, switched)) : Optional.empty();
        start = start(amber);
    }

    private Topology read(boolean amber, Listener listener) {
        Statement named = config.need(amber ? "parmfile" : "structure");
        if (!amber && (config.parameters.isEmpty() || !config.isOn("paraTypeCharmm", false))) {
            throw named.error("a PSF needs parameters in CHARMM's format, and paraTypeCharmm on");
        }
        Topology read = Topologies.read(named.path(), config.parameters, listener);
        Interactions.Family family = read.interactions().family();
        if (!read.hasForceField() || (amber ? family.isForeign() : family != Interactions.Family.CHARMM)) {
            throw named.error(named.path() + " is not " + (amber ? "an Amber topology" : "a PSF"));
        }
        if (!config.isOn("vdwGeometricSigma", false)) {
            return read;
        }
        if (amber) {
            throw config.need("vdwGeometricSigma")
                    .error("an Amber topology has combined its radii already; leave vdwGeometricSigma off");
        }
        return CharmmTopology.read(named.path(), config.parameters, true);
    }

    /** The exclusions and 1-4 pairs under the keyword exclude. */
    private Map<TermKind, TermTable> pairs(Topology read, boolean amber) {
        Interactions own = read.interactions();
        int policy = EXCLUSIONS.indexOf(config.need("exclude").oneOf(EXCLUSIONS.toArray(String[]::new)));
        TermTable.Builder scaled = new TermTable.Builder(TermKind.PAIR_14);
        TermTable listed = own.terms(TermKind.PAIR_14);
        if (own.terms(TermKind.GENERAL_PAIR_14).size() > 0) {
            throw config.need("structure").error("NAMD has no Mie potential; run these parameters with debye md");
        }
        Map<TermKind, TermTable> changed = new EnumMap<>(TermKind.class);
        if (policy == EXCLUSIONS.size() - 1) {
            double divisor = config.positive("scnb", 2);
            for (int term = 0; term < listed.size(); term++) {
                int[] atoms = {listed.atom(term, 0), listed.atom(term, 1)};
                int pair = own.lennardJones().index(atoms[0], atoms[1]);
                boolean divides = amber && own.family() != Interactions.Family.CHAMBER;
                scaled.add(
                        atoms,
                        divides ? own.lennardJones().a()[pair] / divisor : listed.parameter(term, 0),
                        divides ? own.lennardJones().b()[pair] / divisor : listed.parameter(term, 1),
                        config.real("1-4scaling", 1));
            }
        } else {
            // What the file excludes for other reasons than a short path stays excluded.
            Set<List<Integer>> counted = new HashSet<>();
            own.bondedTo().forEachWithin(3, (atom, other, bonds) -> {
                if (bonds > policy && read.atom(atom).mass() * read.atom(other).mass() > 0) {
                    counted.add(List.of(atom, other));
                }
            });
            TermTable all = own.terms(TermKind.EXCLUSION);
            changed.put(
                    TermKind.EXCLUSION,
                    all.filter(term -> !counted.contains(List.of(
                            Math.min(all.atom(term, 0), all.atom(term, 1)),
                            Math.max(all.atom(term, 0), all.atom(term, 1))))));
        }
        changed.put(TermKind.PAIR_14, scaled.build());
        return changed;
    }

    /** The bonds of each water, and the distance between its hydrogens where no bond gives that. */
    private static TermTable rigidWater(Topology read) {
        Adjacency bonded = read.interactions().bondedTo();
        IntPredicate isWater = atom -> read.atom(atom).element().equals(Element.O)
                && Arrays.stream(bonded.of(atom))
                        .filter(other -> read.atom(other).mass() > 0)
                        .mapToObj(other -> read.atom(other).element())
                        .toList()
                        .equals(List.of(Element.H, Element.H));
        TermTable all = read.interactions().terms(TermKind.BOND);
        TermTable bonds = all.filter(bond -> isWater.test(all.atom(bond, 0))
                || Arrays.stream(bonded.of(all.atom(bond, 0))).anyMatch(isWater));
        Map<Integer, Double> arms = new HashMap<>();
        for (int bond = 0; bond < bonds.size(); bond++) {
            arms.put(bonds.atom(bond, isWater.test(bonds.atom(bond, 0)) ? 0 : 1), bonds.parameter(bond, 1));
        }
        TermTable angles = read.interactions().terms(TermKind.ANGLE);
        TermTable.Builder across = new TermTable.Builder(TermKind.CONSTRAINT);
        IntStream.range(0, angles.size())
                .filter(angle -> isWater.test(angles.atom(angle, 1)))
                .forEach(angle -> across.add(
                        new int[] {angles.atom(angle, 0), angles.atom(angle, 2)},
                        0,
                        2 * arms.getOrDefault(angles.atom(angle, 1), 0.0) * Math.sin(angles.parameter(angle, 1) / 2)));
        return bonds.followedBy(across.build());
    }

    private GeneralizedBorn gbis(double cutoff, boolean switched) {
        double temperature = config.real("temperature", 0);
        if (config.positive("alphaCutoff", 15) < 10) {
            throw config.need("alphaCutoff").error("alphaCutoff must be at least 10 Å");
        }
        return GeneralizedBorn.obc2()
                .withGbis(new Gbis(
                        config.real("GBISDelta", 1),
                        config.real("GBISBeta", 0.8),
                        config.real("GBISGamma", 4.85),
                        temperature > 0 ? temperature : 300,
                        switched))
                .withSoluteDielectric(config.positive("dielectric", 1))
                .withSolventDielectric(config.positive("solventDielectric", 78.5))
                .withSalt(config.real("ionConcentration", 0.2))
                .withRadiusOffset(config.real("intrinsicRadiusOffset", 0.09))
                .withDescreeningReach(config.real("alphaCutoff", 15) - LARGEST_SCREENED)
                .withCutoff(cutoff)
                .withSurface(
                        config.isOn("SASA", false) ? SurfaceArea.LCPO_WITH_LONE_ATOMS : SurfaceArea.NONE,
                        config.real("surfaceTension", 0.005),
                        0);
    }

    private Snapshot start(boolean amber) {
        config.find("extendedSystem")
                .filter(named -> Xsc.cell(named.path()).isPresent())
                .ifPresent(named -> {
                    throw named.error(named.path()
                            + " has a periodic cell, which Debye does not simulate; leave extendedSystem out");
                });
        List<Statement> sources = Stream.of("temperature", "velocities", "binVelocities")
                .flatMap(keyword -> config.find(keyword).stream())
                .toList();
        if (sources.size() > 1 || (sources.isEmpty() && !config.isOn("minimization", false))) {
            throw new InputException(config.path + " needs exactly one of temperature, velocities and binVelocities");
        }
        Statement positions = config.find("binCoordinates")
                .or(() -> config.find("ambercoor").filter(named -> amber))
                .orElseGet(() -> config.need("coordinates"));
        double[] velocities = config.find("velocities")
                .map(this::vectors)
                .or(() -> config.find("binVelocities")
                        .map(named -> Arrays.stream(vectors(named))
                                .map(value -> NamdBinary.VELOCITY * value)
                                .toArray()))
                .orElse(new double[0]);
        return new Snapshot(Coordinates.wrap(vectors(positions)), velocities, 0);
    }

    private double[] vectors(Statement named) {
        double[] values = Trajectories.firstFrame(named.path(), topology).array();
        IntStream.range(0, values.length)
                .filter(k -> !(Math.abs(values[k]) < 1e6))
                .findFirst()
                .ifPresent(k -> {
                    throw named.error(named.path() + " gives " + topology.describe(k / 3)
                            + " a value that is huge or not a number");
                });
        return values;
    }

    Potential potential(Precision precision, int threads) {
        Potential gas = field.bind(topology, precision, threads);
        return solvent.map(model -> gas.plus(model.bindForSteps(topology, precision, threads)))
                .orElse(gas);
    }

    /** K; 0 without a thermostat. */
    double temperature() {
        return config.isOn("langevin", false) ? config.need("langevinTemp").real() : 0;
    }

    Optional<Course> colvars(Precision precision, long seed, Listener listener) {
        if (!config.isOn("colvars", false)) {
            config.find("colvarsConfig")
                    .filter(named -> config.find("colvars").isEmpty())
                    .ifPresent(named -> {
                        throw named.error("colvarsConfig needs colvars on");
                    });
            return Optional.empty();
        }
        Course course = Course.read(
                config.need("colvarsConfig").path(),
                new Sources(topology, precision, config.path.resolveSibling("")),
                new Bath(temperature(), 1000 * NamdRun.timeStep(config), seed));
        course.setFirstStep(config.count("firsttimestep", 0));
        config.find("colvarsInput")
                .map(Statement::path)
                .ifPresent(path -> course.restore(Files.isRegularFile(path) ? path : ColvarsRun.state(path), listener));
        return Optional.of(course);
    }
}
