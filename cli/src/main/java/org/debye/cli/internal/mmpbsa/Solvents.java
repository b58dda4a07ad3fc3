package org.debye.cli.internal.mmpbsa;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.debye.cli.internal.console.ShortForm;
import org.debye.cli.internal.console.Solutes;
import org.debye.cli.internal.dialect.Igb;
import org.debye.cli.internal.dialect.InputFile;
import org.debye.cli.internal.dialect.Values;
import org.debye.core.InputException;
import org.debye.core.Listener;
import org.debye.core.Topology;
import org.debye.core.internal.text.Numbers;
import org.debye.core.internal.text.Words;
import org.debye.gb.BornModel;
import org.debye.gb.ElectrostaticSize;
import org.debye.gb.GeneralizedBorn;
import org.debye.gb.SurfaceArea;
import org.debye.trajectory.FrameRange;

/** Turns the input file and the short form into solvent models. */
final class Solvents {

    /** Å. */
    private static final double AMBER_REACH = 25;

    private final MmpbsaOptions options;
    private final InputFile input;
    private final Optional<BornModel> born;
    private final boolean poisson;
    private final boolean rism;
    private final Map<ScoredSystem, List<NamedSolvent>> made = new HashMap<>();
    private double usualDielectric = 1;

    /** Checks the choice of models, which needs no other file. With {@code entropyAlone}, an input file may name none. */
    Solvents(MmpbsaOptions options, InputFile input, boolean entropyAlone) {
        this.options = options;
        this.input = input;
        Values gb = input.group("gb");
        if (options.model == null) {
            poisson = input.group("pb").isPresent();
            rism = input.group("rism").isPresent();
            if (options.input != null && !gb.isPresent() && !poisson && !rism && !entropyAlone) {
                throw new InputException(
                        options.input + " asks for no calculation; add a group &gb, &pb or &rism, which may be empty");
            }
            born = gb.isPresent() || options.input == null ? Igb.model(gb.integer("igb")) : Optional.empty();
        } else {
            List<String> names = Arrays.stream(options.model.split("[,+]", -1))
                    .map(String::strip)
                    .toList();
            poisson = names.stream().anyMatch("pb"::equalsIgnoreCase);
            rism = names.stream().anyMatch("rism"::equalsIgnoreCase);
            List<BornModel> models = names.stream()
                    .filter(name -> !name.matches("(?i)pb|rism"))
                    .map(Solvents::named)
                    .toList();
            if (models.size() > 1) {
                throw new InputException(
                        "--model takes one generalized Born model at a time, with or without pb and rism");
            }
            born = models.stream().findFirst();
        }
        if (options.spacing != null && !poisson && !rism) {
            throw new InputException("--spacing applies to Poisson-Boltzmann and 3D-RISM only; add --model pb");
        }
    }

    static void check(MmpbsaOptions options, InputFile input) {
        var unused = new Solvents(options, input, false);
    }

    /** Stands in for a solute's dielectric constant of 1. */
    void setUsualDielectric(double dielectric) {
        usualDielectric = dielectric;
    }

    private double dielectric(Values group, String name) {
        return group.real(name) == 1 ? usualDielectric : group.real(name);
    }

    boolean isEmpty() {
        return born.isEmpty() && !poisson && !rism;
    }

    List<NamedSolvent> make(ScoredSystem system, FrameRange frames, Listener listener) {
        return made.computeIfAbsent(system, key -> makeAnew(system, frames, listener));
    }

    private List<NamedSolvent> makeAnew(ScoredSystem system, FrameRange frames, Listener listener) {
        List<NamedSolvent> solvents = new ArrayList<>();
        born.ifPresent(model -> solvents.add(
                generalizedBorn(model, input.group("gb"), system.binding().complex())));
        if (poisson) {
            solvents.add(new PbSolvent(options, input, system, frames, listener)
                    .make(salt(options, input.group("pb"), "istrng"), dielectric(input.group("pb"), "indi")));
        }
        if (rism) {
            solvents.addAll(RismSolvents.make(options, input.group("rism"), system.firstPositions(frames), listener));
        }
        return solvents;
    }

    private NamedSolvent generalizedBorn(BornModel model, Values gb, Topology complex) {
        double salt = salt(options, gb, "saltcon");
        // The limit is a convention of Amber's programs, whose numbers an Amber topology must give.
        double reach = gb.real("rgbmax", Solutes.isForeign(complex) ? Double.POSITIVE_INFINITY : AMBER_REACH);
        GeneralizedBorn solvent = GeneralizedBorn.of(model)
                .withDescreeningReach(reach)
                .withSalt(salt)
                .withSoluteDielectric(dielectric(gb, "intdiel"))
                .withSolventDielectric(gb.real("extdiel"))
                .withSurface(
                        gb.isOn("molsurf") ? SurfaceArea.NONE : SurfaceArea.LCPO_WITH_LONE_ATOMS,
                        gb.real("surften"),
                        gb.real("surfoff"));
        boolean alpb = gb.integer("alpb") == 1;
        if (alpb && model == BornModel.GBN2) {
            throw gb.error("alpb", "alpb=1 does not go with GBn2 (igb=8); use igb 1, 2, 5 or 7");
        }
        if (alpb) {
            solvent = solvent.withAlpb(List.of(
                            ElectrostaticSize.Method.DETERMINANT,
                            ElectrostaticSize.Method.ELEMENTARY,
                            ElectrostaticSize.Method.ELLIPTIC)
                    .get(gb.integer("arad_method") - 1));
        }
        return new NamedSolvent(
                "gb",
                "GENERALIZED BORN",
                "MM-GBSA, " + model.title() + (alpb ? " with ALPB" : "") + ", " + ShortForm.describeSalt(salt) + ", "
                        + ShortForm.describeRadii(complex) + " radii"
                        + (reach == AMBER_REACH
                                ? ""
                                : Double.isFinite(reach) ? ", rgbmax " + Numbers.plain(reach) : ", no rgbmax"),
                gb.isOn("molsurf")
                        ? new ExcludedAreaSolvent(
                                solvent, gb.real("surften"), gb.real("surfoff"), gb.real("probe"), gb.real("msoffset"))
                        : solvent);
    }

    private static BornModel named(String name) {
        return Arrays.stream(BornModel.values())
                .filter(model -> model.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "--model must be hct, obc1, obc2, gbn, gbn2, pb or rism, not " + Words.quote(name)));
    }

    private static double salt(MmpbsaOptions options, Values group, String variable) {
        if (options.salt != null) {
            return ShortForm.salt(options.salt);
        }
        if (group.real(variable) > ShortForm.SALTIEST) {
            throw group.error(
                    variable,
                    variable + " must be from 0 to " + Numbers.plain(ShortForm.SALTIEST) + " mol/L, such as 0.15, not "
                            + group.text(variable));
        }
        return group.real(variable);
    }

    boolean hasPoissonBoltzmann() {
        return poisson;
    }
}
