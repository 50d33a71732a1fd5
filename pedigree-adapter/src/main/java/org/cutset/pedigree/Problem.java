package org.cutset.pedigree;

import java.util.List;
import java.util.stream.Collectors;
import org.cutset.InvalidInputException;
import org.cutset.internal.text.Spelling;

/**
 * Something wrong with a pedigree or its data.
 *
 * @param kind a fixed name for programs, such as {@code cycle}; docs/pedigrees.md lists them
 * @param fatal whether it stops inference
 * @param rows the lines or rows concerned, from 1; empty if the data came from no file
 * @param file the file of those rows, where it is not the pedigree's; else empty
 */
public record Problem(
        String kind, boolean fatal, String message, List<String> individuals, List<Integer> rows, String file) {
    /** Copies the lists. */
    public Problem {
        individuals = List.copyOf(individuals);
        rows = List.copyOf(rows);
    }

    /** A problem in the pedigree's own file. */
    public Problem(String kind, boolean fatal, String message, List<String> individuals, List<Integer> rows) {
        this(kind, fatal, message, individuals, rows, "");
    }

    /** The message after its rows. */
    @Override
    public String toString() {
        return rows.isEmpty()
                ? message
                : (file.isEmpty() ? "" : "in " + file + ", ") + (rows.size() == 1 ? "line " : "lines ")
                        + Spelling.list(rows) + ": " + message;
    }

    /** The problems as one message, a line each. */
    public static String describe(List<Problem> problems) {
        return problems.size() == 1
                ? problems.get(0).toString()
                : problems.size() + " problems:"
                        + problems.stream().map(problem -> "\n  " + problem).collect(Collectors.joining());
    }

    /** Throws an {@link InvalidInputException} that lists every fatal problem, if there is any. */
    public static void requireNoneFatal(List<Problem> problems) {
        List<Problem> fatal = problems.stream().filter(Problem::fatal).toList();
        if (!fatal.isEmpty()) {
            throw new InvalidInputException(describe(fatal));
        }
    }
}
