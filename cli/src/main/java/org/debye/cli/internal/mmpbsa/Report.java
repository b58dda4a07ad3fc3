package org.debye.cli.internal.mmpbsa;

import java.util.List;
import java.util.Optional;
import org.debye.cli.internal.console.ShortForm;
import org.debye.cli.internal.dialect.InputFile;
import org.debye.core.Mask;
import org.debye.mmpbsa.Binding;
import org.debye.trajectory.Processing;
import org.debye.trajectory.SkippedFrame;

/** All that the reports of a finished run draw on. */
record Report(
        MmpbsaOptions options,
        InputFile input,
        Binding binding,
        Processing processing,
        List<Section> sections,
        List<String> warnings) {

    long frameCount() {
        return sections.get(0).freeEnergy().count();
    }

    List<SkippedFrame> skipped() {
        return sections.get(0).result().skipped();
    }

    Optional<Mask> receptorMask() {
        return binding.partners().map(partners -> Mask.covering(binding.complex(), partners.receptorAtoms()));
    }

    Optional<Mask> ligandMask() {
        return binding.partners().map(partners -> Mask.covering(binding.complex(), partners.ligandAtoms()));
    }

    String radii() {
        return ShortForm.describeRadii(binding.complex());
    }
}
