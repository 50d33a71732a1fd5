package org.cutset.pedigree.internal.format;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutset.InvalidInputException;
import org.cutset.format.ReadOptions;
import org.cutset.internal.table.Cells;
import org.cutset.internal.table.Rows;
import org.cutset.internal.table.TableReader;
import org.cutset.internal.text.Faults;
import org.cutset.internal.text.Json;
import org.cutset.internal.text.Source;
import org.cutset.internal.text.Spelling;
import org.cutset.pedigree.Locus;
import org.cutset.pedigree.Mating;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.PedigreeSpec;
import org.cutset.pedigree.Problem;
import org.cutset.pedigree.Sex;
import org.cutset.pedigree.internal.columns.Codes;
import org.cutset.pedigree.internal.columns.Columns;
import org.cutset.pedigree.internal.columns.HeaderRoles;
import org.cutset.pedigree.internal.columns.HeaderWords;
import org.cutset.pedigree.internal.columns.PedigreeColumns;
import org.cutset.pedigree.internal.columns.Role;
import org.cutset.pedigree.internal.columns.Sexes;

/** Reads a spec with its tables, or a table on its own. */
public final class PedigreeFiles {

    private static final List<Role> OBSERVED = List.of(Role.GENOTYPE, Role.PHENOTYPE);

    /** What a spec's model can use of the observations. */
    private enum Observed {
        ALL,
        GENOTYPES,
        NOTHING
    }

    private final ReadOptions options;
    private final List<Problem> problems = new ArrayList<>();

    private PedigreeFiles(ReadOptions options) {
        this.options = options;
    }

    /** Whether a JSON file is a pedigree spec, and not a network. */
    public static boolean isSpec(Json root) {
        return root.find("variables").isEmpty()
                && Stream.of("pedigree", "locus", "observations")
                        .anyMatch(key -> root.find(key).isPresent());
    }

    /** Reads a spec, whose paths are relative to its own. */
    public static FileReading spec(Source source, Path file, ReadOptions options) {
        Json root = source.json()
                .allowOnly("pedigree", "locus", "observations", "matings", "errorRate", "chromosome", "groups");
        return new PedigreeFiles(options)
                .readSpec(new SpecFile(source, file, options), LocusJson.read(root), Observed.ALL);
    }

    /** Reads the pedigree and the matings of another kind of spec, and its genotypes if a locus is given. */
    public static FileReading inSpec(SpecFile spec, Optional<Locus> locus) {
        return new PedigreeFiles(spec.options())
                .readSpec(
                        spec,
                        locus.orElse(Locus.recessive(0.5)),
                        locus.isPresent() ? Observed.GENOTYPES : Observed.NOTHING);
    }

    /** As {@link #inSpec}, for a spec that has a locus of its own, with phenotypes. */
    public static FileReading withLocus(SpecFile spec) {
        return new PedigreeFiles(spec.options()).readSpec(spec, LocusJson.read(spec.root()), Observed.ALL);
    }

    /** Reads a table. Without a locus, its genotypes are taken as a marker's and its phenotypes are left out. */
    public static FileReading table(Source source, Optional<Locus> locus, ReadOptions options) {
        PedigreeFiles files = new PedigreeFiles(options);
        PedigreeTable table = new PedigreeTable(
                files.pedigreeColumns(source, locus.isEmpty(), false), options.unknownParents(), files.problems::add);
        Locus known = locus.orElseGet(() -> seenAlleles(table.columns()));
        Pedigree pedigree = table.pedigree(known.isOnX());
        ObservationTable seen = new ObservationTable(table.columns(), table, pedigree, known, files.problems::add)
                .read(locus.isPresent());
        files.checkGroups(pedigree, known, table.columns());
        return new FileReading(
                source.name(),
                new PedigreeSpec(pedigree, known, seen.observations(), List.of()),
                files.problems,
                seen.places());
    }

    /** Reads a table for its pedigree, whatever its other columns hold. */
    public static FileReading alone(Source source, ReadOptions options) {
        PedigreeFiles files = new PedigreeFiles(options);
        Pedigree pedigree = new PedigreeTable(
                        files.pedigreeColumns(source, true, false), options.unknownParents(), files.problems::add)
                .pedigree(false);
        return FileReading.of(source.name(), pedigree, files.problems);
    }

    /** The alleles that a genotype column holds, equally frequent; two if it holds none. */
    private static Locus seenAlleles(Columns table) {
        Set<String> alleles = new TreeSet<>();
        for (String call : table.values(Role.GENOTYPE)) {
            String[] parts = call.length() == 2
                    ? new String[] {call.substring(0, 1), call.substring(1)}
                    : call.split("[\\s/|:,;]+", -1);
            if (!Cells.isMissing(call) && !call.equals("-9")) {
                Arrays.stream(parts)
                        .filter(part -> !Codes.isUnknownParent(part))
                        .forEach(alleles::add);
            }
        }
        Map<String, Double> frequencies = new LinkedHashMap<>();
        alleles.forEach(allele -> frequencies.put(allele, 1.0 / alleles.size()));
        return alleles.isEmpty() ? Locus.recessive(0.5) : Faults.in(table.rows().source(), () -> Locus.of(frequencies));
    }

    private FileReading readSpec(SpecFile spec, Locus locus, Observed observed) {
        Source source = spec.source();
        Json root = spec.root();
        Json rows = root.get("pedigree");
        Optional<Json> given = root.find("observations");
        try (Source own = rows.isArray() ? source : spec.open(rows)) {
            Columns columns = rows.isArray()
                    ? assign(inline(rows), source, true, given.isPresent())
                    : pedigreeColumns(own, true, given.isPresent());
            PedigreeTable table = new PedigreeTable(columns, options.unknownParents(), problems::add);
            Pedigree pedigree = table.pedigree(locus.isOnX());
            checkGroups(pedigree, locus, columns);
            Function<Columns, ObservationTable> reader =
                    from -> new ObservationTable(from, table, pedigree, locus, problems::add)
                            .read(observed == Observed.ALL
                                    && (!from.isLinkage() || !locus.phenotypes().isEmpty()));
            if (observed == Observed.NOTHING) {
                columns.decline(Role.GENOTYPE);
            }
            if (given.isPresent() && (columns.has(Role.GENOTYPE) || columns.has(Role.PHENOTYPE))) {
                columns.source().guess("its own genotypes and phenotypes not used, since the spec has observations");
            }
            ObservationTable seen =
                    given.isEmpty() ? reader.apply(columns) : readObservations(given.get(), spec, reader);
            List<Mating> matings = root.find("matings")
                    .map(list -> matings(list, pedigree, spec))
                    .orElse(List.of());
            return new FileReading(
                    own.name(),
                    new PedigreeSpec(pedigree, locus, seen.observations(), matings),
                    problems,
                    seen.places());
        }
    }

    private ObservationTable readObservations(Json table, SpecFile spec, Function<Columns, ObservationTable> reader) {
        return withTable(table, spec, List.of(Role.ID), columns -> {
            if (columns.rows().size() > 0 && !columns.has(Role.GENOTYPE) && !columns.has(Role.PHENOTYPE)) {
                String near = columns.rows().header().stream()
                        .map(header -> Spelling.suggest(header, List.of("genotype", "phenotype")))
                        .filter(hint -> hint.endsWith("?"))
                        .findFirst()
                        .orElse("");
                throw columns.fault("the observations have no genotype or phenotype column among "
                        + Spelling.list(columns.rows().header()) + near);
            }
            return reader.apply(columns);
        });
    }

    private List<Mating> matings(Json table, Pedigree pedigree, SpecFile spec) {
        return withTable(table, spec, List.of(Role.SIRE, Role.DAM), columns -> {
            Map<String, Sex> sexes = Sexes.meanings(columns);
            return IntStream.range(0, columns.rows().size())
                    .mapToObj(row -> columns.rows().blame(row, () -> {
                        Sex sex = sexes.get(columns.cell(row, Role.SEX));
                        if (sex == null) {
                            throw new InvalidInputException(
                                    "the sex '" + columns.cell(row, Role.SEX) + "' is not recognized; write M or F");
                        }
                        List<String> ids = pedigree.ids();
                        return new Mating(
                                ids.get(pedigree.indexOf(columns.cell(row, Role.SIRE))),
                                ids.get(pedigree.indexOf(columns.cell(row, Role.DAM))),
                                sex);
                    }))
                    .distinct()
                    .toList();
        });
    }

    /** Runs a reader on a table with a header, which the spec holds or refers to. */
    private <T> T withTable(Json table, SpecFile spec, List<Role> required, Function<Columns, T> reader) {
        if (table.isArray()) {
            return reader.apply(beside(inline(table), spec.source(), required));
        }
        try (Source source = spec.open(table)) {
            Rows rows = TableReader.read(
                    source,
                    Columns.expected(options.columns(), 1)
                            .preferring(required.size() == 1 ? HeaderWords::isObservation : _header -> false),
                    Optional.empty());
            if (rows.header().isEmpty()) {
                throw new InvalidInputException(source.name() + ": the table needs a header, with "
                        + required.stream().map(Role::label).collect(Collectors.joining(" and ")));
            }
            return reader.apply(beside(rows, source, required));
        }
    }

    /** A misspelt key would lose its row's data, with no more than a note. */
    private static Rows inline(Json list) {
        List<String> labels = OBSERVED.stream().map(Role::label).toList();
        Set<String> seen = new HashSet<>();
        for (Json row : list.items()) {
            for (Json field : row.fields()) {
                if (seen.add(field.key()) && !HeaderWords.isKnown(field.key())) {
                    String hint = Spelling.suggest(field.key(), labels);
                    if (hint.endsWith("?")) {
                        throw field.fault("unknown key '" + field.key() + "'" + hint);
                    }
                }
            }
        }
        return Rows.of(list);
    }

    /** Of the user's choices, those apply whose headers the table has. Those of observations must be among them. */
    private Columns beside(Rows rows, Source source, List<Role> required) {
        List<String> headers = rows.header().stream().map(Cells::fold).toList();
        Map<String, String> chosen = new TreeMap<>(options.columns());
        chosen.entrySet()
                .removeIf(choice -> !choice.getValue().isEmpty()
                        && !headers.contains(Cells.fold(choice.getValue()))
                        && !(required.contains(Role.ID) && OBSERVED.contains(Role.named(choice.getKey()))));
        Columns table = HeaderRoles.beside(new Columns(rows, source, chosen));
        if (required.contains(Role.ID) && !table.has(Role.ID) && table.isFree(0) && rows.columns() > 0) {
            table.take(Role.ID, 0);
        }
        for (Role role : required) {
            if (!table.has(role) && rows.size() > 0) {
                throw table.fault("no column is recognized as " + role.label() + " among "
                        + Spelling.list(rows.header()) + "; name it with --columns " + role.label() + "=HEADER");
            }
        }
        return noteUnused(table);
    }

    private static Columns noteUnused(Columns table) {
        List<String> unused = table.free()
                .mapToObj(table::header)
                .filter(header -> !header.isEmpty())
                .toList();
        if (!unused.isEmpty()) {
            table.source().guess("columns not used: " + Spelling.list(unused), "--columns PART=COLUMN");
        }
        return table;
    }

    private Columns assign(Rows rows, Source source, boolean hasLocus, boolean observedElsewhere) {
        Map<String, String> chosen = new TreeMap<>(options.columns());
        chosen.keySet().removeIf(label -> OBSERVED.contains(Role.named(label)) && observedElsewhere);
        return noteUnused(PedigreeColumns.assign(rows, source, chosen, options.unknownParents(), hasLocus));
    }

    private Columns pedigreeColumns(Source source, boolean hasLocus, boolean observedElsewhere) {
        Rows rows = TableReader.read(source, PedigreeColumns.expected(options.columns()), options.sheet());
        return assign(rows, source, hasLocus, observedElsewhere);
    }

    private void checkGroups(Pedigree pedigree, Locus locus, Columns table) {
        List<String> unknown = pedigree.groups().stream()
                .filter(group -> !locus.groups().contains(group))
                .toList();
        if (locus.groups().isEmpty() && !unknown.isEmpty()) {
            table.source().guess("the locus has no groups, so its frequencies serve for " + Spelling.list(unknown));
            return;
        }
        for (String group : unknown) {
            // Only a near miss is likely to be a slip; a herd may have groups that need no frequencies of their own.
            String hint = Spelling.suggest(group, locus.groups());
            boolean slip = hint.endsWith("?") && group.chars().noneMatch(Character::isDigit);
            problems.add(new Problem(
                    "unknown-group",
                    slip,
                    "the group '" + group + "' has no frequencies" + (slip ? hint : ", so the locus's own serve"),
                    List.of(),
                    List.of()));
        }
    }
}
