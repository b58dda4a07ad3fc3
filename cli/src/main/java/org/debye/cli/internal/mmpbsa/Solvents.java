package org.debye.cli.internal.mmpbsa;

import java.util.Arrays;
import java.util.List;
import org.debye.cli.internal.dialect.Igb;
import org.debye.cli.internal.dialect.InputFile;
import org.debye.cli.internal.dialect.Values;
import org.debye.core.InputException;
import org.debye.core.internal.text.Numbers;
import org.debye.core.internal.text.Words;
import org.debye.gb.BornModel;
import org.debye.gb.ElectrostaticSize;
import org.debye.gb.GeneralizedBorn;
import org.debye.gb.SurfaceArea;

/** Turns the input file and the short form into solvent models. */
final class Solvents {
    /** More than any salt dissolves, mol/L; such a number was meant as mmol/L. */
    private static final double SALTIEST = 10;

    private Solvents() {}

    static List<NamedSolvent> of(MmpbsaOptions options, InputFile input) {
        Values gb = input.group("gb");
        if (options.input != null && options.model == null && !gb.isPresent()) {
            throw new InputException(options.input + " asks for no calculation; add a group &gb, which may be empty");
        }
        return List.of(generalizedBorn(options, gb));
    }

    private static NamedSolvent generalizedBorn(MmpbsaOptions options, Values gb) {
        BornModel model = options.model == null ? Igb.model(gb.integer("igb")).orElseThrow() : named(options.model);
        double salt = salt(options, gb, "saltcon");
        GeneralizedBorn solvent = GeneralizedBorn.of(model)
                .withSalt(salt)
                .withSoluteDielectric(gb.real("intdiel"))
                .withSolventDielectric(gb.real("extdiel"))
                .withSurface(SurfaceArea.LCPO_WITH_LONE_ATOMS, gb.real("surften"), gb.real("surfoff"));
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
                "MM-GBSA, " + model.title() + (alpb ? " with ALPB" : "") + ", " + describeSalt(salt),
                solvent);
    }

    private static BornModel named(String name) {
        return Arrays.stream(BornModel.values())
                .filter(model -> model.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() ->
                        new InputException("--model must be hct, obc1, obc2, gbn or gbn2, not " + Words.quote(name)));
    }

    private static double salt(MmpbsaOptions options, Values group, String variable) {
        double salt = options.salt == null ? group.real(variable) : Numbers.parse(options.salt);
        if (!(salt >= 0 && salt <= SALTIEST)) {
            String problem = " must be from 0 to " + Numbers.plain(SALTIEST) + " mol/L, such as 0.15, not ";
            throw options.salt == null
                    ? group.error(variable, variable + problem + group.text(variable))
                    : new InputException("--salt" + problem + Words.quote(options.salt));
        }
        return salt;
    }

    private static String describeSalt(double salt) {
        return salt == 0 ? "no salt" : Numbers.plain(salt) + " M salt";
    }
}
