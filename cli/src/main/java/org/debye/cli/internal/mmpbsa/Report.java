package org.debye.cli.internal.mmpbsa;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.debye.cli.internal.console.ShortForm;
import org.debye.cli.internal.dialect.InputFile;
import org.debye.core.Mask;
import org.debye.mmpbsa.Estimate;
import org.debye.mmpbsa.MutationEffect;
import org.debye.mmpbsa.Species;
import org.debye.trajectory.Processing;
import org.debye.trajectory.SkippedFrame;

/**
 * All that the reports of a finished run draw on.
 *
 * @param systems the wild type and its mutant, or one of them
 * @param scans by the solvent's key
 */
record Report(
        MmpbsaOptions options,
        InputFile input,
        ScoredSystem system,
        Processing processing,
        List<Scored> systems,
        Optional<DecompositionPlan> decomposition,
        Map<String, List<MutationEffect>> scans,
        List<String> warnings) {
    Scored first() {
        return systems.get(0);
    }

    List<Section> sections() {
        return first().sections();
    }

    /** 0 if only entropies were asked for. */
    long frameCount() {
        return sections().isEmpty()
                ? 0
                : sections()
                        .get(0)
                        .result()
                        .statistics(Species.COMPLEX, List.of(List.of()))
                        .get(0)
                        .count();
    }

    List<SkippedFrame> skipped() {
        return sections().isEmpty() ? List.of() : sections().get(0).result().skipped();
    }

    Optional<Mask> receptorMask() {
        return mask(Species.RECEPTOR);
    }

    Optional<Mask> ligandMask() {
        return mask(Species.LIGAND);
    }

    private Optional<Mask> mask(Species partner) {
        return system.binding()
                .partners()
                .map(partners ->
                        Mask.covering(partners.complex(), system.binding().atoms(partner)));
    }

    String radii() {
        return ShortForm.describeRadii(system.binding().complex());
    }

    /** The mutant, if the wild type was scored too. */
    Optional<Scored> comparedMutant() {
        return systems.stream().skip(1).findFirst();
    }

    /** ΔG(wild type) − ΔG(mutant). */
    Estimate mutationChange(int model) {
        return sections()
                .get(model)
                .estimate()
                .minus(comparedMutant().orElseThrow().sections().get(model).estimate());
    }
}
