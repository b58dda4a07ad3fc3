package org.debye.formats.internal.io;

import java.util.Arrays;
import java.util.List;
import org.debye.core.internal.text.Numbers;
import org.debye.core.internal.text.Words;

/** The numbers on one line of a Fortran-formatted file. Reusable. */
public final class NumberFields {
    private double[] values = new double[16];
    private int count;
    private boolean aligned;
    private String fault = "";

    /**
     * Cuts by columns, since neighbouring fields may touch. A line that is not in columns of this width, as after
     * editing by hand, is cut at blanks instead. False if some field is not a number.
     */
    public boolean read(String line, int width) {
        String text = line.stripTrailing();
        aligned = text.length() % width == 0 && text.indexOf('\t') < 0 && readColumns(text, width);
        if (aligned) {
            return true;
        }
        count = 0;
        for (String word :
                text.isEmpty() ? List.<String>of() : List.of(text.strip().split("\\s+|(?<=\\d)(?=-)", -1))) {
            double value = Numbers.parse(word);
            if (Double.isNaN(value)) {
                fault = word;
                return false;
            }
            add(value);
        }
        return true;
    }

    private boolean readColumns(String text, int width) {
        count = 0;
        for (int from = 0; from < text.length(); from += width) {
            double value = Numbers.parse(text, from, from + width);
            if (Double.isNaN(value) || text.charAt(from + width - 1) == ' ') {
                return false;
            }
            add(value);
        }
        return true;
    }

    /** Reads columns in which a blown-up simulation wrote NaN or stars, as NaN. False if there is anything else. */
    public boolean readWithOverflows(String line, int width) {
        String text = line.stripTrailing();
        count = 0;
        aligned = text.length() % width == 0;
        for (int from = 0; aligned && from < text.length(); from += width) {
            String field = text.substring(from, from + width).strip();
            double value = Numbers.parse(field);
            if (Double.isNaN(value) && !field.matches("(?i)\\*+|[-+]?(nan|inf|infinity)")) {
                return false;
            }
            add(value);
        }
        return aligned;
    }

    /** So many numbers that each end where their column does; none if the line is not like that. */
    public static double[] columns(String line, int from, int width, int count) {
        double[] values = new double[count];
        for (int k = 0, end = from + width; k < count; k++, end += width) {
            values[k] = width < 1 || end > line.length() || line.charAt(end - 1) == ' '
                    ? Double.NaN
                    : Numbers.parse(line, end - width, end);
            if (Double.isNaN(values[k])
                    || (k == count - 1 && end < line.length() && Character.isDigit(line.charAt(end)))) {
                return new double[0];
            }
        }
        return values;
    }

    private void add(double value) {
        if (count == values.length) {
            values = Arrays.copyOf(values, 2 * count);
        }
        values[count++] = value;
    }

    public int count() {
        return count;
    }

    public double get(int index) {
        return values[index];
    }

    /** Whether the line was in whole columns. */
    public boolean aligned() {
        return aligned;
    }

    /** What was wrong with the line that {@link #read} refused. */
    public String fault() {
        return fault.contains("***")
                ? "a number was too large for its columns (" + Words.quote(fault) + ")"
                : "expected a number, found " + Words.quote(fault);
    }
}
