package org.cutset.jobs.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/**
 * What a list of individuals has beside their probabilities.
 *
 * @param excerpt chooses the rows for a table that must be cut short; empty if the first will do
 */
public record Listing(List<Kept> kept, Supplier<Optional<Excerpt>> excerpt) {
    public static final Listing PLAIN = new Listing(List.of(), Optional::empty);

    /** A column of the input, with the text of the variable at each position. */
    public record Kept(String name, IntFunction<String> text) {}

    /**
     * Some of the rows.
     *
     * @param caption says which they are
     */
    public record Excerpt(int[] positions, String caption) {}

    List<String> headers() {
        return kept.stream().map(Kept::name).toList();
    }

    List<String> cells(int position) {
        List<String> cells = new ArrayList<>(kept.size());
        kept.forEach(column -> cells.add(column.text().apply(position)));
        return cells;
    }
}
