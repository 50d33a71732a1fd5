package org.cutset.pedigree.internal.observed;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutset.Remedy;
import org.cutset.Setting;
import org.cutset.pedigree.Locus;
import org.cutset.pedigree.internal.columns.Columns;
import org.cutset.pedigree.internal.columns.HeaderWords;
import org.cutset.pedigree.internal.columns.Role;
import org.cutset.pedigree.spi.genetics.Genotypes;
import org.cutset.spi.table.Cells;
import org.cutset.spi.table.MissingCodes;
import org.cutset.spi.text.Spelling;

/** Settles which columns hold genotypes and phenotypes, by whether their values are any. */
public final class ObservationColumns {
    private static final int MOST_COLUMNS = 256;
    private static final int SAMPLED_VALUES = 200;
    private static final int MOST_DISTINCT = 1000;

    private final Columns table;
    private final Locus locus;
    private final Optional<Disease> disease;
    private final MissingCodes missing;

    private ObservationColumns(Columns table, Locus locus, MissingCodes missing) {
        this.table = table;
        this.locus = locus;
        this.missing = missing;
        disease = Disease.of(locus);
    }

    /** Revises what the headers suggested, and says so. */
    public static void settle(Columns table, Locus locus, MissingCodes missing) {
        ObservationColumns columns = new ObservationColumns(table, locus, missing);
        if (!table.isLinkage()) {
            columns.settleHeaded();
            columns.searchUnheaded();
        }
    }

    /** A column called status may as well tell who is alive. */
    private void settleHeaded() {
        if (table.isChosen(Role.PHENOTYPE) || !table.has(Role.PHENOTYPE)) {
            return;
        }
        int first = table.column(Role.PHENOTYPE);
        Map<Integer, Set<String>> headed = new LinkedHashMap<>();
        IntStream.concat(
                        IntStream.of(first),
                        table.free()
                                .filter(column -> Role.PHENOTYPE.headers().contains(Cells.fold(table.header(column)))))
                .forEach(column -> headed.put(
                        column,
                        cells(column)
                                .distinct()
                                .filter(this::isValue)
                                .limit(MOST_DISTINCT)
                                .collect(Collectors.toCollection(LinkedHashSet::new))));
        table.assign(Role.PHENOTYPE, -1);
        for (int column : List.copyOf(headed.keySet())) {
            if (isTest(headed.getOrDefault(column, Set.of()))
                    && !isPlain(column)
                    && !table.has(Role.GENOTYPE)
                    && !table.isChosen(Role.GENOTYPE)) {
                table.take(Role.GENOTYPE, column);
                headed.remove(column);
            }
        }
        leaveOutOthers(headed);
        headed.entrySet().stream()
                .min(Comparator.comparingInt(column -> doubt(column.getKey(), column.getValue())))
                .ifPresent(column -> takePhenotype(column.getKey(), column.getValue()));
    }

    /** Words that are not known may still be phenotypes, so only a status goes unless another column serves. */
    private void leaveOutOthers(Map<Integer, Set<String>> headed) {
        Predicate<Set<String>> holdsPhenotypes = values -> isTest(values)
                || values.stream().anyMatch(value -> PhenotypeCodes.mayBePhenotype(value, locus.phenotypes()));
        boolean anyServes = headed.values().stream().anyMatch(holdsPhenotypes);
        for (int column : List.copyOf(headed.keySet())) {
            Set<String> values = headed.getOrDefault(column, Set.of());
            if (!values.isEmpty()
                    && !holdsPhenotypes.test(values)
                    && (anyServes ? !isPlain(column) : isStatus(column))) {
                BiConsumer<String, Remedy> say = anyServes ? table.source()::guess : table.source()::warn;
                say.accept(
                        table.describe(column) + " left out, since none of its values is a phenotype: "
                                + Spelling.list(List.copyOf(values)),
                        Remedy.of(Setting.COLUMNS.to("phenotype=" + table.choice(column))));
                headed.remove(column);
            }
        }
    }

    private boolean isStatus(int column) {
        return Cells.fold(table.header(column)).equals("status");
    }

    private boolean isPlain(int column) {
        return Cells.fold(table.header(column)).equals(Role.PHENOTYPE.label());
    }

    /**
     * Of several headed columns the first serves, unless it is empty, or a mere status in codes beside a column in
     * words.
     */
    private int doubt(int column, Set<String> values) {
        boolean isInWords = values.stream().anyMatch(value -> PhenotypeCodes.isDeclared(value, locus.phenotypes()));
        return values.isEmpty() ? 2 : isStatus(column) && !isInWords ? 1 : 0;
    }

    private void takePhenotype(int column, Set<String> values) {
        boolean saysClear = values.stream()
                .anyMatch(value ->
                        Cells.fold(value).equals("clear") && !PhenotypeCodes.isDeclared(value, locus.phenotypes()));
        if (saysClear && disease.isPresent() && !isTest(values) && !isPlain(column)) {
            throw table.fault("'clear' in " + table.describe(column)
                            + " could be the result of a DNA test or of an examination")
                    .withRemedy(Remedy.of(
                            "say which with %s or %s",
                            Setting.COLUMNS.to("genotype=" + table.choice(column)),
                            Setting.COLUMNS.to("phenotype=" + table.choice(column))));
        }
        table.take(Role.PHENOTYPE, column);
    }

    private boolean isTest(Set<String> values) {
        return disease.filter(known -> TestWords.showsTest(values, known)).isPresent();
    }

    /**
     * Where no header names any, the one column that holds phenotypes in words serves, and so does the one that holds
     * genotypes.
     */
    private void searchUnheaded() {
        boolean hasAny = table.has(Role.GENOTYPE) || table.has(Role.PHENOTYPE);
        Map<Role, List<Integer>> found = new EnumMap<>(Role.class);
        table.free()
                .limit(MOST_COLUMNS)
                .filter(column -> !HeaderWords.mentionsParents(table.header(column)))
                .forEach(column -> roleOf(cells(column)
                                .filter(this::isValue)
                                .limit(SAMPLED_VALUES)
                                .toList())
                        .filter(role -> !table.isChosen(role))
                        .ifPresent(role -> found.computeIfAbsent(role, _role -> new ArrayList<>())
                                .add(column)));
        found.forEach((role, columns) -> {
            if (!hasAny && columns.size() == 1) {
                table.assign(role, columns.get(0));
                table.source()
                        .warn(
                                table.describe(columns.get(0)) + " taken as " + role.label()
                                        + " by its values alone, though it could be another gene's",
                                Remedy.of(Setting.COLUMNS.to(role.label() + "=")));
            } else if (!table.has(role)) {
                table.source()
                        .warn(
                                "not used, though the values look like " + role.label() + "s: "
                                        + Spelling.list(columns.stream()
                                                .map(table::describe)
                                                .toList()),
                                Remedy.of(Setting.COLUMNS.to(role.label() + "=" + table.choice(columns.get(0)))));
            }
        });
    }

    /**
     * Codes such as 1 or yes could mean anything, so only whole words and calls with a slash count. A few may be slips.
     */
    private Optional<Role> roleOf(List<String> values) {
        Predicate<Predicate<String>> holds =
                test -> !values.isEmpty() && 5 * values.stream().filter(test).count() >= 4L * values.size();
        if ((isTest(Set.copyOf(values)) && holds.test(TestWords::isWord)) || holds.test(this::isCall)) {
            return Optional.of(Role.GENOTYPE);
        }
        return holds.test(value -> value.length() > 3
                        && !Cells.isNumber(value)
                        && PhenotypeCodes.isDeclared(value, locus.phenotypes()))
                ? Optional.of(Role.PHENOTYPE)
                : Optional.empty();
    }

    private boolean isCall(String value) {
        List<String> pair = Genotypes.splitAtSlashes(value);
        return pair.size() == 2 && locus.alleles().containsAll(pair);
    }

    private Stream<String> cells(int column) {
        return IntStream.range(0, table.rows().size())
                .mapToObj(row -> table.rows().cell(row, column));
    }

    private boolean isValue(String cell) {
        return !missing.isMissing(cell) && !TestWords.saysUntested(cell);
    }
}
