package org.debye.rism;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.debye.core.Precision;
import org.debye.core.internal.simd.Lanes;
import org.debye.rism.internal.grid.Layout;
import org.debye.rism.internal.grid.SlabKernels;
import org.debye.rism.internal.grid.SlabTransform;
import org.debye.rism.internal.grid.Volume;
import org.debye.rism.internal.iteration.Expansion;
import org.debye.rism.internal.iteration.Iterate;
import org.debye.rism.internal.iteration.PlainIterate;
import org.jspecify.annotations.Nullable;

/**
 * An {@link Equation} and its MDIIS vectors on the vector path. Memory sets the pace, so an iteration has only two passes over
 * the slabs: one from the proposals to the waves of the next guess, and one from the waves of h to the residual's products.
 */
final class VectorIterate implements Iterate {
    /** HNC goes on as a straight line above this t, where only a diverging iteration gets. */
    private static final double HIGHEST_EXPONENT = 30;

    private static final int FIRST = Lanes.FIRST;

    private final Filters filters;
    private final Layout layout;
    private final SlabTransform transform;
    private final int sites;
    private final int slab;
    private final List<float[]> residuals = new ArrayList<>();
    private final List<float[]> proposals = new ArrayList<>();
    private final float[] waves;
    private final float[] chargeWaves;
    private final float[] core;

    /** By z. Slabs far from every atom need no charge step. */
    private final IntPredicate holdsCore;

    // Slabs, by worker.
    private final float[][] total;
    private final float[][] exponent;
    private final float[][] excess;
    private final float[][] charge;

    private Volume guess;
    private Volume kept;
    private Equation equation;
    private boolean transformed;

    /** The slot whose proposal still lacks its charge step, or −1. */
    private int unfinished = -1;

    private double unfinishedStep;

    VectorIterate(Filters filters, Equation equation, IntPredicate holdsCore) {
        this.holdsCore = holdsCore;
        this.filters = filters;
        this.equation = equation.in(Precision.SINGLE);
        layout = filters.layout;
        transform = filters.transform();
        sites = equation.potential().layers;
        slab = transform.slab;
        guess = new Volume(layout, sites, Precision.SINGLE);
        kept = new Volume(layout, sites, Precision.SINGLE);
        waves = transform.newWaves(sites);
        chargeWaves = transform.newWaves(1);
        core = new float[FIRST + layout.layer];
        total = transform.newSlabs();
        exponent = transform.newSlabs();
        excess = transform.newSlabs();
        charge = transform.newSlabs();
    }

    /** Starts cold if there is no guess. */
    void start(Equation next, @Nullable Volume first) {
        equation = next.in(Precision.SINGLE);
        Arrays.fill(guess.singles, 0);
        if (first != null) {
            guess.add(1, first);
        }
        transformed = false;
    }

    Volume solution() {
        return guess.copy(Precision.SINGLE);
    }

    @Override
    public double[] evaluate(int slot, int[] others, double step) {
        if (slot == residuals.size()) {
            residuals.add(new float[guess.singles.length]);
            proposals.add(new float[guess.singles.length]);
        }
        if (!transformed) {
            filters.team.run(
                    sites * layout.nz / 2,
                    (task, worker) -> transform.forward(
                            guess.singles,
                            FIRST + task * slab,
                            waves,
                            2 * task / layout.nz,
                            2 * task % layout.nz,
                            worker));
        }
        filters.vector(Filters.Kind.RESPONSE).mix(waves);
        double[][] parts = new double[layout.nz / 2][others.length];
        filters.team.run(
                parts.length,
                (task, worker) -> evaluateSlab(2 * task, slot, others, (float) step, parts[task], worker));
        double[] products = new double[others.length];
        for (double[] part : parts) {
            PlainIterate.addScaled(products, 1 / (sites * (double) layout.grid.size()), part);
        }
        transformed = false;
        unfinished = products[others.length - 1] < Equation.SETTLED * Equation.SETTLED ? slot : -1;
        unfinishedStep = step;
        return products;
    }

    private void evaluateSlab(int z, int slot, int[] others, float step, double[] products, int worker) {
        float[] residual = residuals.get(slot);
        float[] lanes = new float[2 * Lanes.COUNT];
        int first = layout.index(0, 0, 0, z);
        boolean cored = holdsCore.test(z);
        Arrays.fill(core, first, first + slab, 1);
        Arrays.fill(charge[worker], 0);
        for (int site = 0; site < sites; site++) {
            int from = layout.index(site, 0, 0, z);
            transform.backward(waves, site, z, total[worker], FIRST, worker);
            SlabKernels.addScaled(total[worker], FIRST, 1, equation.offset().singles, from, total[worker], FIRST, slab);
            close(from, first, residual, worker);
            SlabKernels.addScaled(guess.singles, from, step, residual, from, proposals.get(slot), from, slab);
            if (cored) {
                SlabKernels.addScaled(
                        charge[worker],
                        FIRST,
                        (float) filters.chargeIn[site],
                        residual,
                        from,
                        charge[worker],
                        FIRST,
                        slab);
            }
            for (int k = 0; k < others.length; k++) {
                SlabKernels.dot(residual, residuals.get(others[k]), from, slab, lanes);
                products[k] += Lanes.sum(lanes, 0) + Lanes.sum(lanes, 1);
            }
        }
        if (!cored) {
            transform.clear(chargeWaves, 0, z);
            return;
        }
        Arrays.fill(total[worker], 0);
        SlabKernels.addProduct(1, core, first, charge[worker], FIRST, total[worker], FIRST, slab);
        transform.forward(total[worker], FIRST, chargeWaves, 0, z, worker);
    }

    private void close(int from, int coreFrom, float[] residual, int worker) {
        float[] potential = equation.potential().singles;
        Volume slopes = equation.slopes();
        if (slopes != null) {
            SlabKernels.linearClosure(
                    total[worker], guess.singles, potential, slopes.singles, residual, from, core, coreFrom, slab);
            return;
        }
        Expansion closure = equation.closure();
        double linearFrom = closure.order() == 1
                ? 0
                : Math.min(closure.linearFrom(), closure.order() == 0 ? HIGHEST_EXPONENT : 1e3);
        float[] series = new float[linearFrom == 0 ? 0 : closure.order()];
        double coefficient = 1;
        for (int power = 1; power <= series.length; power++) {
            coefficient /= power;
            series[series.length - power] = (float) coefficient;
        }
        SlabKernels.exponential(
                total[worker],
                guess.singles,
                potential,
                from,
                closure.order() == 0 ? (float) linearFrom : 0,
                exponent[worker],
                excess[worker],
                slab);
        SlabKernels.closure(
                total[worker],
                exponent[worker],
                excess[worker],
                series,
                (float) linearFrom,
                (float) Math.min(1e30, closure.slope(linearFrom)),
                residual,
                from,
                core,
                coreFrom,
                slab);
    }

    /** A swap will do, since {@link #combine} always follows. */
    @Override
    public void keep() {
        Volume spare = kept;
        kept = guess;
        guess = spare;
    }

    @Override
    public void combine(int[] slots, double[] weights, double keptWeight) {
        int finished = unfinished;
        unfinished = -1;
        if (finished >= 0) {
            filters.vector(Filters.Kind.CHARGE_STEP).mix(chargeWaves);
        }
        filters.team.run(layout.nz / 2, (task, worker) -> {
            boolean stepped = finished >= 0 && holdsCore.test(2 * task);
            if (stepped) {
                transform.backward(chargeWaves, 0, 2 * task, charge[worker], FIRST, worker);
            }
            for (int site = 0; site < sites; site++) {
                int from = layout.index(site, 0, 0, 2 * task);
                if (stepped) {
                    SlabKernels.addProduct(
                            (float) (unfinishedStep * filters.chargeOut[site]),
                            core,
                            FIRST + task * slab,
                            charge[worker],
                            FIRST,
                            proposals.get(finished),
                            from,
                            slab);
                }
                sum(slots, weights, keptWeight, from);
                transform.forward(guess.singles, from, waves, site, 2 * task, worker);
            }
        });
        transformed = true;
    }

    /** The weights are large and of both signs, so they act on differences from one vector, which keeps its digits. */
    private void sum(int[] slots, double[] weights, double keptWeight, int from) {
        int count = keptWeight == 0 ? slots.length - 1 : slots.length;
        float[] base = keptWeight == 0 ? proposals.get(slots[count]) : kept.singles;
        System.arraycopy(base, from, guess.singles, from, slab);
        for (int k = 0; k < count; k++) {
            SlabKernels.addDifference((float) weights[k], proposals.get(slots[k]), base, guess.singles, from, slab);
        }
    }
}
