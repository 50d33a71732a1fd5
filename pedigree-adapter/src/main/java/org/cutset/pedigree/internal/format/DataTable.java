package org.cutset.pedigree.internal.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutset.InvalidInputException;
import org.cutset.format.ReadOptions;
import org.cutset.internal.table.Cells;
import org.cutset.internal.table.Rows;
import org.cutset.internal.text.Source;
import org.cutset.internal.text.Spelling;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.internal.columns.HeaderWords;
import org.cutset.pedigree.internal.columns.Role;

/** A table whose rows belong to individuals of a pedigree, and whose other columns the caller names. */
public record DataTable(Rows rows, Source source, ReadOptions options) {
    /** Finding the nearest ID reads the whole pedigree, so only so many strangers are named. */
    private static final int MOST_NAMED = 10;

    /** Headers of IDs that may as well be those of a count or of a laboratory's number. */
    private static final Set<String> LOOSE_HEADERS =
            Set.of("sample", "sampleid", "progeny", "offspring", "child", "name", "label");

    /** The column with this header, in any case, or -1. */
    public int find(String header) {
        boolean exact = rows.header().contains(header);
        int[] found = IntStream.range(0, rows.header().size())
                .filter(c -> exact
                        ? rows.header().get(c).equals(header)
                        : rows.header().get(c).equalsIgnoreCase(header))
                .toArray();
        if (found.length > 1) {
            throw new InvalidInputException(rows.source() + ": two columns are named '" + header + "'");
        }
        return found.length == 0 ? -1 : found[0];
    }

    /** As {@link #find}, for a column that must be there. */
    public int column(String header) {
        int column = find(header);
        if (column < 0) {
            throw new InvalidInputException(
                    rows.source() + ": there is no column '" + header + "'" + Spelling.suggest(header, rows.header()));
        }
        return column;
    }

    /** The column of IDs: the one that the user chose, one with a usual header, or else the first. */
    public int idColumn() {
        int column = columnOf(Role.ID);
        if (column < 0 && !rows.header().isEmpty()) {
            source.guess("the first column taken as id");
        } else if (column > 0 && !Cells.fold(rows.header().get(column)).equals("id")) {
            source.guess("'" + rows.header().get(column) + "' taken as id");
        }
        return Math.max(0, column);
    }

    /** The column that names a family, or -1. */
    private int familyColumn() {
        return columnOf(Role.FAMILY) >= 0 ? columnOf(Role.FAMILY) : find("fid");
    }

    /** The position of each row's individual. Strangers are refused together. */
    public int[] individuals(Pedigree pedigree) {
        int id = idColumn();
        int family = familyColumn();
        if (id > 0 && family != 0 && isLoose(rows.header().get(id)) && firstColumnHoldsIds(pedigree)) {
            throw new InvalidInputException(
                    rows.source() + ": either '" + rows.header().get(0) + "' or '"
                            + rows.header().get(id) + "' could hold the IDs; give the right column the header 'id'");
        }
        return positions(
                pedigree,
                rows.size(),
                row -> nameIn(pedigree, rows.cell(row, family), rows.cell(row, id)),
                rows::place);
    }

    /** An individual's name in a pedigree, which has its family in it only if IDs repeat across families. */
    public static String nameIn(Pedigree pedigree, String family, String id) {
        return !family.isEmpty() && pedigree.contains(family + ":" + id) ? family + ":" + id : id;
    }

    private boolean isLoose(String header) {
        return LOOSE_HEADERS.contains(Cells.fold(header))
                && !Cells.fold(header).equals(Cells.fold(options.columns().getOrDefault("id", "")));
    }

    private boolean firstColumnHoldsIds(Pedigree pedigree) {
        String header = rows.header().get(0);
        return !header.isEmpty()
                && !HeaderWords.isKnown(header)
                && IntStream.range(0, rows.size()).allMatch(row -> pedigree.contains(rows.cell(row, 0)));
    }

    /** The positions of some IDs, or an error that names the places of those that the pedigree lacks. */
    public static int[] positions(Pedigree pedigree, int count, IntFunction<String> ids, IntFunction<String> places) {
        int[] positions = new int[count];
        List<String> faults = new ArrayList<>();
        int strangers = 0;
        for (int i = 0; i < count; i++) {
            String id = ids.apply(i);
            if (pedigree.contains(id)) {
                positions[i] = pedigree.indexOf(id);
            } else if (strangers++ < MOST_NAMED) {
                faults.add(places.apply(i) + ": '" + id + "' is not in the pedigree"
                        + Spelling.suggest(id, pedigree.ids()));
            }
        }
        if (strangers > 0) {
            throw new InvalidInputException(String.join("\n", faults)
                    + (strangers > MOST_NAMED ? "\nand " + (strangers - MOST_NAMED) + " more" : ""));
        }
        return positions;
    }

    /** Whether a header is one of those of a pedigree's own columns. */
    public static boolean isPedigreeHeader(String header) {
        return HeaderWords.isKnown(header);
    }

    /** The column of IDs in a header, or -1. */
    public static int idColumn(List<String> header, ReadOptions options) {
        return columnOf(Role.ID, header, options);
    }

    /** The column of families in a header, or -1. */
    public static int familyColumn(List<String> header, ReadOptions options) {
        int column = columnOf(Role.FAMILY, header, options);
        return column >= 0 ? column : header.stream().map(Cells::fold).toList().indexOf("fid");
    }

    private int columnOf(Role role) {
        return columnOf(role, rows.header(), options);
    }

    private static int columnOf(Role role, List<String> headers, ReadOptions options) {
        List<String> folded = headers.stream().map(Cells::fold).toList();
        return Stream.concat(
                        Stream.ofNullable(options.columns().get(role.label())).filter(header -> !header.isEmpty()),
                        role.headers().stream())
                .mapToInt(header -> folded.indexOf(Cells.fold(header)))
                .filter(column -> column >= 0)
                .findFirst()
                .orElse(-1);
    }
}
