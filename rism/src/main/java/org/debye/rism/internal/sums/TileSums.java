package org.debye.rism.internal.sums;

import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.debye.core.Precision;
import org.debye.core.internal.simd.Lanes;
import org.debye.core.internal.threads.ExactSums;
import org.debye.rism.internal.grid.Layout;
import org.debye.rism.internal.grid.SlabKernels;
import org.debye.rism.internal.grid.Volume;

/** {@link GridSums} on the vector path. Each {@link Tile} takes near atoms at its points, and far ones at an eighth as many nodes. */
final class TileSums implements GridSums {
    private interface Kernel {
        /** Adds to one vector of values. */
        void add(float[][] targets, int at, Tile.Sources sources, float[] values);
    }

    private final Scene scene;
    private final Layout layout;
    private final Spheres atoms;
    private final Tile[] tiles;
    private final float[][] points;
    private final float[][] nodes;
    private final float cutoffSquared;

    TileSums(Scene scene) {
        this.scene = scene;
        layout = scene.layout();
        atoms = scene.atoms();
        tiles = new Tile[scene.team().size()];
        Arrays.setAll(tiles, worker -> new Tile(scene));
        points = TileNodes.targets(layout.grid, false);
        nodes = TileNodes.targets(layout.grid, true);
        cutoffSquared = (float) Math.min(1e30, scene.cutoff() * scene.cutoff());
    }

    private void forEachTile(double cutoff, boolean keepAll, ObjIntConsumer<Tile> action) {
        scene.team().run(Tile.count(layout), (index, worker) -> {
            tiles[worker].moveTo(index, cutoff, keepAll);
            action.accept(tiles[worker], worker);
        });
    }

    private void sum(Tile tile, Kernel kernel, Volume volume, int layer) {
        Arrays.fill(tile.atNodes, 0);
        for (int at = 0; at < TileNodes.NODE_COUNT; at += Lanes.COUNT) {
            kernel.add(nodes, Lanes.FIRST + at, tile.far, tile.atNodes);
        }
        tile.nodes.interpolate(tile.atNodes, tile.atPoints);
        for (int at = 0; at < TileNodes.POINT_COUNT && tile.near.count > 0; at += Lanes.COUNT) {
            if (tile.holds(at / TileNodes.EDGE)) {
                kernel.add(points, Lanes.FIRST + at, tile.near, tile.atPoints);
            }
        }
        tile.store(volume, layer);
    }

    private void describeWells(Tile tile, int site) {
        for (Tile.Sources sources : List.of(tile.near, tile.far)) {
            sources.describe(
                    atom -> atoms.roots()[atom] * scene.sites().roots()[site],
                    atom -> Math.pow(atoms.radii()[atom] + scene.sites().radii()[site], 2));
        }
    }

    @Override
    public Volume lennardJones() {
        Volume volume = new Volume(layout, scene.sites().count(), Precision.SINGLE);
        forEachTile(scene.cutoff(), false, (tile, worker) -> {
            for (int site = 0; site < volume.layers; site++) {
                describeWells(tile, site);
                sum(
                        tile,
                        (targets, at, sources, values) -> TileKernels.lennardJones(
                                targets, at, sources.values, sources.count, cutoffSquared, values),
                        volume,
                        site);
            }
        });
        return volume;
    }

    @Override
    public Volume screened(double kappa) {
        Volume volume = new Volume(layout, 1, Precision.SINGLE);
        Kernel kernel = kappa == 0
                ? (targets, at, sources, values) ->
                        TileKernels.coulomb(targets, at, sources.values, sources.count, values)
                : (targets, at, sources, values) ->
                        TileKernels.screened(targets, at, sources.values, sources.count, (float) kappa, values);
        forEachTile(Double.POSITIVE_INFINITY, true, (tile, worker) -> {
            tile.near.describe(atom -> atoms.charges()[atom], atom -> 0);
            tile.far.describe(atom -> atoms.charges()[atom], atom -> 0);
            sum(tile, kernel, volume, 0);
        });
        return volume;
    }

    /** Each plane is a product of two matrices, which runs near the processor's peak. */
    @Override
    public Volume products(double[][][] profiles) {
        int count = atoms.count();
        int rows = (layout.ny + 3) / 4 * 4;
        float[] alongX = new float[Lanes.FIRST + count * layout.row];
        float[] alongY = new float[rows * Layout.padded(count)];
        for (int atom = 0; atom < count; atom++) {
            narrow(profiles[0][atom], alongX, Lanes.FIRST + atom * layout.row, 1);
            narrow(profiles[1][atom], alongY, atom, Layout.padded(count));
        }
        Volume volume = new Volume(layout, 1, Precision.SINGLE);
        float[][] scaled = new float[tiles.length][alongY.length];
        float[][] planes = new float[tiles.length][Lanes.FIRST + rows * layout.row];
        scene.team().run(layout.nz, (k, worker) -> {
            float[] heights = new float[Layout.padded(count)];
            for (int atom = 0; atom < count; atom++) {
                heights[atom] = (float) (atoms.charges()[atom] * profiles[2][atom][k]);
            }
            Arrays.fill(scaled[worker], 0);
            for (int at = 0; at < alongY.length; at += heights.length) {
                SlabKernels.addProduct(1, alongY, at, heights, 0, scaled[worker], at, heights.length);
            }
            TileNodes.multiply(
                    scaled[worker],
                    0,
                    heights.length,
                    rows,
                    count,
                    alongX,
                    Lanes.FIRST,
                    layout.row,
                    planes[worker],
                    Lanes.FIRST);
            System.arraycopy(planes[worker], Lanes.FIRST, volume.singles, layout.index(0, 0, 0, k), layout.plane);
        });
        return volume;
    }

    private static void narrow(double[] values, float[] target, int from, int stride) {
        for (int k = 0; k < values.length; k++) {
            target[from + k * stride] = (float) values[k];
        }
    }

    @Override
    public double[] forces(Volume populations) {
        Volume weights = populations.in(Precision.SINGLE);
        Volume charge = scene.charge(weights);
        ExactSums sums = new ExactSums(tiles.length, scene.xyz().length);
        double[][] parts = new double[tiles.length][scene.xyz().length];
        forEachTile(scene.cutoff(), true, (tile, worker) -> {
            for (int site = -1; site < weights.layers; site++) {
                tile.load(site < 0 ? charge : weights, Math.max(0, site));
                describeWells(tile, Math.max(0, site));
                push(points, tile.atPoints, tile.near, site < 0, parts[worker]);
                push(nodes, tile.atNodes, tile.far, site < 0, parts[worker]);
            }
            sums.take(worker, parts[worker]);
        });
        return IntStream.range(0, scene.xyz().length).mapToDouble(sums::drain).toArray();
    }

    private void push(float[][] targets, float[] weights, Tile.Sources sources, boolean electric, double[] forces) {
        float[] lanes = new float[3 * Lanes.COUNT];
        for (int k = 0; k < sources.count; k++) {
            int source = k * TileKernels.SOURCE;
            if (electric) {
                TileKernels.field(targets, weights, sources.values, source, lanes);
            } else {
                TileKernels.repulsion(targets, weights, sources.values, source, cutoffSquared, lanes);
            }
            double strength = electric ? atoms.charges()[sources.atoms[k]] : 12 * sources.values[source + 3];
            for (int axis = 0; axis < 3; axis++) {
                forces[3 * sources.atoms[k] + axis] -= strength * Lanes.sum(lanes, axis);
            }
        }
    }
}
