package org.debye.formats.internal.pdb;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.debye.core.Atom;
import org.debye.core.Cell;
import org.debye.core.Coordinates;
import org.debye.core.Element;
import org.debye.core.InputException;
import org.debye.core.Residue;
import org.debye.core.Topology;
import org.debye.core.internal.text.Numbers;

/** Writes PDB and PQR records. Numbers past their columns start again from 0, as other programs have them. */
public final class PdbWriter {
    private PdbWriter() {}

    public static String cell(Cell cell) {
        return Numbers.format(
                "CRYST1%9.3f%9.3f%9.3f%7.2f%7.2f%7.2f P 1           1\n",
                cell.a(), cell.b(), cell.c(), cell.alpha(), cell.beta(), cell.gamma());
    }

    /** With a B-factor for each atom, which is clipped to its columns. */
    public static void atoms(Writer out, Topology topology, Coordinates positions, IntToDoubleFunction factor)
            throws IOException {
        for (int atom = 0; atom < topology.atomCount(); atom++) {
            out.write(start(topology, atom));
            for (int axis = 0; axis < 3; axis++) {
                String field = Numbers.fixed(positions.array()[3 * atom + axis], 8, 3);
                if (field.length() > 8) {
                    throw new InputException(topology.describe(atom) + " lies at " + field
                            + " Å, which does not fit the columns of a PDB file");
                }
                out.write(field);
            }
            Element element = topology.atom(atom).element();
            out.write("  1.00" + Numbers.fixed(Math.max(-99.99, Math.min(999.99, factor.applyAsDouble(atom))), 6, 2)
                    + padded(
                            element.equals(Element.NONE) ? "" : element.symbol().toUpperCase(Locale.ROOT), 12) + "\n"
                    + chainEnd(topology, atom));
        }
    }

    /** With charges and radii, and blanks between all numbers. */
    public static void charges(Writer out, Topology topology, Coordinates positions) throws IOException {
        for (int atom = 0; atom < topology.atomCount(); atom++) {
            out.write(start(topology, atom));
            for (int axis = 0; axis < 3; axis++) {
                out.write(" " + Numbers.fixed(positions.array()[3 * atom + axis], 7, 3));
            }
            out.write(" " + Numbers.fixed(topology.atom(atom).charge(), 9, 6) + " "
                    + Numbers.fixed(topology.atom(atom).radius(), 6, 4) + "\n" + chainEnd(topology, atom));
        }
    }

    private static String start(Topology topology, int index) {
        Atom atom = topology.atom(index);
        Residue residue = topology.residueOf(index);
        String name =
                atom.name().length() < 4 && atom.element().symbol().length() < 2 ? " " + atom.name() : atom.name();
        return "ATOM  " + padded(Integer.toString((index + 1) % 100_000), 5) + " " + (name + "    ").substring(0, 4)
                + " " + (padded(residue.name(), 3) + " ").substring(0, 4) + chainLetter(residue.chain())
                + (topology.interactions().family().isForeign() && residue.id().matches("(-\\d{1,3}|\\d{1,4})[A-Za-z]?")
                        ? padded(residue.id().replaceFirst("\\d$", "$0 "), 5)
                        : padded(Integer.toString((atom.residue() + 1) % 10_000), 4) + " ")
                + "   ";
    }

    /** CHARMM-GUI names its segments PROA, PROB and so on. */
    private static char chainLetter(String chain) {
        return (chain + " ").charAt(chain.matches("(PRO|DNA|RNA|HET)[A-Z]") ? 3 : 0);
    }

    private static String padded(String text, int width) {
        return " ".repeat(Math.max(0, width - text.length())) + text;
    }

    /** TER after a residue that is not bonded to the next. */
    private static String chainEnd(Topology topology, int atom) {
        int residue = topology.atom(atom).residue();
        boolean ends = topology.hasBonds()
                && topology.residueStart(residue + 1) == atom + 1
                && IntStream.rangeClosed(topology.residueStart(residue), atom)
                        .flatMap(own ->
                                Arrays.stream(topology.interactions().bondedTo().of(own)))
                        .noneMatch(other -> topology.atom(other).residue() == residue + 1);
        return ends ? "TER\n" : "";
    }
}
