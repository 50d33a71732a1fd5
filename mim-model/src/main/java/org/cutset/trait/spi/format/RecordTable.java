package org.cutset.trait.spi.format;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutset.InvalidInputException;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.spi.format.DataTable;
import org.cutset.spi.table.Cells;
import org.cutset.spi.table.MissingCodes;
import org.cutset.spi.table.NumberColumn;
import org.cutset.spi.table.Rows;
import org.cutset.spi.text.Spelling;
import org.cutset.trait.Records;

/** Reads the named columns of a table of records. A row that lacks any of them is left out, and counted. */
record RecordTable(String response, List<String> factors, List<String> covariates, List<String> random) {
    /** A level such as UNK or - may be real, so only these mean that a level is missing. */
    private static final Set<String> NO_LEVEL = Set.of("", "na", "n/a", "#n/a", "<na>", "nan", "null", ".");

    List<String> headers() {
        return Stream.of(List.of(response), factors, covariates, random)
                .flatMap(List::stream)
                .toList();
    }

    /** The columns that cannot hold the IDs. A random effect may be the animal's own. */
    List<String> notIds() {
        return Stream.concat(measured().stream(), factors.stream().filter(name -> !DataTable.namesIndividuals(name)))
                .toList();
    }

    private List<String> measured() {
        return Stream.concat(Stream.of(response), covariates.stream()).toList();
    }

    Records read(DataTable table, Pedigree pedigree, Consumer<String> warnings) {
        if (table.rows().size() == 0) {
            throw new InvalidInputException(table.rows().source() + ": there are no records of '" + response + "'");
        }
        headers().forEach(table::column);
        int[] individuals = table.positions();
        Map<String, NumberColumn> measurements = new HashMap<>();
        measured()
                .forEach(name -> measurements.put(
                        name,
                        new NumberColumn(
                                table.rows(),
                                table.column(name),
                                name,
                                table.idColumn(),
                                name.equals(response)
                                        ? table.missing()
                                        : table.missing().withoutZero(),
                                table.source()::add)));
        int[] rows = complete(table, measurements, warnings);
        Function<String, List<Double>> numbers = name -> Arrays.stream(rows)
                .mapToObj(Objects.requireNonNull(measurements.get(name))::value)
                .toList();
        Records records = Records.of(
                response,
                Arrays.stream(rows)
                        .mapToObj(row -> pedigree.ids().get(individuals[row]))
                        .toList(),
                numbers.apply(response));
        Stream.concat(factors.stream(), random.stream()).forEach(name -> warnOfLookAlikes(table, rows, name, warnings));
        for (String name : factors) {
            records = records.withFactor(name, levels(table, rows, name, records.ids()));
        }
        for (String name : covariates) {
            records = records.withCovariate(name, numbers.apply(name));
        }
        for (String name : random) {
            records = records.withRandom(name, levels(table, rows, name, records.ids()));
        }
        return records;
    }

    private int[] complete(DataTable table, Map<String, NumberColumn> measurements, Consumer<String> warnings) {
        Rows rows = table.rows();
        int[] kept = IntStream.range(0, rows.size()).toArray();
        for (String name : headers()) {
            int column = table.column(name);
            NumberColumn numbers = measurements.get(name);
            MissingCodes codes = table.missing().withoutZero();
            IntPredicate isMissing = numbers != null
                    ? numbers::isMissing
                    : row -> NO_LEVEL.contains(Cells.lower(rows.cell(row, column)))
                            || codes.includes(rows.cell(row, column));
            List<Integer> lacking =
                    Arrays.stream(kept).filter(isMissing).mapToObj(rows::line).toList();
            if (name.equals(response) && lacking.size() == rows.size()) {
                table.source().warn("no observation was used, since no row has a '" + name + "'", "");
            } else if (name.equals(response) && !lacking.isEmpty()) {
                table.source().guess(lacking.size() + " of " + rows.size() + " rows have no '" + name + "'");
            } else if (!lacking.isEmpty()) {
                warnings.accept(rows.source() + ": records with no '" + name + "' are left out: lines "
                        + Spelling.list(lacking));
            }
            kept = Arrays.stream(kept).filter(isMissing.negate()).toArray();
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
}
