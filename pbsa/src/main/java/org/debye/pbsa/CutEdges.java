package org.debye.pbsa;

import java.util.Arrays;
import java.util.List;
import org.debye.core.Units;
import org.debye.pbsa.internal.grid.Checkerboard;
import org.debye.pbsa.internal.grid.IntList;
import org.debye.pbsa.internal.grid.Mesh;
import org.debye.pbsa.internal.grid.Workspace;
import org.debye.pbsa.internal.sums.FaceCoulomb;
import org.debye.pbsa.internal.sums.FaceSums;

/** The edges of a mesh that lead out of the solute, with the solute's own Coulomb field on each. */
final class CutEdges {
    final int count;
    final int[] inner;
    final int[] outer;
    final byte[] axis;

    /** +1 if the edge leaves the solute upwards, else −1. */
    final byte[] direction;

    final double[] length;
    final double[] area;

    /** From the inner node to the surface, and to the face between the two cells, Å. */
    final double[] toSurface;

    final double[] toFace;

    /** x, y and z of each crossing. */
    final double[] crossings;

    /** The Coulomb potential at the crossing, in the solute's dielectric. */
    final double[] potential;

    /** ε times the Coulomb field, integrated over the face, outwards. Over all faces this gives 4πK times the charge. */
    final double[] flux;

    private final Mesh mesh;
    private double longestSide;

    /** The charges come in one set or several. */
    CutEdges(Region region, List<FaceSums> charges, double dielectric, Workspace space) {
        mesh = region.mesh;
        int[][] lowerNodes = new int[3][];
        Arrays.setAll(lowerNodes, a -> changes(region.inside, mesh.board().stride(a)));
        count = lowerNodes[0].length + lowerNodes[1].length + lowerNodes[2].length;
        inner = new int[count];
        outer = new int[count];
        axis = new byte[count];
        direction = new byte[count];
        length = new double[count];
        area = new double[count];
        toSurface = new double[count];
        toFace = new double[count];
        crossings = new double[3 * count];
        potential = new double[count];
        flux = new double[count];
        double[][] faces = new double[3][];
        for (int a = 0, edge = 0; a < 3; edge += lowerNodes[a++].length) {
            faces[a] = locateAll(region, edge, a, lowerNodes[a]);
        }
        for (FaceSums part : charges) {
            double[][] sums = part.at(faces, longestSide, space);
            for (int a = 0, edge = 0; a < 3; edge += lowerNodes[a++].length) {
                addCoulomb(edge, sums[a], dielectric);
            }
        }
    }

    private void addCoulomb(int first, double[] sums, double dielectric) {
        for (int k = 0; k < sums.length / 2; k++) {
            potential[first + k] += Units.COULOMB / dielectric * sums[2 * k];
            flux[first + k] += Units.COULOMB * direction[first + k] * sums[2 * k + 1];
        }
    }

    /** The nodes that differ from the one a stride further on. */
    private static int[] changes(byte[] inside, int stride) {
        IntList nodes = new IntList(inside.length / 32);
        int end = inside.length - stride;
        for (int node = 0; node < end; node++) {
            int same = Arrays.mismatch(inside, node, end, inside, node + stride, inside.length);
            if (same < 0) {
                break;
            }
            node += same;
            nodes.add(node);
        }
        return nodes.toArray();
    }

    /** Returns the faces of the edges along one axis. */
    private double[] locateAll(Region region, int first, int a, int[] lowerNodes) {
        double[] faces = new double[FaceCoulomb.WIDTH * lowerNodes.length];
        double[] point = new double[3];
        int[] index = new int[3];
        for (int k = 0; k < lowerNodes.length; k++) {
            locate(region, first + k, a, lowerNodes[k], point, index);
            describeFace(first + k, point, index, faces, FaceCoulomb.WIDTH * k);
        }
        return faces;
    }

    /** Leaves the inner node's position and indices in the last two arguments. */
    private void locate(Region region, int edge, int a, int lower, double[] point, int[] index) {
        Checkerboard board = mesh.board();
        int down = 1 - region.inside[lower];
        inner[edge] = lower + down * board.stride(a);
        outer[edge] = lower + (1 - down) * board.stride(a);
        axis[edge] = (byte) a;
        direction[edge] = (byte) (1 - 2 * down);
        index[2] = inner[edge] / board.stride(2);
        int inPlane = inner[edge] - index[2] * board.stride(2);
        index[1] = inPlane / board.stride(1);
        index[0] = inPlane - index[1] * board.stride(1);
        for (int c = 0; c < 3; c++) {
            point[c] = mesh.axis(c).nodes()[index[c]];
            crossings[3 * edge + c] = point[c];
        }
        length[edge] = mesh.axis(a).steps()[index[a] + 1 - down];
        toFace[edge] = Math.abs(mesh.axis(a).faces()[index[a] + 1 - down] - point[a]);
        toSurface[edge] =
                region.annexed.get(inner[edge]) ? 0 : region.boundary.crossing(point, a, direction[edge], length[edge]);
        crossings[3 * edge + a] += direction[edge] * toSurface[edge];
    }

    private void describeFace(int edge, double[] point, int[] index, double[] faces, int at) {
        int a = axis[edge];
        faces[at + a] = point[a] + direction[edge] * toFace[edge];
        faces[at + 3] = direction[edge] * (toSurface[edge] - toFace[edge]);
        area[edge] = 1;
        longestSide = length[edge] > longestSide ? length[edge] : longestSide;
        for (int side = 1; side < 3; side++) {
            int across = (a + side) % 3;
            double width = mesh.axis(across).width(index[across]);
            faces[at + across] = mesh.axis(across).faces()[index[across]] + width / 2;
            faces[at + 3 + side] = FaceCoulomb.spread(width);
            area[edge] *= width;
        }
    }

    double[] crossing(int edge) {
        return Arrays.copyOfRange(crossings, 3 * edge, 3 * edge + 3);
    }
}
