package org.cutset.pedigree;

import java.util.List;
import org.cutset.spi.text.Spelling;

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
}
