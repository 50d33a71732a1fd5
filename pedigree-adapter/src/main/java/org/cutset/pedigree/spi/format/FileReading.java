package org.cutset.pedigree.spi.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.cutset.InvalidInputException;
import org.cutset.pedigree.Inconsistencies;
import org.cutset.pedigree.Locus;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.PedigreeSpec;
import org.cutset.pedigree.Problem;
import org.cutset.spi.text.Spelling;

/** What a file held, with its problems, the rows of its observations, and how each of its tables was read. */
public record FileReading(
        String source, PedigreeSpec repaired, List<Problem> problems, Places places, List<TableSummary> tables) {
    /**
     * Where the observations stood.
     *
     * @param file empty for the pedigree's own
     * @param rows for each observation that came from the file, in order, its row
     */
    public record Places(String file, List<Integer> rows) {
        /** Copies the rows. */
        public Places {
            rows = List.copyOf(rows);
        }
    }

    private static final int MOST_WARNINGS = 10;

    /** Copies the lists. */
    public FileReading {
        problems = List.copyOf(problems);
        tables = List.copyOf(tables);
    }

    /** A pedigree without data. */
    public static FileReading of(String source, Pedigree pedigree, List<Problem> problems) {
        return new FileReading(
                source,
                new PedigreeSpec(pedigree, Locus.recessive(0.5), List.of(), List.of()),
                problems,
                new Places("", List.of()),
                List.of());
    }

    /** The spec, or an {@link InvalidInputException} that lists every fatal problem. */
    public PedigreeSpec spec() {
        List<Problem> fatal = problems.stream().filter(Problem::fatal).toList();
        if (!fatal.isEmpty()) {
            throw new InvalidInputException(source + ": " + Spelling.problems(fatal));
        }
        return repaired;
    }

    /** The Mendelian inconsistencies, with their rows. */
    public List<Problem> inconsistencies() {
        List<Problem> found = Inconsistencies.find(repaired);
        Map<String, List<Integer>> rowsById = new HashMap<>();
        for (int i = 0; i < places.rows().size() && !found.isEmpty(); i++) {
            rowsById.computeIfAbsent(repaired.observations().get(i).id(), _id -> new ArrayList<>())
                    .add(places.rows().get(i));
        }
        return found.stream()
                .map(problem -> new Problem(
                        problem.kind(),
                        problem.fatal(),
                        problem.message(),
                        problem.individuals(),
                        problem.individuals().stream()
                                .flatMap(id -> rowsById.getOrDefault(id, List.of()).stream())
                                .distinct()
                                .sorted()
                                .toList(),
                        places.file()))
                .toList();
    }

    /** As {@link #spec}, and tells the first few of the problems that are not fatal. */
    public PedigreeSpec accept(Consumer<String> listener) {
        PedigreeSpec spec = spec();
        problems.stream().limit(MOST_WARNINGS).forEach(problem -> listener.accept(source + ": " + problem));
        if (problems.size() > MOST_WARNINGS) {
            listener.accept("and " + (problems.size() - MOST_WARNINGS) + " more; 'cutset inspect' lists them all");
        }
        return spec;
    }
}
