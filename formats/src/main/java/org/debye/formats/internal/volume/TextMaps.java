package org.debye.formats.internal.volume;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.debye.core.Coordinates;
import org.debye.core.Grid;
import org.debye.core.GridMap;
import org.debye.core.Topology;
import org.debye.core.internal.text.Numbers;

/** The text layouts of maps. */
public final class TextMaps {
    private static final double BOHR = 0.529177210903;

    private TextMaps() {}

    private static void print(OutputStream out, String layout, Object... values) throws IOException {
        out.write(Numbers.format(layout, values).getBytes(StandardCharsets.UTF_8));
    }

    private static String oneLine(String title) {
        return title.replaceAll("\\p{Cc}|\\R", " ");
    }

    /** OpenDX with the header and trailer of APBS, which viewers rely on. */
    public static void dx(OutputStream out, GridMap map, String title) throws IOException {
        Grid grid = map.grid();
        String counts = grid.count(0) + " " + grid.count(1) + " " + grid.count(2);
        print(
                out,
                "# Data from Debye\n#\n# %s\n#\nobject 1 class gridpositions counts %s\norigin %.6e %.6e %.6e\n",
                oneLine(title),
                counts,
                grid.position(0, 0),
                grid.position(1, 0),
                grid.position(2, 0));
        for (int axis = 0; axis < 3; axis++) {
            print(
                    out,
                    "delta %.6e %.6e %.6e\n",
                    axis == 0 ? grid.spacing(0) : 0,
                    axis == 1 ? grid.spacing(1) : 0,
                    axis == 2 ? grid.spacing(2) : 0);
        }
        print(
                out,
                "object 2 class gridconnections counts %s\nobject 3 class array type double rank 0 items %d data follows\n",
                counts,
                grid.size());
        zFastest(new ExponentText(out, 6, false), map, 3, false);
        print(out, """
                attribute "dep" string "positions"
                object "regular positions regular connections" class field
                component "positions" value 1
                component "connections" value 2
                component "data" value 3
                """);
    }

    /** OpenDX as pbsa lays it out, with no comments. */
    public static void pbsaDx(OutputStream out, GridMap map, String title) throws IOException {
        Grid grid = map.grid();
        String counts = Numbers.format(" %4d %4d %4d", grid.count(0), grid.count(1), grid.count(2));
        print(
                out,
                "object 1 class gridpositions counts%s\norigin %.4f %.4f %.4f\ndelta %.7f 0 0\ndelta 0 %.7f 0\ndelta 0 0 %.7f\n",
                counts,
                grid.position(0, 0),
                grid.position(1, 0),
                grid.position(2, 0),
                grid.spacing(0),
                grid.spacing(1),
                grid.spacing(2));
        print(
                out,
                "object 2 class gridconnections counts%s\nobject 3 class array type double rank 0 items %9d data follows\n",
                counts,
                grid.size());
        zFastest(new ExponentText(out, 6, true), map, 3, false);
        print(out, """
                 attribute "dep" string "positions"
                 object "%s" class field
                 component "positions" value 1
                 component "connections" value 2
                 component "data" value 3
                """, title);
    }

    /** Amber's xyzv: a line with x, y, z and the value for each point, with z fastest. */
    public static void points(OutputStream out, GridMap map) throws IOException {
        Grid grid = map.grid();
        ExponentText text = new ExponentText(out, 6, true);
        for (int column = 0; column < grid.count(0) * grid.count(1); column++) {
            int i = column / grid.count(1);
            int j = column % grid.count(1);
            for (int k = 0; k < grid.count(2); k++) {
                for (int axis = 0; axis < 3; axis++) {
                    text.write((float) grid.position(axis, axis == 0 ? i : axis == 1 ? j : k));
                    text.write(' ');
                }
                text.write(map.values()[grid.index(i, j, k)]);
                text.write('\n');
            }
        }
        text.flush();
    }

    /** Gaussian's cube, whose lengths are in bohr. */
    public static void cube(OutputStream out, GridMap map, String title, Topology atoms, Coordinates positions)
            throws IOException {
        Grid grid = map.grid();
        print(
                out,
                "Data from Debye\n%s\n%5d %11.6f %11.6f %11.6f\n",
                oneLine(title),
                atoms.atomCount(),
                grid.position(0, 0) / BOHR,
                grid.position(1, 0) / BOHR,
                grid.position(2, 0) / BOHR);
        for (int axis = 0; axis < 3; axis++) {
            double step = grid.spacing(axis) / BOHR;
            print(
                    out,
                    "%5d %11.6f %11.6f %11.6f\n",
                    grid.count(axis),
                    axis == 0 ? step : 0,
                    axis == 1 ? step : 0,
                    axis == 2 ? step : 0);
        }
        double[] xyz = positions.array();
        for (int atom = 0; atom < atoms.atomCount(); atom++) {
            print(
                    out,
                    "%5d %11.6f %11.6f %11.6f %11.6f\n",
                    atoms.atom(atom).element().atomicNumber(),
                    atoms.atom(atom).charge(),
                    xyz[3 * atom] / BOHR,
                    xyz[3 * atom + 1] / BOHR,
                    xyz[3 * atom + 2] / BOHR);
        }
        zFastest(new ExponentText(out, 5, true), map, 6, true);
    }

    /** pbsa's own text. Its points count from 1, so its origin lies one step before the first. The spacing must be even. */
    public static void amber(OutputStream out, GridMap map) throws IOException {
        Grid grid = map.grid();
        print(
                out,
                """
                 # Electrostatic potential from Debye, kcal/(mol e)
                 # The first line holds the spacing h and the origin gx, gy, gz, in Angstrom.
                 # The second holds the numbers of points nx, ny, nz.
                 # The values follow, with x running fastest, then y, then z.
                 # Point (i, j, k) counts from 1 and lies at
                 # x = gx + i h
                 # y = gy + j h
                 # z = gz + k h
                 %.7f %.7f %.7f %.7f
                 %d %d %d
                """,
                grid.spacing(0),
                grid.position(0, -1),
                grid.position(1, -1),
                grid.position(2, -1),
                grid.count(0),
                grid.count(1),
                grid.count(2));
        ExponentText text = new ExponentText(out, 6, true);
        float[] values = map.values();
        for (int k = 0; k < values.length; k++) {
            text.write(values[k]);
            text.write(k % 6 == 5 || k == values.length - 1 ? '\n' : ' ');
        }
        text.flush();
    }

    /** A cube file starts a new line for each column, and a blank before each number. */
    private static void zFastest(ExponentText text, GridMap map, int perLine, boolean cube) throws IOException {
        Grid grid = map.grid();
        int onLine = 0;
        int columns = grid.count(0) * grid.count(1);
        for (int column = 0; column < columns; column++) {
            int first = grid.index(column / grid.count(1), column % grid.count(1), 0);
            onLine = column(text, map.values(), first, columns, onLine, perLine, cube);
            if (onLine > 0 && (cube || column == columns - 1)) {
                text.write('\n');
                onLine = 0;
            }
        }
        text.flush();
    }

    private static int column(
            ExponentText text, float[] values, int first, int stride, int start, int perLine, boolean cube)
            throws IOException {
        int onLine = start;
        for (int at = first; at < values.length; at += stride) {
            if (cube || onLine > 0) {
                text.write(' ');
            }
            text.write(values[at]);
            if (++onLine == perLine) {
                text.write('\n');
                onLine = 0;
            }
        }
        return onLine;
    }
}
