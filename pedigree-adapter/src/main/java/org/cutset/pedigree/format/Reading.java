package org.cutset.pedigree.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.cutset.InvalidInputException;
import org.cutset.internal.text.Faults;
import org.cutset.pedigree.Inconsistencies;
import org.cutset.pedigree.PedigreeSpec;
import org.cutset.pedigree.Problem;

/**
 * What a file held, repaired as far as needed to describe it, with everything that is wrong with it.
 *
 * @param source the name of the pedigree's file
 */
public record Reading(String source, PedigreeSpec repaired, List<Problem> problems, Places places) {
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

    /** Copies the problems. */
    public Reading {
        problems = List.copyOf(problems);
    }

    /**
     * The spec, if it needed no repair.
     *
     * @throws InvalidInputException listing every fatal problem
     */
    public PedigreeSpec spec() {
        return Faults.in(source, () -> {
            Problem.requireNoneFatal(problems);
            return repaired;
        });
    }

    /** The Mendelian inconsistencies, with their rows; see {@link Inconsistencies#find}. */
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

    /** Tells the first few problems, and how many more there are. */
    public void warn(Consumer<String> listener) {
        problems.stream().limit(MOST_WARNINGS).forEach(problem -> listener.accept(source + ": " + problem));
        if (problems.size() > MOST_WARNINGS) {
            listener.accept("and " + (problems.size() - MOST_WARNINGS) + " more; 'cutset inspect' lists them all");
        }
    }
}
