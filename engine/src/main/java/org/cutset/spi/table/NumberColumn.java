package org.cutset.spi.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.moment.Variance;
import org.cutset.InvalidInputException;
import org.cutset.Remedy;
import org.cutset.Setting;
import org.cutset.spi.text.Guess;

/**
 * A column of measurements, whose marks for decimals and thousands, and codes for a missing value, are worked out from
 * its values.
 */
public final class NumberColumn {
    /** One mark before three digits, as in 1,250, which may start decimals or group thousands. */
    private static final Pattern EITHER = Pattern.compile("[-+\u2212]?[1-9][0-9]{0,2}[.,][0-9]{3}");

    private static final Pattern GROUPED = Pattern.compile(
            "([-+\u2212]?[1-9][0-9]{0,2}([.,' \u2019\u00A0\u202F])[0-9]{3}(?:\\2[0-9]{3})*)((?!\\2)[.,][0-9]+)?");
    private static final Pattern NINES = Pattern.compile("(-9+|99+)(\\.9+)?");
    private static final String MARKS = ".,";
    private static final Remedy OVERRIDE = Remedy.of("write decimals with a fourth digit");
    /** A code is this many standard deviations from the nearest real value. */
    private static final double FAR = 4;

    private static final int LEAST_OTHERS = 3;
    private static final int SAMPLED_ROWS = 1000;
    private static final int COMPARED_COLUMNS = 40;
    /** A month and a year, such as 03.2021. */
    private static final Pattern MONTH = Pattern.compile("[01]?[0-9]\\.(19|20)[0-9]{2}");

    private final Rows rows;
    private final int column;
    private final String name;
    private final Consumer<Guess> guesses;
    private final double[] values;
    private final BitSet missing = new BitSet();

    /**
     * Reads a column, and says what it guessed.
     *
     * @param idColumn no evidence of the file's decimal mark, since an ID such as 7.1 is text
     */
    public NumberColumn(Rows rows, int column, String name, int idColumn, MissingCodes codes, Consumer<Guess> guesses) {
        this.rows = rows;
        this.column = column;
        this.name = name;
        this.guesses = guesses;
        List<String> cells = cells(column, rows.size()).toList();
        IntStream.range(0, cells.size())
                .filter(row -> codes.isMissing(cells.get(row)))
                .forEach(missing::set);
        String grouping = groupingMarks(cells, idColumn);
        values = cells.stream().mapToDouble(cell -> parse(cell, grouping)).toArray();
        if (codes.allowsGuesses()) {
            findCodes();
            doubtZeros();
        }
    }

    /** Whether a cell is a number in some column, with or without marks between its thousands. */
    public static boolean mayBeNumber(String cell) {
        return !Double.isNaN(parse(cell, ""));
    }

    public boolean isMissing(int row) {
        return missing.get(row);
    }

    /** The number in a row, or a refusal that names its place. */
    public double value(int row) {
        if (!(Math.abs(values[row]) < 1e100)) {
            throw new InvalidInputException(rows.place(row) + ": '" + name + "' is '" + rows.cell(row, column)
                            + "', which is not a number")
                    .withRemedy(
                            Remedy.of("leave a missing value empty, or name its code with %s", Setting.MISSING.any()));
        }
        return values[row];
    }

    private Stream<String> cells(int of, int most) {
        return IntStream.range(0, Math.min(most, rows.size())).mapToObj(row -> rows.cell(row, of));
    }

    /** The number in a cell, where these marks are known to group thousands. */
    private static double parse(String cell, String grouping) {
        double plain = Cells.number(cell);
        if (!Double.isNaN(plain) && (grouping.isEmpty() || !EITHER.matcher(cell).matches())) {
            return plain;
        }
        Matcher grouped = GROUPED.matcher(cell);
        if (!grouped.matches() || (!Double.isNaN(plain) && !grouping.contains(grouped.group(2)))) {
            return plain;
        }
        return Cells.number(
                grouped.group(1).replace(grouped.group(2), "") + Objects.requireNonNullElse(grouped.group(3), ""));
    }

    /** The marks that group thousands in cells that could be read in either way. */
    private String groupingMarks(List<String> cells, int idColumn) {
        StringBuilder grouping = new StringBuilder();
        for (String mark : MARKS.split("", MARKS.length())) {
            int[] unclear = IntStream.range(0, cells.size())
                    .filter(row -> !missing.get(row)
                            && cells.get(row).contains(mark)
                            && EITHER.matcher(cells.get(row)).matches())
                    .toArray();
            // A workbook and JSON keep numbers as numbers, which are then written with a point.
            if (unclear.length > 0
                    && !(mark.equals(".") && !rows.layout().isText())
                    && groups(mark, unclear, cells, idColumn)) {
                grouping.append(mark);
            }
        }
        return grouping.toString();
    }

    private boolean groups(String mark, int[] unclear, List<String> cells, int idColumn) {
        if (showsDecimals(cells.stream(), mark)) {
            return false;
        }
        if (cells.stream()
                .anyMatch(cell -> !Cells.isNumber(cell)
                        && cell.contains(mark)
                        && GROUPED.matcher(cell).matches())) {
            guesses.accept(new Guess(asGrouping(mark, unclear[0]), OVERRIDE, false));
            return true;
        }
        String other = MARKS.replace(mark, "");
        Rest rest = rest(unclear, cells);
        boolean asDecimals = isShownElsewhere(mark, idColumn);
        boolean asThousands =
                isShownElsewhere(other, idColumn) || (rest == Rest.HUNDREDS && showsDecimals(cells.stream(), other));
        if (asThousands && !asDecimals && rest != Rest.SMALL) {
            warn(asGrouping(mark, unclear[0]) + ", since other numbers have the other mark for decimals", OVERRIDE);
            return true;
        }
        if (rest == Rest.HUNDREDS || (mayGroup(mark, rest) && (asThousands || !asDecimals))) {
            doubt(mark, unclear[0], rest);
        }
        return false;
    }

    /**
     * A point is a decimal mark, except where semicolons separate the cells, as they do where the comma is that mark.
     */
    private boolean mayGroup(String mark, Rest rest) {
        return mark.equals(",") || (rest == Rest.NONE && rows.layout().format().endsWith("semicolons"));
    }

    private String asGrouping(String mark, int row) {
        return "the '" + mark + "' in '" + name + "' taken to group thousands, as in " + rows.cell(row, column);
    }

    /** What the other values of a column are like. Grouping leaves those under a thousand as they are. */
    private enum Rest {
        NONE,
        SMALL,
        HUNDREDS
    }

    private Rest rest(int[] unclear, List<String> cells) {
        double[] rest = IntStream.range(0, cells.size())
                .filter(row -> !missing.get(row)
                        && Arrays.binarySearch(unclear, row) < 0
                        && !NINES.matcher(cells.get(row)).matches())
                .mapToDouble(row -> Math.abs(Cells.number(cells.get(row))))
                .filter(value -> value > 0)
                .toArray();
        double largest = Arrays.stream(unclear)
                .mapToDouble(row -> Math.abs(Cells.number(cells.get(row))))
                .max()
                .orElse(0);
        long large = Arrays.stream(rest)
                .filter(value -> value >= 100 && value > 10 * largest)
                .count();
        return rest.length == 0 ? Rest.NONE : 2 * large > rest.length ? Rest.HUNDREDS : Rest.SMALL;
    }

    /**
     * If every value has the mark, a wrong reading only changes the unit. Beside other values it would change their
     * order.
     */
    private void doubt(String mark, int row, Rest rest) {
        String cell = rows.cell(row, column);
        if (rest != Rest.NONE) {
            throw new InvalidInputException(rows.place(row) + ": the '" + mark + "' of '" + cell + "' in '" + name
                    + "' could mark thousands or decimals; "
                    + "write thousands without a mark, or decimals with a fourth digit");
        }
        warn(
                "the '" + mark + "' in '" + name
                        + "' is taken as a decimal mark, though it could group thousands, as in " + cell,
                Remedy.of("write thousands without a mark"));
    }

    private boolean isShownElsewhere(String mark, int idColumn) {
        return IntStream.range(0, Math.min(rows.columns(), COMPARED_COLUMNS))
                .filter(of -> of != column && of != idColumn && holdsNumbers(of))
                .anyMatch(of -> showsDecimals(cells(of, SAMPLED_ROWS), mark));
    }

    private boolean holdsNumbers(int of) {
        return cells(of, SAMPLED_ROWS).allMatch(cell -> Cells.isMissing(cell) || mayBeNumber(cell))
                && !cells(of, SAMPLED_ROWS)
                        .allMatch(cell ->
                                Cells.isMissing(cell) || MONTH.matcher(cell).matches());
    }

    /** Whether some cell has this mark where it can only start decimals. */
    private static boolean showsDecimals(Stream<String> cells, String mark) {
        return cells.filter(cell -> cell.contains(mark)).anyMatch(cell -> {
            Matcher grouped = GROUPED.matcher(cell);
            return grouped.matches()
                    ? grouped.group(3) != null && grouped.group(3).startsWith(mark)
                    : Cells.isNumber(cell);
        });
    }

    /**
     * A value of nines that repeats, far from all other values, is a code. One that is only far, or only odd, may be.
     */
    private void findCodes() {
        Map<Double, List<Integer>> nines = new TreeMap<>();
        DoubleStream.Builder rest = DoubleStream.builder();
        for (int row = missing.nextClearBit(0); row < values.length; row = missing.nextClearBit(row + 1)) {
            if (isNines(values[row])) {
                nines.computeIfAbsent(values[row], _value -> new ArrayList<>()).add(row);
            } else if (!Double.isNaN(values[row])) {
                rest.add(values[row]);
            }
        }
        double[] others = rest.build().toArray();
        double spread = Math.sqrt(new Variance().evaluate(others));
        nines.forEach((value, at) -> {
            String code = plain(value);
            boolean isFar = others.length >= LEAST_OTHERS
                    && Arrays.stream(others).allMatch(other -> Math.abs(other - value) > FAR * spread);
            if (isFar && at.size() > 1) {
                at.forEach(missing::set);
                warn(
                        code + " in '" + name + "' is taken as missing, since it stands " + at.size()
                                + " times far from all other values",
                        Remedy.of(Setting.MISSING.to("")));
            } else if (isFar || (value < 0 && Arrays.stream(others).allMatch(other -> other >= 0))) {
                warn(
                        code + " in '" + name + "' is taken as a value, though it looks like a code for a missing one",
                        Remedy.of(Setting.MISSING.to(code)));
            }
        });
    }

    /** BLUPF90 and others write 0 for a missing record, but it may be a real one, so it is never guessed. */
    private void doubtZeros() {
        double[] present = IntStream.range(0, values.length)
                .filter(row -> !missing.get(row))
                .mapToDouble(row -> values[row])
                .toArray();
        double[] others = Arrays.stream(present).filter(value -> value != 0).toArray();
        double spread = Math.sqrt(new Variance().evaluate(others));
        if (others.length < present.length
                && others.length >= LEAST_OTHERS
                && spread > 0
                && Arrays.stream(others).min().orElseThrow() > FAR * spread) {
            warn(
                    "0 in '" + name + "' is taken as a value, though it is far from all others",
                    Remedy.of(Setting.MISSING.to("0")));
        }
    }

    private void warn(String doubt, Remedy override) {
        guesses.accept(new Guess(doubt, override, true));
    }

    private static boolean isNines(double value) {
        return Math.floor(Math.abs(value)) % 10 == 9
                && NINES.matcher(plain(value)).matches();
    }

    private static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
