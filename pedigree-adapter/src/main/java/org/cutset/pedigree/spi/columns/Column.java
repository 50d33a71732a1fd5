package org.cutset.pedigree.spi.columns;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cutset.InvalidInputException;
import org.cutset.Remedy;
import org.cutset.Setting;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.Sex;
import org.cutset.pedigree.internal.columns.Role;
import org.cutset.spi.table.NumberColumn;
import org.cutset.spi.text.Names;
import org.jspecify.annotations.Nullable;

/** One column of a pedigree table, by the positions of the individuals. It belongs to one thread. */
public final class Column {
    /** How many values decide whether a column holds numbers or dates. */
    private static final int SAMPLED_VALUES = 1000;

    /** How databases write a date that is not known. */
    private static final Pattern ZEROS = Pattern.compile("[0./-]+");

    /** What most values of a column are. */
    public enum Kind {
        IDS,
        TEXT,
        NUMBERS,
        DATES
    }

    /** Where a column's cells come from. */
    interface Contents {
        /** An individual's cell; empty if it has no row. */
        String text(int individual);

        boolean isMissing(String text);

        /** The place of an individual's row. */
        String place(int individual);

        /** Everyone's cell as a number, which is NaN if it is missing. It refuses a cell that is none. */
        double[] numbers();
    }

    private final String name;
    private final Optional<Role> role;
    private final Pedigree pedigree;
    private final Contents contents;
    private final Names values = new Names(0);
    private int @Nullable [] codes;
    private @Nullable Dates dates;

    Column(String name, Optional<Role> role, Pedigree pedigree, Contents contents) {
        this.name = name;
        this.role = role;
        this.pedigree = pedigree;
        this.contents = contents;
    }

    public String name() {
        return name;
    }

    /** The number of individuals. */
    public int size() {
        return pedigree.size();
    }

    /** An individual's cell as it stands, but that a workbook's date is written out. */
    public String text(int individual) {
        return codes == null ? contents.text(individual) : values.get(codes[individual]);
    }

    public boolean holdsIds() {
        return role.filter(part -> part == Role.ID || part == Role.SIRE || part == Role.DAM)
                .isPresent();
    }

    public Kind kind() {
        if (holdsIds()) {
            return Kind.IDS;
        }
        List<String> sample = values().stream()
                .filter(value -> !isMissing(value) && !value.equals("0"))
                .limit(SAMPLED_VALUES)
                .toList();
        long dated = sample.stream().filter(dates()::looksLikeOne).count();
        long unreadable = sample.stream()
                .filter(value -> dates().parse(value) == Dates.NONE && !Dates.hasShortYear(value))
                .count();
        long numbers = sample.stream().filter(NumberColumn::mayBeNumber).count();
        // A few serial numbers of eight digits, or decimals such as 10.2005, may pass for dates by chance.
        if (dated > 0 && (numbers == sample.size() ? 10 * unreadable < dated : 2 * unreadable < sample.size())) {
            return Kind.DATES;
        }
        return 2 * numbers > sample.size() ? Kind.NUMBERS : Kind.TEXT;
    }

    /** A number for each individual that puts them in order, largest or latest first, and text from A to Z. */
    public double[] ranks() {
        Kind kind = kind();
        if (kind == Kind.NUMBERS) {
            return numbers();
        }
        if (kind == Kind.DATES) {
            return Arrays.stream(toDates(true))
                    .mapToDouble(date -> date == 0 ? Double.NaN : date)
                    .toArray();
        }
        double[] ranks = new double[values().size()];
        List<String> sorted =
                values().stream().sorted(String.CASE_INSENSITIVE_ORDER).toList();
        for (int place = 0; place < ranks.length; place++) {
            ranks[values.find(sorted.get(place))] = isMissing(sorted.get(place)) ? Double.NaN : -place;
        }
        return Arrays.stream(codes()).mapToDouble(code -> ranks[code]).toArray();
    }

    /** Everyone's sex as the pedigree has it, if this is the column of sexes. */
    Optional<IntFunction<Sex>> sexes() {
        return role.filter(Role.SEX::equals).map(_sex -> pedigree::sex);
    }

    boolean isMissing(String value) {
        return holdsIds() ? value.isEmpty() : contents.isMissing(value);
    }

    /** The different cells. */
    List<String> values() {
        codes();
        return values.asList();
    }

    /** For each individual, the position of its cell among the values. */
    int[] codes() {
        if (codes == null) {
            codes = values.addAll(size(), contents::text);
        }
        return codes;
    }

    double[] numbers() {
        return contents.numbers();
    }

    Dates dates() {
        if (dates == null) {
            dates = new Dates(values());
        }
        return dates;
    }

    /**
     * Everyone's date; 0 where it is missing.
     *
     * @param needsDays whether more than the year is needed
     */
    int[] toDates(boolean needsDays) {
        int[] parsed = IntStream.range(0, values().size())
                .map(code -> date(code, needsDays))
                .toArray();
        return Arrays.stream(codes()).map(code -> parsed[code]).toArray();
    }

    private int date(int code, boolean needsDays) {
        String value = values.get(code);
        if (isMissing(value) || ZEROS.matcher(value).matches()) {
            return 0;
        }
        if (Dates.hasShortYear(value)) {
            throw fault(code, "whose century is not known; write years with four digits");
        }
        if (needsDays && dates().isUnclear(value)) {
            throw fault(
                    code,
                    "and the column does not show whether the day or the month comes first; write dates as 2021-03-04");
        }
        int date = dates().parse(value);
        if (date == Dates.NONE) {
            throw fault(code, "which is not a date")
                    .withRemedy(
                            Remedy.of("leave a missing value empty, or name its code with %s", Setting.MISSING.any()));
        }
        return date;
    }

    private InvalidInputException fault(int code, String cause) {
        int individual = IntStream.range(0, size())
                .filter(i -> codes()[i] == code)
                .findFirst()
                .orElseThrow();
        return new InvalidInputException(
                contents.place(individual) + ": '" + name + "' is '" + values.get(code) + "', " + cause);
    }
}
