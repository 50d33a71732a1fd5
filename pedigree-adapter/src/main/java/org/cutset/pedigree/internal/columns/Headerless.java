package org.cutset.pedigree.internal.columns;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutset.InvalidInputException;
import org.cutset.internal.table.Rows;
import org.cutset.internal.text.Source;

/** Works out the columns of a pedigree without a header: three or four plain ones, or PLINK's and LINKAGE's. */
public final class Headerless {
    private static final List<Role> PLAIN = List.of(Role.ID, Role.SIRE, Role.DAM, Role.SEX);
    private static final List<Role> LINKAGE =
            List.of(Role.FAMILY, Role.ID, Role.SIRE, Role.DAM, Role.SEX, Role.PHENOTYPE);
    private static final Set<String> LINKAGE_SUFFIXES = Set.of("fam", "ped", "pre", "tfam", "linkage");
    private static final Set<String> LINKAGE_SEXES = Set.of("0", "1", "2", "-9", "NA", "m", "f", "M", "F");
    private static final String ADVICE =
            "; give it a header with id, sire and dam, or name its headers with --columns id=...,sire=...,dam=...";

    private Headerless() {}

    /**
     * Assigns the columns.
     *
     * @param hasLocus whether a spec describes a locus, which a file's only marker is then taken to be
     */
    public static Columns columns(Rows rows, Source source, boolean hasLocus) {
        Columns table = new Columns(rows, source::guess);
        int width = IntStream.range(0, rows.size()).map(rows::width).max().orElse(0);
        if (width >= 9 && hasOffspringPointers(rows)) {
            throw table.fault("this LINKAGE file has been through makeped; use the file from before that step");
        }
        boolean sexFifth = IntStream.range(0, rows.size()).allMatch(row -> LINKAGE_SEXES.contains(rows.cell(row, 4)));
        if (width >= 5 && (sexFifth || LINKAGE_SUFFIXES.contains(source.file().suffix()))) {
            return linkage(table, width, hasLocus);
        }
        if (width < 2 || width > PLAIN.size() || rows.cells(0) < 3 || startsWithHeader(rows)) {
            throw table.fault(
                    rows.size() == 0
                            ? "the file has no rows"
                            : "the columns of this table are not recognized" + ADVICE);
        }
        requireCells(rows, 3);
        table.inOrder(false, PLAIN.subList(0, Math.max(3, width)));
        if (!Codes.sexes(table).keySet().containsAll(table.values(Role.SEX))) {
            throw table.fault("the fourth column of this table is not sex" + ADVICE);
        }
        return table;
    }

    /** Whether the first row is three words that nothing else refers to, unlike the rest of the table. */
    private static boolean startsWithHeader(Rows rows) {
        List<String> first = List.of(rows.cell(0, 0), rows.cell(0, 1), rows.cell(0, 2));
        if (first.stream()
                .anyMatch(cell -> Codes.isUnknownParent(cell) || cell.chars().noneMatch(Character::isLetter))) {
            return false;
        }
        Set<String> listed = new HashSet<>();
        Set<String> parents = new HashSet<>();
        for (int row = 1; row < rows.size(); row++) {
            listed.add(rows.cell(row, 0));
            Stream.of(rows.cell(row, 1), rows.cell(row, 2))
                    .filter(cell -> !Codes.isUnknownParent(cell))
                    .forEach(parents::add);
        }
        boolean isolated = first.stream().noneMatch(cell -> listed.contains(cell) || parents.contains(cell));
        boolean wordsAmongNumbers = first.stream().noneMatch(Headerless::hasDigit)
                && listed.stream().allMatch(Headerless::hasDigit);
        return isolated
                && !listed.isEmpty()
                && (wordsAmongNumbers
                        || listed.containsAll(parents)
                        || first.stream().anyMatch(Columns::isKnown));
    }

    private static boolean hasDigit(String cell) {
        return cell.chars().anyMatch(Character::isDigit);
    }

    private static Columns linkage(Columns table, int width, boolean hasLocus) {
        Rows rows = table.rows();
        requireCells(rows, width);
        table.inOrder(true, LINKAGE.subList(0, Math.min(width, LINKAGE.size())));
        boolean slashed = rows.cell(0, width - 1).contains("/");
        int first = LINKAGE.size();
        if (width > first && (slashed ? !rows.cell(0, first).contains("/") : (width - first) % 2 == 1)) {
            if (IntStream.range(0, rows.size())
                            .mapToObj(row -> rows.cell(row, LINKAGE.size()))
                            .distinct()
                            .count()
                    > 1) {
                throw table.fault(
                        "column 7 seems to hold liability classes, which are not modelled; give each class phenotypes of its own in a spec");
            }
            table.guess("column 7 taken as a single liability class");
            first++;
        }
        assignMarkers(table, first, (width - first) / (slashed ? 1 : 2), slashed, hasLocus);
        return table;
    }

    private static void assignMarkers(Columns table, int first, int markers, boolean slashed, boolean hasLocus) {
        if (markers == 1 && hasLocus) {
            table.guess("the marker taken as the locus");
            if (slashed) {
                table.assign(Role.GENOTYPE, first);
            } else {
                table.assignAlleles(first);
            }
        } else if (markers > 0) {
            table.guess(markers + (markers == 1 ? " marker" : " markers") + " not used");
        }
    }

    /** After makeped, the fifth column is each parent's first offspring, and 0 for everyone else. */
    private static boolean hasOffspringPointers(Rows rows) {
        Set<List<String>> links = new HashSet<>();
        for (int row = 0; row < rows.size(); row++) {
            links.add(List.of(rows.cell(row, 0), rows.cell(row, 2), rows.cell(row, 1)));
            links.add(List.of(rows.cell(row, 0), rows.cell(row, 3), rows.cell(row, 1)));
        }
        int[] pointing = IntStream.range(0, rows.size())
                .filter(row -> !rows.cell(row, 4).equals("0"))
                .toArray();
        return pointing.length > 0
                && Arrays.stream(pointing)
                        .allMatch(row ->
                                links.contains(List.of(rows.cell(row, 0), rows.cell(row, 1), rows.cell(row, 4))));
    }

    private static void requireCells(Rows rows, int count) {
        for (int row = 0; row < rows.size(); row++) {
            if (rows.cells(row) < count) {
                throw new InvalidInputException(
                        rows.place(row) + ": the row has " + rows.cells(row) + " cells, but others have " + count);
            }
        }
    }
}
