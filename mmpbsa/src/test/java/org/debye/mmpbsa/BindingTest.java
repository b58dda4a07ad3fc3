package org.debye.mmpbsa;

import static org.debye.mmpbsa.Example.BINDING;
import static org.debye.mmpbsa.Example.COMPLEX;
import static org.debye.mmpbsa.Example.FRAMES;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.debye.core.Frame;
import org.debye.core.FrameReader;
import org.debye.core.InputException;
import org.debye.core.Listener;
import org.debye.core.Mask;
import org.debye.core.Partners;
import org.debye.core.RadiusSet;
import org.debye.core.SolventModel;
import org.debye.core.Topology;
import org.debye.core.Trajectory;
import org.debye.core.internal.terms.Interactions;
import org.debye.core.internal.terms.TermKind;
import org.debye.core.internal.terms.TermTable;
import org.debye.formats.Trajectories;
import org.debye.gb.GeneralizedBorn;
import org.debye.trajectory.BadFrameException;
import org.debye.trajectory.FrameRange;
import org.debye.trajectory.JournalFile;
import org.debye.trajectory.Processing;
import org.debye.trajectory.SkippedFrame;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BindingTest {

    private static final SolventModel WATER = GeneralizedBorn.obc2().withSalt(0.15);
    private static final Processing FOUR = Processing.defaults().withFrames(new FrameRange(1, 4, 1));

    private static BindingResult score(Binding binding, Trajectory frames, Processing options) {
        return binding.score(List.of(WATER), frames, options).get(0);
    }

    /** Four frames, of which the third has one atom on top of another. */
    private static Trajectory withOverlap() {
        try (FrameReader reader = FRAMES.read(COMPLEX, Listener.SILENT)) {
            List<Frame> frames = Stream.generate(reader::next).limit(4).toList();
            System.arraycopy(
                    frames.get(2).positions().array(),
                    0,
                    frames.get(2).positions().array(),
                    300,
                    3);
            return Trajectory.of(frames);
        }
    }

    /** MMPBSA.py 13 gives −58.467 ± 5.9621; it rounds coordinates to three decimals. */
    @Test
    void exampleMatchesMmpbsaPy() {
        Statistic result = BINDING.score(WATER, FRAMES).freeEnergy();
        assertEquals(-58.467, result.mean(), 0.01);
        assertEquals(5.9621, result.deviation(), 0.01);
        assertEquals(50, result.count());
    }

    @Test
    void threadsChangeNoDigit() {
        assertEquals(
                score(BINDING, FRAMES, FOUR.withThreads(1)).freeEnergy(),
                score(BINDING, FRAMES, FOUR.withThreads(3)).freeEnergy());
    }

    @Test
    void strideRunsOnAcrossFiles() {
        Trajectory twice = Trajectories.open(
                List.of(Example.FOLDER.resolve("trajectory.nc"), Example.FOLDER.resolve("trajectory.nc")));
        List<FrameScore> frames = StreamSupport.stream(
                        score(BINDING, twice, FOUR.withFrames(new FrameRange(7, 999, 25)))
                                .frames()
                                .spliterator(),
                        false)
                .toList();
        assertEquals(
                List.of(7L, 32L, 57L, 82L),
                frames.stream().map(FrameScore::number).toList());
        assertEquals(
                frames.get(0).of(Species.DIFFERENCE).total(),
                frames.get(2).of(Species.DIFFERENCE).total());
    }

    @Test
    void threeTopologiesAndStabilityAgreeWithTheMask() {
        Partners parts = BINDING.partners().orElseThrow();
        BindingResult masked = score(BINDING, FRAMES, FOUR);
        assertEquals(
                masked.freeEnergy(),
                score(Binding.of(COMPLEX, parts.receptor(), parts.ligand()), FRAMES, FOUR)
                        .freeEnergy());
        assertEquals(
                masked.statistics(Species.COMPLEX, List.of(masked.terms()))
                        .get(0)
                        .mean(),
                score(Binding.stability(COMPLEX), FRAMES, FOUR).freeEnergy().mean(),
                2e-3);
    }

    @Test
    void partsWithOtherBondsAreFoundOut() {
        Partners parts = BINDING.partners().orElseThrow();
        Topology ligand = parts.ligand();
        Map<TermKind, TermTable> terms = Arrays.stream(TermKind.values())
                .filter(kind -> kind != TermKind.ANGLE)
                .collect(Collectors.toMap(kind -> kind, ligand.interactions()::terms));
        Topology limp = new Topology(
                "limp",
                ligand.atoms(),
                ligand.residues(),
                "",
                null,
                new Interactions(
                        Interactions.Family.AMBER,
                        terms,
                        List.of(),
                        ligand.interactions().lennardJones()));
        assertFalse(
                score(Binding.of(COMPLEX, parts.receptor(), limp), FRAMES, FOUR).internalTermsCancel());
    }

    @Test
    void partsWithOtherRadiiAreRefused() {
        Partners parts = BINDING.partners().orElseThrow();
        assertTrue(assertThrows(
                        InputException.class,
                        () -> Binding.of(
                                COMPLEX, parts.receptor(), parts.ligand().withRadii(RadiusSet.MBONDI)))
                .getMessage()
                .contains("radius"));
    }

    @ParameterizedTest
    @CsvSource({":LIG,:86-98 (221 atoms)", "*,every atom", ":90-98,cuts the bond"})
    void badLigandMasksAreExplained(String mask, String hint) {
        assertTrue(assertThrows(InputException.class, () -> Binding.of(COMPLEX, Mask.parse(mask)))
                .getMessage()
                .contains(hint));
    }

    @Test
    void badFrameStopsTheRunAndResumingSkipsIt(@TempDir Path folder) {
        Processing fresh = FOUR.withJournal(new JournalFile(folder.resolve("journal"), false, Map.of()));
        Processing resumed = FOUR.withJournal(new JournalFile(folder.resolve("journal"), true, Map.of()))
                .withBadFramesSkipped(true);
        assertTrue(assertThrows(BadFrameException.class, () -> score(BINDING, withOverlap(), fresh))
                .getMessage()
                .matches("frame 3 .*atom 1 .*atom 101 .*on top.*"));
        Statistic unbroken =
                score(BINDING, withOverlap(), FOUR.withBadFramesSkipped(true)).freeEnergy();
        for (int again = 0; again < 2; again++) {
            BindingResult result = score(BINDING, withOverlap(), resumed);
            assertEquals(unbroken, result.freeEnergy());
            assertEquals(
                    List.of(3L),
                    result.skipped().stream().map(SkippedFrame::number).toList());
        }
        assertTrue(assertThrows(InputException.class, () -> score(BINDING, FRAMES, resumed))
                .getMessage()
                .contains("other coordinates"));
    }
}
