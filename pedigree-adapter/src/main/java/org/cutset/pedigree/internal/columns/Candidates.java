package org.cutset.pedigree.internal.columns;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutset.spi.table.Cells;
import org.cutset.spi.table.Rows;

/**
 * The columns that are worth trying for the ID and the parents, so that a wide table does not cost the cube of its
 * width.
 */
final class Candidates {
    /** Past this many columns, or this many cells, only a header makes a column a candidate. */
    private static final int MOST_COLUMNS = 256;

    private static final int MOST_CELLS = 20_000_000;
    private static final int MOST_IDS = 4;
    private static final int MOST_PARENTS = 5;

    private final Columns table;
    private final CellKeys keys;
    private final Map<Role, List<Integer>> named = new EnumMap<>(Role.class);
    /** The free columns that no header gives to a parent, and that could hold IDs. */
    private final List<Integer> open;

    Candidates(Columns table, CellKeys keys, List<StatedColumns> layouts) {
        this.table = table;
        this.keys = keys;
        for (Role role : Trio.ROLES) {
            IntStream usual = layouts.stream()
                    .filter(StatedColumns::isFromHeader)
                    .mapToInt(layout -> layout.trio().column(role));
            named.put(
                    role,
                    table.isChosen(role)
                            ? List.of(table.column(role))
                            : IntStream.concat(
                                            usual,
                                            table.free()
                                                    .filter(column -> HeaderWords.names(table.header(column), role)))
                                    .filter(column -> column >= 0)
                                    .distinct()
                                    .limit(MOST_PARENTS)
                                    .boxed()
                                    .toList());
        }
        open = table.free()
                .limit(Math.min(
                        MOST_COLUMNS, Math.max(8, MOST_CELLS / table.rows().size())))
                .filter(column -> !named(Role.SIRE).contains(column)
                        && !named(Role.DAM).contains(column)
                        && !holdsFractions(column))
                .boxed()
                .toList();
        keys.prepare(Stream.concat(open.stream(), named.values().stream().flatMap(List::stream))
                .mapToInt(Integer::intValue));
    }

    /** The columns that the user or the header gives to a part. */
    List<Integer> named(Role role) {
        return named.getOrDefault(role, List.of());
    }

    private boolean holdsFractions(int column) {
        Rows rows = table.rows();
        int sampled = Math.min(rows.size(), 100);
        return 2
                        * IntStream.range(0, sampled)
                                .mapToDouble(row -> Cells.number(rows.cell(row, column)))
                                .filter(value -> Math.abs(value % 1) > 0)
                                .count()
                > sampled;
    }

    /**
     * The named columns, and of the others whose values stand in another column, those with the most different values.
     */
    List<Integer> ids() {
        if (table.isChosen(Role.ID)) {
            return named(Role.ID);
        }
        List<Integer> parents = Stream.of(open, named(Role.SIRE), named(Role.DAM))
                .flatMap(List::stream)
                .toList();
        // A header such as "Pedigree" may stand over the IDs, and not over a family.
        int family = named(Role.ID).isEmpty() && !table.isChosen(Role.FAMILY) ? table.column(Role.FAMILY) : -1;
        Map<Integer, Integer> distinct = new TreeMap<>();
        BitSet counts = new BitSet();
        Stream.concat(open.stream(), Stream.of(family).filter(column -> column >= 0))
                .forEach(column -> {
                    IdCandidate ids = keys.asIds(column, -1);
                    if (open.size() == 1
                            || parents.stream()
                                    .anyMatch(other -> !other.equals(column) && ids.seemsToList(keys.of(other)))) {
                        distinct.put(column, ids.distinct());
                        counts.set(column, ids.countsRows());
                    }
                });
        // A column of parents is listed by the IDs too, but has far fewer values. An animal may have many rows, so
        // their count is no measure.
        int most = distinct.keySet().stream()
                .filter(column -> !counts.get(column))
                .mapToInt(column -> distinct.getOrDefault(column, 0))
                .max()
                .orElse(0);
        distinct.values().removeIf(count -> 2 * count < most);
        return Stream.concat(named(Role.ID).stream(), best(distinct, MOST_IDS))
                .distinct()
                .toList();
    }

    /** The columns that name the most of these IDs, each taken alone. */
    List<Integer> linkedTo(int id, IdCandidate ids) {
        List<Integer> linked = open.stream()
                .filter(column -> column != id && ids.seemsToList(keys.of(column)))
                .toList();
        if (linked.size() <= 2) {
            return linked;
        }
        IdCandidate.Parents none = ids.lookUp(keys.of(-1));
        Map<Integer, Double> scores = new TreeMap<>();
        linked.forEach(column ->
                scores.put(column, new TrialPedigree(ids, ids.lookUp(keys.of(column)), none).score(false)));
        return best(scores, MOST_PARENTS).toList();
    }

    /**
     * The columns to try for a parent. Beside one that the header names, another is tried only if it gives the same
     * animals' numbers, since a column of pens or of mates may also hold IDs. -1 stands for a parent whose column
     * cannot be told.
     */
    List<Integer> parents(Role role, List<Integer> linked) {
        if (table.isChosen(role)) {
            return named(role);
        }
        if (named(role).isEmpty()) {
            // In a table of just three columns, a parent's column may be the one that is left, though no parent has a
            // row.
            boolean hasNoOthers = table.free().count()
                            + Trio.ROLES.stream().filter(table::has).count()
                    == Trio.ROLES.size();
            boolean namesNoParent =
                    named(Role.SIRE).isEmpty() && named(Role.DAM).isEmpty();
            Stream<Integer> spare = open.stream()
                    .filter(column ->
                            hasNoOthers && (namesNoParent || HeaderWords.suggests(table.header(column), role)));
            return Stream.of(linked.stream(), spare, Stream.of(-1).filter(_none -> !(hasNoOthers && namesNoParent)))
                    .flatMap(columns -> columns)
                    .filter(column -> column < 0 || !HeaderWords.rulesOutParents(table.header(column)))
                    .distinct()
                    .toList();
        }
        Stream<Integer> alike = linked.stream()
                .filter(column ->
                        named(role).contains(column - 1) && isHeadedAsNumber(column) && renames(column, column - 1));
        boolean anyIsFilled = named(role).stream().anyMatch(this::isFilled);
        return Stream.concat(named(role).stream().filter(column -> !anyIsFilled || isFilled(column)), alike)
                .toList();
    }

    /** A header such as {@code Reg No}, or none at all where a parent's header was merged over two columns. */
    private boolean isHeadedAsNumber(int column) {
        String header = table.header(column).replaceFirst("[._0-9]+$", "");
        return header.isEmpty() || HeaderWords.names(header, Role.ID);
    }

    private boolean isFilled(int column) {
        return Arrays.stream(keys.of(column)).anyMatch(key -> key != 0);
    }

    /** Whether two columns are filled in nearly the same rows, and pair their values nearly one to one. */
    private boolean renames(int column, int original) {
        long[] these = keys.of(column);
        long[] those = keys.of(original);
        KeyIndex firstRows = new KeyIndex(0);
        KeyIndex originals = new KeyIndex(0);
        int agreeing = 0;
        int filled = 0;
        for (int row = 0; row < these.length; row++) {
            filled += these[row] != 0 || those[row] != 0 ? 1 : 0;
            if (these[row] != 0 && those[row] != 0) {
                agreeing += those[firstRows.add(these[row], row)] == those[row] ? 1 : 0;
                originals.add(those[row], row);
            }
        }
        return agreeing >= 0.9 * filled && originals.size() >= 0.8 * firstRows.size() && firstRows.size() < agreeing;
    }

    private static <T extends Comparable<T>> Stream<Integer> best(Map<Integer, T> scores, int most) {
        return scores.entrySet().stream()
                .sorted(Map.Entry.<Integer, T>comparingByValue().reversed())
                .limit(most)
                .map(Map.Entry::getKey);
    }
}
