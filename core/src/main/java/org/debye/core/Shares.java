package org.debye.core;

import java.util.Arrays;
import org.debye.core.internal.Internal;

/**
 * Where potentials leave each atom's share of their energy, kcal/mol. Shares are summed in a table for each term: the row is that of the atom that gets the share, and the column that of the atom it comes from. For one thread.
 */
@Internal
public final class Shares {
    /** As a row, an atom whose share is not wanted. As a column, or as the atom that a share comes from, all the rest. */
    public static final int REST = -1;

    private final int[] rows;
    private final int[] columns;
    private final int rowCount;
    private final int columnCount;

    /** By term; empty until it is used. The rest comes first along both axes. */
    private final double[][] tables;

    /** Each atom's row and column, from 0, or {@link #REST}. */
    public Shares(int[] rows, int[] columns) {
        this(
                rows.clone(),
                columns.clone(),
                Arrays.stream(rows).max().orElse(REST) + 1,
                Arrays.stream(columns).max().orElse(REST) + 1,
                new double[Term.values().length][0]);
    }

    private Shares(int[] rows, int[] columns, int rowCount, int columnCount, double[][] tables) {
        this.rows = rows;
        this.columns = columns;
        this.rowCount = rowCount;
        this.columnCount = columnCount;
        this.tables = tables;
    }

    /** The same tables, for a topology that has only these atoms. */
    public Shares select(int[] atoms) {
        return new Shares(
                Arrays.stream(atoms).map(this::row).toArray(),
                Arrays.stream(atoms).map(this::column).toArray(),
                rowCount,
                columnCount,
                tables);
    }

    public int row(int atom) {
        return rows[atom];
    }

    public int column(int atom) {
        return atom == REST ? REST : columns[atom];
    }

    /** Without the rest. */
    public int columnCount() {
        return columnCount;
    }

    public void add(Term term, int atom, int from, double energy) {
        table(term)[index(rows[atom], column(from))] += energy;
    }

    /** Each atom gets half. */
    public void addPair(Term term, int atom, int other, double energy) {
        add(term, atom, other, energy / 2);
        add(term, other, atom, energy / 2);
    }

    /** Adds tables of the same shape. */
    public void addAll(Shares other) {
        for (Term term : Term.values()) {
            double[] added = other.tables[term.ordinal()];
            double[] sums = added.length == 0 ? added : table(term);
            for (int k = 0; k < added.length; k++) {
                sums[k] += added[k];
            }
        }
    }

    public double get(Term term, int row, int column) {
        double[] table = tables[term.ordinal()];
        return table.length == 0 || row >= rowCount ? 0 : table[index(row, column)];
    }

    public void clear() {
        for (double[] table : tables) {
            Arrays.fill(table, 0);
        }
    }

    private int index(int row, int column) {
        return (row + 1) * (columnCount + 1) + column + 1;
    }

    private double[] table(Term term) {
        if (tables[term.ordinal()].length == 0) {
            tables[term.ordinal()] = new double[Math.multiplyExact(rowCount + 1, columnCount + 1)];
        }
        return tables[term.ordinal()];
    }
}
