package org.cutset.pedigree.spi.columns;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cutset.InvalidInputException;
import org.cutset.pedigree.Sex;
import org.cutset.spi.table.Cells;
import org.cutset.spi.text.Spelling;

/**
 * A test of one column, such as {@code born>=2006}. Numbers and dates compare as such, and text without regard to case.
 * An empty value stands for a missing one.
 */
public record Condition(String column, Operator operator, String value) {
    private static final Pattern WRITTEN =
            Pattern.compile("([^=!<>]+?)\\s*(!=|<=|>=|==?|<|>)\\s*([^=<>].*)?", Pattern.DOTALL);

    /** A comma starts a new condition only if an operator follows before the next comma. */
    private static final Pattern BETWEEN = Pattern.compile(",(?=[^,]*[=<>])");

    private static final Map<String, Sex> SEXES =
            Map.of("m", Sex.MALE, "male", Sex.MALE, "f", Sex.FEMALE, "female", Sex.FEMALE);

    /** A double tells numbers apart up to so many digits. */
    private static final int EXACT_DIGITS = 15;

    /** How a cell is compared with the value. */
    public enum Operator {
        EQUAL("="),
        UNEQUAL("!="),
        LESS("<"),
        AT_MOST("<="),
        GREATER(">"),
        AT_LEAST(">=");

        private final String sign;

        Operator(String sign) {
            this.sign = sign;
        }

        boolean orders() {
            return this != EQUAL && this != UNEQUAL;
        }

        /** Whether it holds of a cell that exceeds the value by so much. Of NaN, only UNEQUAL does. */
        boolean holds(double excess) {
            return switch (this) {
                case EQUAL -> excess == 0;
                case UNEQUAL -> excess != 0;
                case LESS -> excess < 0;
                case AT_MOST -> excess <= 0;
                case GREATER -> excess > 0;
                case AT_LEAST -> excess >= 0;
            };
        }
    }

    /**
     * Who meets a condition.
     *
     * @param undecided those who are left out because their cell is missing, or too vague to tell
     */
    public record Matches(BitSet met, BitSet undecided) {}

    /** Reads conditions that are joined by commas. */
    public static List<Condition> parse(String written) {
        return BETWEEN.splitAsStream(written)
                .map(String::strip)
                .map(Condition::parseOne)
                .toList();
    }

    private static Condition parseOne(String written) {
        Matcher parts = WRITTEN.matcher(written);
        if (!parts.matches()) {
            throw new InvalidInputException(
                    "write '" + written + "' as a column, one of = != < <= > >=, and a value, such as born>=2006;"
                            + " a shell needs quotes round < and >");
        }
        String sign = parts.group(2).replace("==", "=");
        return new Condition(
                parts.group(1),
                Arrays.stream(Operator.values())
                        .filter(operator -> operator.sign.equals(sign))
                        .findFirst()
                        .orElseThrow(),
                Cells.composed(Objects.requireNonNullElse(parts.group(3), "")).replaceFirst("^([\"'])(.*)\\1$", "$2"));
    }

    public Matches test(Column cells) {
        double[] excess = excess(cells);
        IntPredicate isOpen = isOpen(cells, excess);
        Matches matches = new Matches(new BitSet(), new BitSet());
        for (int i = 0; i < excess.length; i++) {
            matches.undecided().set(i, isOpen.test(i));
            matches.met()
                    .set(i, operator.holds(excess[i]) && !matches.undecided().get(i));
        }
        return matches;
    }

    /** Who may or may not meet it. An empty cell is unequal to any value, but an individual with no row is not. */
    private IntPredicate isOpen(Column cells, double[] excess) {
        if (operator.orders()) {
            return i -> Double.isNaN(excess[i]);
        }
        Optional<IntFunction<Sex>> sexes = cells.sexes().filter(_sexes -> SEXES.containsKey(Cells.lower(value)));
        if (sexes.isPresent()) {
            return i -> operator == Operator.EQUAL && sexes.get().apply(i) == Sex.UNKNOWN;
        }
        if (cells.kind() == Column.Kind.DATES && !cells.isMissing(value)) {
            return i -> Double.isNaN(excess[i]);
        }
        if (operator == Operator.UNEQUAL || cells.holdsIds() || cells.isMissing(value)) {
            return cells::lacks;
        }
        BitSet missing = new BitSet();
        IntStream.range(0, cells.values().size())
                .forEach(
                        code -> missing.set(code, cells.isMissing(cells.values().get(code))));
        return i -> missing.get(cells.codes()[i]);
    }

    /** The end of a message about a value that no one has. */
    public String suggestion(Column cells) {
        return Spelling.suggest(
                value,
                cells.values().stream().filter(own -> !cells.isMissing(own)).toList());
    }

    /** By how much each individual's cell exceeds the value; NaN if they differ, and have no order. */
    private double[] excess(Column cells) {
        Sex sex = SEXES.get(Cells.lower(value));
        Optional<IntFunction<Sex>> sexes = cells.sexes();
        if (!operator.orders() && sex != null && sexes.isPresent()) {
            return IntStream.range(0, cells.size())
                    .mapToDouble(i -> sexes.get().apply(i) == sex ? 0 : Double.NaN)
                    .toArray();
        }
        Column.Kind kind = cells.kind();
        if (kind == Column.Kind.DATES && (operator.orders() || !cells.isMissing(value))) {
            return excessOfDates(cells);
        }
        return operator.orders() ? excessOfNumbers(cells, kind) : sameness(cells);
    }

    private double[] sameness(Column cells) {
        double[] ofValues = cells.values().stream()
                .mapToDouble(own -> isSame(own, cells) ? 0 : Double.NaN)
                .toArray();
        return Arrays.stream(cells.codes()).mapToDouble(code -> ofValues[code]).toArray();
    }

    private boolean isSame(String own, Column cells) {
        if (cells.isMissing(value)) {
            return cells.isMissing(own);
        }
        return cells.holdsIds() ? own.equals(value) : meaning(own).equals(meaning(value));
    }

    /** What two spellings of one value have in common: a number, or text in lower case. */
    static Object meaning(String cell) {
        return cell.length() <= EXACT_DIGITS && Cells.isNumber(cell)
                ? (Object) (Cells.number(cell) + 0.0)
                : Cells.lower(cell);
    }

    private double[] excessOfNumbers(Column cells, Column.Kind kind) {
        if (kind == Column.Kind.TEXT || kind == Column.Kind.IDS) {
            throw new InvalidInputException(
                    "'" + cells.name() + "' holds neither numbers nor dates, so it can only be tested with = and !=");
        }
        double limit = Cells.number(value);
        if (value.matches(".*,\\d{3}")) {
            throw new InvalidInputException("the comma of '" + value
                    + "' could mark thousands or decimals; write it with a decimal point, or with none");
        }
        if (Double.isNaN(limit)) {
            throw new InvalidInputException("'" + cells.name() + "' holds numbers, and '" + value + "' is not one");
        }
        return Arrays.stream(cells.numbers()).map(number -> number - limit).toArray();
    }

    /** A date is compared in just the parts that the value has, so that born<=2006 takes in all of that year. */
    private double[] excessOfDates(Column cells) {
        int limit = cells.dates().parse(value);
        if (limit == Dates.NONE || cells.dates().isUnclear(value)) {
            throw new InvalidInputException(
                    "'" + cells.name() + "' holds dates, so write '" + value + "' as 2021, 2021-03 or 2021-03-04");
        }
        return Arrays.stream(cells.toDates(Dates.unit(limit) < Dates.unit(0)))
                .mapToDouble(date -> {
                    int unit = Math.max(Dates.unit(date), Dates.unit(limit));
                    int excess = date / unit - limit / unit;
                    return date == 0 || (excess == 0 && unit > Dates.unit(limit)) ? Double.NaN : excess;
                })
                .toArray();
    }

    @Override
    public String toString() {
        return column + operator.sign + value;
    }
}
