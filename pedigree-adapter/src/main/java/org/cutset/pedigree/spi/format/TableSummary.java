package org.cutset.pedigree.spi.format;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cutset.pedigree.internal.columns.Columns;
import org.cutset.pedigree.internal.columns.Role;
import org.cutset.spi.table.Rows;
import org.cutset.spi.text.Guess;
import org.cutset.spi.text.Source;

/**
 * How a table was read, for {@code inspect} to show.
 *
 * @param encoding empty for a workbook
 * @param columns the column of each part, by the part's name
 * @param unused the columns that play no part
 * @param unknownParents the values that stand for an unknown parent
 */
public record TableSummary(
        String file,
        String encoding,
        Rows.Layout layout,
        int rows,
        Map<String, Column> columns,
        List<String> unused,
        List<String> unknownParents,
        List<Guess> guesses) {
    /**
     * One column.
     *
     * @param number from 1
     * @param header empty if it has none
     */
    public record Column(int number, String header) {}

    /** The summary of a table that has been read to its end. */
    static TableSummary of(Columns table, List<String> unknownParents) {
        Map<String, Column> columns = new LinkedHashMap<>();
        Arrays.stream(Role.values())
                .filter(table::has)
                .forEach(role -> columns.put(
                        role.label(), new Column(table.column(role) + 1, table.header(table.column(role)))));
        Source source = table.source();
        return new TableSummary(
                source.name(),
                source.encoding(),
                table.rows().layout(),
                table.rows().size(),
                Collections.unmodifiableMap(columns),
                table.unused(),
                unknownParents,
                source.guesses());
    }
}
