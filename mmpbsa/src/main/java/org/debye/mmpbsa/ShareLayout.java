package org.debye.mmpbsa;

import java.util.Arrays;
import java.util.List;
import org.debye.core.InputException;
import org.debye.core.Shares;
import org.debye.core.SolventModel;
import org.debye.core.Term;
import org.debye.core.Topology;
import org.debye.core.internal.text.Numbers;
import org.debye.core.internal.text.Words;

/** Where one solvent's shares stand in a frame's row: by view, part, cell and column. The cells are the residues, and then the pairs. */
final class ShareLayout {
    /** Without the total. */
    static final int COLUMNS = ResidueEnergies.Column.TOTAL.ordinal();

    private static final List<Term> BONDED =
            List.of(Term.BOND, Term.ANGLE, Term.DIHEDRAL, Term.UREY_BRADLEY, Term.IMPROPER, Term.CMAP);

    /** The free view holds the receptor and the ligand. */
    enum View {
        BOUND,
        FREE,
        DIFFERENCE
    }

    /** One thread's. A residue's side chain has an even row, and its backbone the next. */
    record Tables(Shares bound, Shares free) {
        void clear() {
            bound.clear();
            free.clear();
        }
    }

    final Decomposition settings;
    final List<View> views;
    final int start;
    private final Topology complex;
    private final int parts;
    private final int cells;

    ShareLayout(Decomposition settings, Binding binding, int start) {
        this.settings = settings;
        this.start = start;
        complex = binding.complex();
        if (Arrays.stream(settings.residues)
                .anyMatch(
                        residue -> residue < 0 || residue >= complex.residues().size())) {
            throw new IllegalArgumentException(
                    "the complex has only " + Words.count(complex.residues().size(), "residue"));
        }
        views = binding.partners().isEmpty()
                ? List.of(View.BOUND)
                : settings.hasSpecies ? List.of(View.values()) : List.of(View.DIFFERENCE);
        parts = settings.hasParts ? ResidueEnergies.Part.values().length : 1;
        double bytes = 80.0 * views.size() * parts * COLUMNS * Math.pow(settings.paired.length, 2);
        if (bytes > Math.min((double) Runtime.getRuntime().maxMemory(), 1e10)) {
            throw new InputException("the table of all pairs among " + settings.paired.length + " residues needs about "
                    + Numbers.fixed(bytes / 1e9, 1)
                    + " GB of memory; choose fewer, such as those within 4 Å of the other partner");
        }
        cells = settings.residues.length + settings.paired.length * settings.paired.length;
    }

    int entries() {
        return views.size() * parts * cells;
    }

    int end() {
        return start + COLUMNS * entries();
    }

    /** {@code other} is a residue, or {@link ResidueEnergies#ALL}. */
    int entry(View view, ResidueEnergies.Part part, int residue, int other) {
        int own = Arrays.binarySearch(other == ResidueEnergies.ALL ? settings.residues : settings.paired, residue);
        int second = other == ResidueEnergies.ALL ? 0 : Arrays.binarySearch(settings.paired, other);
        if (own < 0 || second < 0 || !views.contains(view) || part.ordinal() >= parts) {
            throw new IllegalArgumentException("the decomposition was not asked for this entry");
        }
        return (views.indexOf(view) * parts + part.ordinal()) * cells
                + (other == ResidueEnergies.ALL
                        ? own
                        : settings.residues.length + own * settings.paired.length + second);
    }

    Tables newTables() {
        int[] rows = new int[complex.atomCount()];
        int[] columns = new int[rows.length];
        for (int residue = 0; residue < complex.residues().size(); residue++) {
            int place = Arrays.binarySearch(settings.residues, residue);
            boolean aminoAcid = AminoAcids.is(complex, residue);
            for (int atom = complex.residueStart(residue); atom < complex.residueStart(residue + 1); atom++) {
                rows[atom] = place < 0
                        ? Shares.REST
                        : 2 * place
                                + (settings.hasParts && aminoAcid && AminoAcids.isBackbone(complex.atom(atom)) ? 1 : 0);
                columns[atom] = Math.max(Shares.REST, Arrays.binarySearch(settings.paired, residue));
            }
        }
        return new Tables(new Shares(rows, columns), new Shares(rows, columns));
    }

    void store(Tables gas, Tables solvation, SolventModel solvent, double[] row) {
        for (View view : views) {
            if (view != View.FREE) {
                add(view, 1, gas.bound, solvation.bound, solvent, row);
            }
            if (view != View.BOUND) {
                add(view, view == View.FREE ? 1 : -1, gas.free, solvation.free, solvent, row);
            }
        }
    }

    private void add(View view, double sign, Shares gas, Shares solvation, SolventModel solvent, double[] row) {
        int first = start + COLUMNS * views.indexOf(view) * parts * cells;
        boolean internal = settings.oneFourIsInternal;
        BONDED.forEach(term -> add(gas, term, sign, ResidueEnergies.Column.INTERNAL, first, row));
        add(gas, Term.VAN_DER_WAALS, sign, ResidueEnergies.Column.VAN_DER_WAALS, first, row);
        add(
                gas,
                Term.COULOMB,
                sign / solvent.soluteMedium().dielectric(),
                ResidueEnergies.Column.ELECTROSTATIC,
                first,
                row);
        add(
                gas,
                Term.VAN_DER_WAALS_14,
                sign,
                internal ? ResidueEnergies.Column.INTERNAL : ResidueEnergies.Column.VAN_DER_WAALS,
                first,
                row);
        add(
                gas,
                Term.COULOMB_14,
                sign / solvent.soluteMedium().dielectric14(),
                internal ? ResidueEnergies.Column.INTERNAL : ResidueEnergies.Column.ELECTROSTATIC,
                first,
                row);
        solvent.terms()
                .forEach(term -> add(
                        solvation,
                        term,
                        sign,
                        term.isNonPolar() ? ResidueEnergies.Column.NON_POLAR : ResidueEnergies.Column.POLAR,
                        first,
                        row));
    }

    /** Pairs have no internal energy. */
    private void add(Shares shares, Term term, double factor, ResidueEnergies.Column column, int first, double[] row) {
        int pairs = settings.paired.length;
        for (int line = 0; line < 2 * settings.residues.length; line += settings.hasParts ? 1 : 2) {
            int own = column == ResidueEnergies.Column.INTERNAL
                    ? -1
                    : Arrays.binarySearch(settings.paired, settings.residues[line / 2]);
            double sum = shares.get(term, line, Shares.REST);
            for (int other = 0; other < pairs; other++) {
                double value = shares.get(term, line, other);
                sum += value;
                if (own >= 0) {
                    put(
                            row,
                            first + COLUMNS * (settings.residues.length + own * pairs + other) + column.ordinal(),
                            line % 2,
                            factor * value);
                }
            }
            put(row, first + COLUMNS * (line / 2) + column.ordinal(), line % 2, factor * sum);
        }
    }

    private void put(double[] row, int whole, int backbone, double value) {
        row[whole] += value;
        if (settings.hasParts) {
            row[whole + COLUMNS * cells * (1 + backbone)] += value;
        }
    }

    /** An entry's columns and their total. */
    void load(double[] row, int entry, double[] values) {
        values[COLUMNS] = 0;
        for (int column = 0; column < COLUMNS; column++) {
            values[column] = row[start + COLUMNS * entry + column];
            values[COLUMNS] += values[column];
        }
    }
}
