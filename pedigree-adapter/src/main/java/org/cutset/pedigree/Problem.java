package org.cutset.pedigree;

import java.util.List;
import org.cutset.InvalidInputException;
import org.cutset.internal.text.Spelling;

/**
 * Something wrong with a pedigree or its data.
 *
 * @param kind a fixed name for programs, such as {@code cycle}; docs/pedigrees.md lists them
 * @param fatal whether it stops inference
 * @param rows the lines or rows concerned, from 1; empty if the data came from no file
 */
public record Problem(String kind, boolean fatal, String message, List<String> individuals, List<Integer> rows) {
    /** Copies the lists. */
    public Problem {
        individuals = List.copyOf(individuals);
        rows = List.copyOf(rows);
    }

    /** The message after its rows. */
    @Override
    public String toString() {
        return rows.isEmpty()
                ? message
                : (rows.size() == 1 ? "line " : "lines ") + Spelling.list(rows) + ": " + message;
    }

    /** Throws an {@link InvalidInputException} that lists every fatal problem, if there is any. */
    public static void requireNoneFatal(List<Problem> problems) {
        List<String> fatal =
                problems.stream().filter(Problem::fatal).map(Problem::toString).toList();
        if (!fatal.isEmpty()) {
            throw new InvalidInputException(
                    fatal.size() == 1 ? fatal.get(0) : fatal.size() + " problems:\n  " + String.join("\n  ", fatal));
        }
    }
}
