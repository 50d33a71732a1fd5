package org.cutset.trait.internal.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutset.InvalidInputException;
import org.cutset.internal.table.Cells;
import org.cutset.internal.table.Rows;
import org.cutset.internal.text.Spelling;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.internal.format.DataTable;
import org.cutset.trait.Records;

/** Reads the named columns of a table of records. A row that lacks any of them is left out, and counted. */
record RecordTable(String response, List<String> factors, List<String> covariates, List<String> random) {
    /** A level such as UNK or - may be real, so only these mean that a level is missing. */
    private static final Set<String> NO_LEVEL = Set.of("", "na", "n/a", "#n/a", "<na>", "nan", "null", ".");

    private static final Set<Double> MISSING_CODES = Set.of(-9.0, -99.0, -999.0, -9999.0);

    List<String> headers() {
        return Stream.of(List.of(response), factors, covariates, random)
                .flatMap(List::stream)
                .toList();
    }

    /** The columns that hold numbers. */
    List<String> measured() {
        return Stream.concat(Stream.of(response), covariates.stream()).toList();
    }

    Records read(DataTable table, Pedigree pedigree, Consumer<String> warnings) {
        if (table.rows().size() == 0) {
            throw new InvalidInputException(table.rows().source() + ": there are no records of '" + response + "'");
        }
        headers().forEach(table::column);
        int[] individuals = table.individuals().positions(table.names(), table.rows()::place);
        int[] rows = complete(table, warnings);
        Records records = Records.of(
                response,
                Arrays.stream(rows)
                        .mapToObj(row -> pedigree.ids().get(individuals[row]))
                        .toList(),
                numbers(table, rows, response, warnings));
        Stream.concat(factors.stream(), random.stream()).forEach(name -> warnOfLookAlikes(table, rows, name, warnings));
        for (String name : factors) {
            records = records.withFactor(name, levels(table, rows, name, records.ids()));
        }
        for (String name : covariates) {
            records = records.withCovariate(name, numbers(table, rows, name, warnings));
        }
        for (String name : random) {
            records = records.withRandom(name, levels(table, rows, name, records.ids()));
        }
        return records;
    }

    private int[] complete(DataTable table, Consumer<String> warnings) {
        Rows rows = table.rows();
        int[] kept = IntStream.range(0, rows.size()).toArray();
        for (String name : headers()) {
            int column = table.column(name);
            Predicate<String> isMissing = name.equals(response) || covariates.contains(name)
                    ? Cells::isMissing
                    : cell -> NO_LEVEL.contains(Cells.lower(cell));
            List<Integer> lacking = Arrays.stream(kept)
                    .filter(row -> isMissing.test(rows.cell(row, column)))
                    .mapToObj(rows::line)
                    .toList();
            if (name.equals(response) && !lacking.isEmpty()) {
                table.source().guess(lacking.size() + " of " + rows.size() + " rows have no '" + name + "'");
            } else if (!lacking.isEmpty()) {
                warnings.accept(rows.source() + ": records with no '" + name + "' are left out: lines "
                        + Spelling.list(lacking));
            }
            kept = Arrays.stream(kept)
                    .filter(row -> !isMissing.test(rows.cell(row, column)))
                    .toArray();
        }
        return kept;
    }

    private static List<String> levels(DataTable table, int[] rows, String name, List<String> ids) {
        int column = table.column(name);
        return column == table.idColumn()
                ? ids
                : Arrays.stream(rows)
                        .mapToObj(row -> table.rows().cell(row, column))
                        .toList();
    }

    private static void warnOfLookAlikes(DataTable table, int[] rows, String name, Consumer<String> warnings) {
        int column = table.column(name);
        List<List<String>> alike = Arrays.stream(rows)
                .mapToObj(row -> table.rows().cell(row, column))
                .distinct()
                .collect(Collectors.groupingBy(
                        level -> Cells.lower(level).replaceAll("\\s+|\\.$", ""), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(levels -> levels.size() > 1)
                .toList();
        if (!alike.isEmpty()) {
            warnings.accept(table.rows().source() + ": these levels of '" + name
                    + "' look alike, and are taken as different: " + Spelling.list(alike));
        }
    }

    private static List<Double> numbers(DataTable table, int[] rows, String name, Consumer<String> warnings) {
        int column = table.column(name);
        List<Double> numbers = new ArrayList<>();
        for (int row : rows) {
            String cell = table.rows().cell(row, column);
            double number = Cells.number(cell);
            if (!(Math.abs(number) < 1e100)) {
                throw new InvalidInputException(table.rows().place(row) + ": '" + name + "' is '" + cell
                        + "', which is not a number; leave a missing value empty, or write NA");
            }
            numbers.add(number);
        }
        checkCommas(table, rows, name);
        List<Double> negative =
                numbers.stream().filter(number -> number < 0).distinct().toList();
        if (negative.size() == 1 && MISSING_CODES.contains(negative.get(0))) {
            warnings.accept(table.rows().source() + ": " + negative.get(0).intValue() + " in '" + name
                    + "' is taken as a value; if it means missing, write NA");
        }
        return numbers;
    }

    /** Beside 950 or 12.5, the comma of 1,250 may group thousands. */
    private static void checkCommas(DataTable table, int[] rows, String name) {
        int column = table.column(name);
        int[] withComma = Arrays.stream(rows)
                .filter(row -> table.rows().cell(row, column).contains(","))
                .toArray();
        if (withComma.length > 0
                && Arrays.stream(withComma)
                        .allMatch(row -> table.rows().cell(row, column).matches("-?[1-9]\\d{0,2},\\d{3}"))) {
            if (withComma.length < rows.length) {
                throw new InvalidInputException(table.rows().place(withComma[0]) + ": the comma of '"
                        + table.rows().cell(withComma[0], column) + "' in '" + name
                        + "' could mark thousands or decimals; write the numbers without it, or with a point");
            }
            table.source().guess("the commas in '" + name + "' taken as decimal marks");
        }
    }
}
