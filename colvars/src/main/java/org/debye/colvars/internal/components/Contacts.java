package org.debye.colvars.internal.components;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.debye.colvars.internal.atoms.Group;
import org.debye.colvars.internal.atoms.Vec;
import org.debye.core.Precision;
import org.debye.core.internal.simd.Lanes;
import org.jspecify.annotations.Nullable;

/** A smooth count of the close pairs between two groups, or within one. */
final class Contacts extends Component {
    private static final long PAIRS_WORTH_VECTORS = 500;

    private final Group rows;
    private final Group columns;
    private final boolean toCentre;
    private final ContactFunction function;
    private final @Nullable VectorContacts vectors;

    // The gradients of the count, which cost little once the pairs are at hand.
    private final double[] byRows;
    private final double[] byColumns;

    /** The same group twice stands for the pairs within it. */
    Contacts(Group rows, Group columns, boolean toCentre, ContactFunction function, Precision precision) {
        this.rows = uses(rows);
        this.columns = columns.equals(rows) ? rows : uses(columns);
        this.toCentre = toCentre;
        this.function = function;
        byRows = new double[rows.positions.length];
        byColumns = new double[toCentre ? 3 : columns.positions.length];
        vectors = precision == Precision.SINGLE
                        && byColumns.length >= 3 * Lanes.MOST
                        && (long) rows.size() * columns.size() >= PAIRS_WORTH_VECTORS
                        && VectorContacts.canDo(function)
                ? new VectorContacts(function, columns.size(), columns.equals(rows))
                : null;
    }

    static Contacts between(Definition given) {
        Group first = given.group("group1");
        Group second = given.group("group2");
        given.requireDisjoint(first, second);
        boolean toCentre = given.block().isOn("group2CenterOnly", false);
        // Vectors run along the columns, so those are the larger group.
        boolean swapped = !toCentre && first.size() > second.size();
        return new Contacts(
                swapped ? second : first,
                swapped ? first : second,
                toCentre,
                ContactFunction.read(given, 4, 12),
                given.sources().precision);
    }

    static Contacts within(Definition given) {
        Group group = given.group("group1");
        return new Contacts(group, group, false, ContactFunction.read(given, 4, 12), given.sources().precision);
    }

    static Contacts hydrogenBond(Definition given) {
        List<Group> ends = Stream.of("acceptor", "donor")
                .map(given.block()::need)
                .map(entry -> given.reader().single(given.sources().atom(entry, entry.real())))
                .toList();
        return new Contacts(ends.get(0), ends.get(1), false, ContactFunction.read(given, 3.3, 8), Precision.DOUBLE);
    }

    @Override
    void compute() {
        double[] edges = cell == null ? new double[3] : cell.rightEdges();
        value[0] = vectors != null && edges.length > 0
                ? vectors.count(rows.positions, columns.positions, edges, byRows, byColumns)
                : countPlainly();
    }

    private double countPlainly() {
        Arrays.fill(byRows, 0);
        Arrays.fill(byColumns, 0);
        Vec centre = toCentre ? columns.centre() : Vec.ZERO;
        double[] slope = new double[1];
        double count = 0;
        for (int i = 0; i < rows.size(); i++) {
            for (int j = columns.equals(rows) ? i + 1 : 0; j < byColumns.length / 3; j++) {
                Vec span = function.scaled(between(rows.at(i), toCentre ? centre : columns.at(j)));
                count += function.at(span.dot(span), slope);
                Vec pull = function.scaled(span).times(2 * slope[0]);
                pull.addTo(byColumns, j);
                pull.times(-1).addTo(byRows, i);
            }
        }
        return count;
    }

    @Override
    void differentiate() {
        for (int k = 0; k < byRows.length; k++) {
            rows.gradient[k] += slopes[0] * byRows[k];
        }
        if (toCentre) {
            columns.pullCentre(Vec.at(byColumns, 0).times(slopes[0]));
        } else {
            for (int k = 0; k < byColumns.length; k++) {
                columns.gradient[k] += slopes[0] * byColumns[k];
            }
        }
    }
}
