package org.cutset.pedigree.internal.columns;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutset.pedigree.Sex;
import org.cutset.spi.table.Cells;
import org.cutset.spi.table.Rows;
import org.cutset.spi.text.Names;

/** Finds a column of sexes, and what its codes mean. The sires and the dams are the evidence for both. */
public final class Sexes {
    private static final Set<String> MALE =
            Set.of("m", "male", "man", "boy", "bull", "steer", "ram", "boar", "stallion", "gelding", "männlich", "♂");
    private static final Set<String> FEMALE = Set.of(
            "f", "female", "w", "woman", "girl", "cow", "heifer", "ewe", "sow", "mare", "bitch", "weiblich", "♀");
    private static final Set<String> NEITHER = Set.of("0", "-9", "3", "u", "other");
    private static final int MOST_COLUMNS = 256;
    private static final int MOST_VOTERS = 100_000;

    private Sexes() {}

    /** The meaning of each value in the sex column; one that means nothing is left out. */
    public static Map<String, Sex> meanings(Columns table) {
        Set<String> values = table.values(Role.SEX);
        Map<String, Sex> sexes = new HashMap<>(Map.of("", Sex.UNKNOWN));
        values.forEach(value -> usual(value).ifPresent(sex -> sexes.put(value, sex)));
        List<String> codes =
                values.stream().filter(value -> !Cells.isMissing(value)).toList();
        // Programs disagree on which of 0 and 1 is male, so without sires and dams neither is known.
        if (values.contains("0") && !values.contains("2") && !table.isLinkage()) {
            sexes.replace("1", Sex.UNKNOWN);
            codes = values.contains("1") ? List.of("0", "1") : List.of();
        } else if (sexes.keySet().containsAll(codes)) {
            return sexes;
        }
        if (codes.size() == 2) {
            decideByParents(table, codes.get(0), codes.get(1), sexes);
        }
        return sexes;
    }

    private static void decideByParents(Columns table, String one, String other, Map<String, Sex> sexes) {
        Trio trio = new Trio(table.column(Role.ID), table.column(Role.SIRE), table.column(Role.DAM));
        Votes votes = Votes.count(
                table.rows(),
                trio,
                table.column(Role.SEX),
                value -> value.equals(one) ? Sex.MALE : value.equals(other) ? Sex.FEMALE : Sex.UNKNOWN);
        // Two words may also be M and a slip of the finger, so they must part the sires from the dams clearly.
        boolean isClear = one.equals("0")
                ? votes.agreeing() != votes.opposing()
                : Math.max(votes.agreeing(), votes.opposing())
                                >= Math.max(2, 9 * Math.min(votes.agreeing(), votes.opposing()))
                        && votes.seesBothParents();
        if (isClear) {
            String male = votes.agreeing() > votes.opposing() ? one : other;
            String female = male.equals(one) ? other : one;
            sexes.putAll(Map.of(male, Sex.MALE, female, Sex.FEMALE));
            table.source()
                    .guess(
                            "sex " + male + " taken as male and " + female + " as female, as the parents show",
                            "write M and F");
        }
    }

    /** What a value usually means; empty if it is no code for a sex. */
    private static Optional<Sex> usual(String value) {
        String word = Cells.lower(value).replace(".0", "");
        if (word.equals("1") || MALE.contains(word)) {
            return Optional.of(Sex.MALE);
        }
        if (word.equals("2") || FEMALE.contains(word)) {
            return Optional.of(Sex.FEMALE);
        }
        return NEITHER.contains(word) || Cells.isMissing(value) ? Optional.of(Sex.UNKNOWN) : Optional.empty();
    }

    /** Whether a column holds only codes for sexes, and the parents do not contradict them. */
    static boolean fits(Rows rows, Trio trio, int column) {
        if (column >= rows.columns()
                || !IntStream.range(0, rows.size())
                        .allMatch(row -> usual(rows.cell(row, column)).isPresent())) {
            return false;
        }
        boolean isBinary = IntStream.range(0, rows.size())
                .allMatch(row -> rows.cell(row, column).matches("[01]?"));
        Votes votes = Votes.count(
                rows,
                trio,
                column,
                value -> isBinary && value.equals("0")
                        ? Sex.FEMALE
                        : usual(value).orElse(Sex.UNKNOWN));
        int contrary = isBinary ? Math.min(votes.agreeing(), votes.opposing()) : votes.opposing();
        return 4 * contrary <= votes.agreeing() + votes.opposing();
    }

    /** The free column that holds words for both sexes and nothing else, or -1. */
    static int columnOfWords(Columns table, Trio trio) {
        return wordColumns(table)
                .filter(column -> fits(table.rows(), trio, column))
                .findFirst()
                .orElse(-1);
    }

    private static IntStream wordColumns(Columns table) {
        Rows rows = table.rows();
        return table.free()
                .limit(MOST_COLUMNS)
                .filter(column -> !HeaderWords.mentionsParents(table.header(column)))
                .filter(column -> {
                    Set<Sex> seen = EnumSet.noneOf(Sex.class);
                    for (int row = 0; row < rows.size(); row++) {
                        String cell = rows.cell(row, column);
                        Optional<Sex> sex = usual(cell).filter(meant -> meant == Sex.UNKNOWN || !Cells.isNumber(cell));
                        if (sex.isEmpty()) {
                            return false;
                        }
                        seen.add(sex.get());
                    }
                    return seen.contains(Sex.MALE) && seen.contains(Sex.FEMALE);
                });
    }

    /**
     * Where nothing names the sire's column, the sexes tell it from the dam's; failing that, the sires are the fewer.
     */
    static Trio orient(Columns table, Trio trio) {
        boolean isNamed = Stream.of(Role.SIRE, Role.DAM)
                .anyMatch(role -> table.isChosen(role)
                        || HeaderWords.isKnown(table.header(trio.column(role)))
                        || HeaderWords.strength(table.header(trio.column(role)), role) != HeaderWords.Strength.NONE);
        if (isNamed) {
            return trio;
        }
        int column = table.has(Role.SEX)
                ? table.column(Role.SEX)
                : wordColumns(table).findFirst().orElse(-1);
        Votes votes =
                Votes.count(table.rows(), trio, column, value -> usual(value).orElse(Sex.UNKNOWN));
        boolean swaps = votes.agreeing() + votes.opposing() > 0
                ? votes.opposing() > votes.agreeing()
                : !table.rows().header().isEmpty() && votes.sires() > 1.5 * votes.dams();
        return swaps ? trio.withParentsSwapped() : trio;
    }

    /**
     * How many rows have a sex that suits their being a sire or a dam, how many do not, and how many sires and dams
     * there are.
     */
    private record Votes(int agreeing, int opposing, int sires, int dams, boolean seesBothParents) {
        static Votes count(Rows rows, Trio trio, int column, Function<String, Sex> meaning) {
            Names sires = values(rows, trio.sire());
            Names dams = values(rows, trio.dam());
            int agreeing = 0;
            int opposing = 0;
            Set<Sex> roles = EnumSet.noneOf(Sex.class);
            for (int row = 0; row < rows.size() && column >= 0; row += step(rows)) {
                String id = rows.cell(row, trio.id());
                boolean isSire = sires.find(id) >= 0;
                Sex given = isSire == (dams.find(id) >= 0) ? Sex.UNKNOWN : meaning.apply(rows.cell(row, column));
                if (given != Sex.UNKNOWN) {
                    Sex shown = isSire ? Sex.MALE : Sex.FEMALE;
                    roles.add(shown);
                    agreeing += given == shown ? 1 : 0;
                    opposing += given == shown ? 0 : 1;
                }
            }
            return new Votes(agreeing, opposing, sires.size(), dams.size(), roles.size() == 2);
        }

        private static Names values(Rows rows, int column) {
            Names values = new Names(0);
            values.addAll(rows.size() / step(rows), sampled -> rows.cell(sampled * step(rows), column));
            return values;
        }

        /** A sample of a large table has enough parents to vote. */
        private static int step(Rows rows) {
            return 1 + rows.size() / MOST_VOTERS;
        }
    }
}
