package org.cutset.pedigree.internal.ids;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutset.internal.table.Cells;
import org.cutset.internal.table.Rows;
import org.cutset.pedigree.internal.columns.Columns;
import org.cutset.pedigree.internal.columns.HeaderRoles;
import org.cutset.pedigree.internal.columns.HeaderWords;
import org.cutset.pedigree.internal.columns.Role;

/** Finds the column of IDs in a table beside the pedigree: the one whose values the pedigree knows. */
public final class IdColumnSearch {
    private static final int MOST_COLUMNS = 64;
    private static final int SAMPLED_ROWS = 1000;

    /**
     * What a sample of the rows shows of a column.
     *
     * @param known the share of its cells that are IDs of the pedigree
     */
    private record Sample(int column, List<String> cells, double known, long distinct, boolean countsRows) {}

    private final Columns table;
    private final Individuals individuals;

    private IdColumnSearch(Columns table, Individuals individuals) {
        this.table = table;
        this.individuals = individuals;
    }

    /** Assigns the ID and the family. The columns that hold the data cannot be either. */
    public static void assign(Columns table, Individuals individuals, IntPredicate holdsData) {
        HeaderRoles.assignFamily(table, holdsData);
        if (table.isChosen(Role.ID) && !table.has(Role.ID)) {
            throw table.fault("the table needs a column of IDs, but --columns says that it has none");
        }
        if (!table.isChosen(Role.ID) && table.rows().columns() > 0) {
            table.take(Role.ID, new IdColumnSearch(table, individuals).find(holdsData));
        }
    }

    private int find(IntPredicate holdsData) {
        int headed = HeaderRoles.usualId(table, holdsData);
        List<Sample> known = table.free()
                .limit(MOST_COLUMNS)
                .filter(column -> column != headed
                        && !holdsData.test(column)
                        && !HeaderWords.mentionsParents(table.header(column)))
                .mapToObj(this::sample)
                .filter(sample -> sample.known() >= 0.5)
                .toList();
        if (headed >= 0) {
            return besideHeader(sample(headed), known);
        }
        // Among numbered animals, the number of a herd or a parity is someone's ID too, but it has few values.
        long most = known.stream().mapToLong(Sample::distinct).max().orElse(0);
        List<Sample> rivals = new ArrayList<>(
                known.stream().filter(sample -> 2 * sample.distinct() >= most).toList());
        if (rivals.size() > 1
                && !table.rows().header().isEmpty()
                && rivals.get(0).countsRows()) {
            Sample counter = rivals.remove(0);
            if (!table.header(counter.column()).isEmpty()) {
                refuseIfAnyDiffers(counter, rivals.stream());
                return counter.column();
            }
        }
        return rivals.isEmpty()
                ? table.free().filter(holdsData.negate()).findFirst().orElse(0)
                : rivals.get(0).column();
    }

    private int besideHeader(Sample headed, List<Sample> known) {
        if (headed.known() < 0.5) {
            return known.stream()
                    .filter(other -> other.known() >= 0.9 && 2 * other.distinct() >= headed.distinct())
                    .filter(other -> namesIds(other) || !other.cells().stream().allMatch(Cells::isNumber))
                    .findFirst()
                    .orElse(headed)
                    .column();
        }
        boolean isLoose = HeaderWords.isLoose(table.header(headed.column()));
        refuseIfAnyDiffers(
                headed,
                known.stream()
                        .filter(other -> (headed.countsRows() && namesIds(other))
                                || (isLoose
                                        && other.column() == 0
                                        && !table.header(0).isEmpty()
                                        && !HeaderWords.isKnown(table.header(0)))));
        return headed.column();
    }

    private boolean namesIds(Sample sample) {
        return HeaderWords.names(table.header(sample.column()), Role.ID);
    }

    private void refuseIfAnyDiffers(Sample first, Stream<Sample> others) {
        others.filter(other -> other.known() >= first.known()
                        && 2 * other.distinct() >= first.distinct()
                        && !other.cells().equals(first.cells()))
                .findFirst()
                .ifPresent(other -> {
                    throw table.fault("either " + table.describe(first.column()) + " or "
                            + table.describe(other.column()) + " could hold the IDs; say which with --columns id="
                            + table.choice(first.column()) + " or --columns id=" + table.choice(other.column()));
                });
    }

    private Sample sample(int column) {
        Rows rows = table.rows();
        int step = 1 + rows.size() / SAMPLED_ROWS;
        List<String> cells = IntStream.iterate(0, row -> row < rows.size(), row -> row + step)
                .mapToObj(row -> rows.cell(row, column))
                .toList();
        return new Sample(
                column,
                cells,
                (double) cells.stream().filter(individuals::knows).count() / Math.max(1, cells.size()),
                cells.stream().distinct().count(),
                cells.size() > 1
                        && Stream.of(0, 1)
                                .anyMatch(first -> IntStream.range(0, cells.size())
                                        .allMatch(i -> cells.get(i).equals(Integer.toString(first + i * step)))));
    }
}
