package org.debye.core.internal.simd;

import java.util.Arrays;
import java.util.List;
import org.debye.core.Forces;
import org.debye.core.internal.threads.ExactSums;
import org.debye.core.internal.threads.Team;

/**
 * Shares the rows of a {@link PairSweep} between threads, each with a sweep of its own.
 *
 * <p>The rows are dealt into shares of falling size, which go to whichever thread is free, since cores seldom run at one
 * speed. The shares depend only on the number of threads, so that number fixes every bit of the result.
 */
public final class SweepTeam {
    /** Of every eight blocks of rows, half go to the largest shares. */
    private static final int[] LEVELS = {0, 1, 0, 2, 0, 1, 0, 3};

    private static final int LEVEL_COUNT = 4;
    private static final int LEAST_ATOMS_PER_THREAD = 120;

    private final AtomBlocks blocks;
    private final Team team;
    private final PairSweep[] sweeps;
    private final int shares;
    private final int[] owners;
    private final ExactSums[] forces = new ExactSums[3];

    public SweepTeam(AtomBlocks blocks, int threads) {
        this.blocks = blocks;
        int useful = Math.max(1, Math.min(threads, blocks.slots() / LEAST_ATOMS_PER_THREAD));
        team = new Team(useful);
        shares = useful == 1 ? 1 : LEVEL_COUNT * useful;
        owners = new int[blocks.slots() / AtomBlocks.BLOCK];
        Arrays.setAll(
                owners, block -> useful == 1 ? 0 : LEVELS[block / useful % LEVELS.length] * useful + block % useful);
        sweeps = new PairSweep[team.size()];
        Arrays.setAll(sweeps, worker -> new PairSweep(blocks));
        Arrays.setAll(forces, axis -> newSums());
    }

    /** One for each worker. */
    public List<PairSweep> sweeps() {
        return List.of(sweeps);
    }

    public int shares() {
        return shares;
    }

    public Team team() {
        return team;
    }

    /** By slot. */
    public ExactSums newSums() {
        return new ExactSums(team.size(), blocks.slots());
    }

    /** Runs the task for each share, with the worker's sweep confined to that share's rows. */
    public void run(Team.Task task) {
        team.run(shares, (share, worker) -> {
            sweeps[worker].confine(owners, share);
            task.run(share, worker);
            sweeps[worker].handOverForces(forces, worker);
        });
    }

    /** Adds the forces that the sweeps have gathered to {@code target}, and forgets them. */
    public void drainForces(Forces target) {
        double[] xyz = target.array();
        for (int atom = 0; atom < xyz.length / 3; atom++) {
            int slot = blocks.slotOf(atom);
            xyz[3 * atom] += forces[0].drain(slot);
            xyz[3 * atom + 1] += forces[1].drain(slot);
            xyz[3 * atom + 2] += forces[2].drain(slot);
        }
    }
}
