package org.cutset.pedigree.internal.columns;

import java.util.BitSet;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cutset.InvalidInputException;
import org.cutset.Remedy;
import org.cutset.Setting;
import org.cutset.spi.table.Cells;
import org.cutset.spi.table.Expected;
import org.cutset.spi.table.Rows;
import org.cutset.spi.text.Source;
import org.cutset.spi.text.Spelling;

/** A table, and which of its columns plays which part. */
public final class Columns {
    private final Rows rows;
    private final Source source;
    private final Map<Role, Integer> columnOf = new EnumMap<>(Role.class);
    /** The parts for which the user named a column, or said that there is none. */
    private final Set<Role> chosen = EnumSet.noneOf(Role.class);

    /** The columns that hold measurements. */
    private final BitSet measured = new BitSet();

    /** The columns that another file names, as Merlin's .dat does its traits. */
    private Map<String, Integer> traits = Map.of();

    private boolean linkage;
    private int firstAllele = -1;

    /**
     * Starts with the user's own choices.
     *
     * @param choices for each part, a header or a number from 1; empty if no column plays it
     */
    public Columns(Rows rows, Source source, Map<String, String> choices) {
        this.rows = rows;
        this.source = source;
        new TreeMap<>(choices).forEach((label, column) -> choose(Role.named(label), column));
    }

    /** What the header of a table looks like that has at least this many of our columns. */
    public static Expected expected(Map<String, String> choices, int least) {
        Set<String> named = choices.values().stream()
                .filter(header -> !header.isEmpty() && !isNumber(header))
                .map(Cells::fold)
                .collect(Collectors.toSet());
        return Expected.headers(
                header -> HeaderWords.isKnown(header)
                        || named.contains(Cells.fold(header))
                        || HeaderWords.namesParents(header),
                least);
    }

    /** Whether a user's name for a column may be its number. */
    public static boolean isNumber(String choice) {
        return choice.matches("[0-9]{1,7}");
    }

    /** Whether a choice that was made for all files is meant for this table beside the pedigree. */
    public static boolean appliesBeside(Rows rows, Role role, String choice) {
        return choice.isEmpty()
                ? role != Role.ID
                : !isNumber(choice) && rows.header().stream().map(Cells::fold).anyMatch(Cells.fold(choice)::equals);
    }

    public Rows rows() {
        return rows;
    }

    public Source source() {
        return source;
    }

    public boolean has(Role role) {
        return columnOf.containsKey(role);
    }

    /** The column of a part, from 0; -1 if none plays it. */
    public int column(Role role) {
        return columnOf.getOrDefault(role, -1);
    }

    public boolean isChosen(Role role) {
        return chosen.contains(role);
    }

    public String cell(int row, Role role) {
        String cell = rows.cell(row, column(role));
        return role == Role.GENOTYPE && firstAllele >= 0 ? cell + "/" + rows.cell(row, firstAllele + 1) : cell;
    }

    public boolean isDate(int row, Role role) {
        return rows.isDate(row, column(role));
    }

    /** The different values in a column. */
    public Set<String> values(Role role) {
        Set<String> values = new LinkedHashSet<>();
        for (int row = 0; has(role) && row < rows.size(); row++) {
            values.add(cell(row, role));
        }
        return values;
    }

    /** Whether the codes are PLINK's and LINKAGE's by the file's layout, and need no guessing. */
    public boolean isLinkage() {
        return linkage;
    }

    public void useLinkageCodes() {
        linkage = true;
    }

    /** Gives a part to a column, or to none if that is -1, unless the user has settled it. */
    public void assign(Role role, int column) {
        if (isChosen(role)) {
            return;
        }
        firstAllele = role == Role.GENOTYPE ? -1 : firstAllele;
        if (column >= 0) {
            columnOf.put(role, column);
        } else {
            columnOf.remove(role);
        }
    }

    /** As {@link #assign}, and says so unless the header is the part's own name. */
    public void take(Role role, int column) {
        assign(role, column);
        if (column >= 0 && !isChosen(role) && !Cells.fold(header(column)).equals(role.label())) {
            source.guess(
                    describe(column) + " taken as " + role.label(),
                    Remedy.of(Setting.COLUMNS.to(role.label() + "=COLUMN")));
        }
    }

    /** Takes the genotype from this column and the next. */
    public void assignAlleles(int column) {
        assign(Role.GENOTYPE, column);
        firstAllele = isChosen(Role.GENOTYPE) ? -1 : column;
    }

    /** Takes a LINKAGE file's only marker as the locus, if one is wanted, and says what became of its markers. */
    public void assignMarkers(int markers, boolean hasLocus, Runnable assignFirst) {
        if (markers == 1 && hasLocus && !isChosen(Role.GENOTYPE)) {
            source.guess("the marker taken as the locus", Remedy.of(Setting.COLUMNS.to("genotype=")));
            assignFirst.run();
        } else if (markers > 0) {
            source.guess(markers + (markers == 1 ? " marker" : " markers") + " not used");
        }
    }

    /** Takes the column with a measurement's name, even if that is a usual one for phenotypes; -1 if there is none. */
    public int takeMeasurement(String name) {
        if (has(Role.PHENOTYPE) && header(column(Role.PHENOTYPE)).equalsIgnoreCase(name)) {
            assign(Role.PHENOTYPE, -1);
        }
        int[] exact = free().filter(column -> header(column).equals(name)).toArray();
        int column = exact.length == 1 ? exact[0] : Cells.fold(name).isEmpty() ? -1 : find(Cells.fold(name));
        column = traits.getOrDefault(Cells.lower(name), column);
        if (column >= 0) {
            measured.set(column);
        }
        return column;
    }

    /** Names some columns of a table that has no header, in lower case. */
    public void nameTraits(Map<String, Integer> columns) {
        traits = columns;
    }

    public boolean hasMeasurements() {
        return !measured.isEmpty();
    }

    /** Lets no column play a part, whatever the user said. */
    public void decline(Role role) {
        chosen.remove(role);
        assign(role, -1);
        chosen.add(role);
    }

    /** A column's header; empty if it has none. */
    public String header(int column) {
        return column < rows.header().size() ? rows.header().get(column) : "";
    }

    /** How messages refer to a column. */
    public String describe(int column) {
        return header(column).isEmpty() ? "column " + (column + 1) : "'" + header(column) + "'";
    }

    /** How a user would name a column in an option. */
    public String choice(int column) {
        return column < 0
                ? ""
                : header(column).matches("[\\p{L}_][\\p{L}\\p{N}_.]*")
                                && Collections.frequency(rows.header(), header(column)) == 1
                        ? header(column)
                        : Integer.toString(column + 1);
    }

    /** The columns that play no part. */
    public IntStream free() {
        return IntStream.range(0, rows.columns()).filter(this::isFree);
    }

    public boolean isFree(int column) {
        return !columnOf.containsValue(column)
                && !measured.get(column)
                && !(firstAllele >= 0 && column == firstAllele + 1);
    }

    /** How messages refer to the columns that hold something and play no part. */
    public List<String> unused() {
        return free().filter(column ->
                        rows.header().isEmpty() ? !linkage : !header(column).isEmpty())
                .mapToObj(column -> rows.header().isEmpty() ? Integer.toString(column + 1) : header(column))
                .toList();
    }

    /** Says which columns play no part, once all have been assigned. */
    public void noteUnused() {
        if (!unused().isEmpty()) {
            source.guess(
                    "columns not used in the model: " + Spelling.list(unused()),
                    Remedy.of(Setting.COLUMNS.to("PART=COLUMN")));
        }
    }

    /** The free column with a header that folds to this, or -1. */
    int find(String folded) {
        int[] found = free().filter(column -> Cells.fold(header(column)).equals(folded))
                .toArray();
        if (found.length > 1) {
            throw fault("two columns are named '" + header(found[0]) + "'")
                    .withRemedy(Remedy.of("name one by its number with %s", Setting.COLUMNS.any()));
        }
        return found.length == 0 ? -1 : found[0];
    }

    /** Gives a part to the column that the user named, or to none. */
    public void choose(Role role, String choice) {
        int column = rows.header().indexOf(choice);
        if (column < 0 && isNumber(choice)) {
            column = Integer.parseInt(choice) - 1;
            if (column < 0 || column >= rows.columns()) {
                throw fault("there is no column " + choice + "; the columns are numbered from 1 to " + rows.columns());
            }
        } else if (column < 0 && !choice.isEmpty()) {
            column = find(Cells.fold(choice));
            if (column < 0) {
                throw fault("there is no column '" + choice + "'"
                        + (rows.header().isEmpty()
                                ? ", and no header; name the column by its number, from 1"
                                : Spelling.suggest(choice, rows.header())));
            }
        }
        assign(role, choice.isEmpty() ? -1 : column);
        chosen.add(role);
    }

    public InvalidInputException fault(String cause) {
        return new InvalidInputException(rows.source() + ": " + cause);
    }
}
