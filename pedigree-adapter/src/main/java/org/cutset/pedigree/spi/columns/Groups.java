package org.cutset.pedigree.spi.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.cutset.LimitExceededException;
import org.cutset.spi.table.Cells;

/**
 * The individuals of a pedigree, grouped by one column. A date is grouped by its year.
 *
 * @param names the groups in order, with {@link #UNKNOWN} last
 * @param groupOf for each individual, the position of its group
 */
public record Groups(String column, List<String> names, int[] groupOf) {
    /** The group of those who have no value. No other group can have this name, since it spells a missing value. */
    public static final String UNKNOWN = "unknown";

    /** The most groups. A column with more names individuals, and not groups of them. */
    public static final int MOST = 1000;

    public static Groups of(Column column) {
        String[] nameOfValue = nameOfValue(column);
        List<String> distinct = Arrays.stream(nameOfValue).distinct().toList();
        if (distinct.size() > MOST) {
            throw new LimitExceededException("'" + column.name() + "' has " + distinct.size()
                    + " different values, over the limit of " + MOST + " groups");
        }
        List<String> names = distinct.stream()
                .sorted(Comparator.<String, Boolean>comparing(UNKNOWN::equals)
                        .thenComparingDouble(Cells::number)
                        .thenComparing(String.CASE_INSENSITIVE_ORDER))
                .toList();
        int[] groupOfValue = Arrays.stream(nameOfValue).mapToInt(names::indexOf).toArray();
        return new Groups(
                column.name(),
                names,
                Arrays.stream(column.codes()).map(code -> groupOfValue[code]).toArray());
    }

    /** The IDs of each group that has any of these individuals. */
    public Map<String, List<String>> members(IntStream individuals, List<String> ids) {
        Map<Integer, List<String>> byGroup = new TreeMap<>();
        individuals.forEach(i ->
                byGroup.computeIfAbsent(groupOf[i], _group -> new ArrayList<>()).add(ids.get(i)));
        Map<String, List<String>> members = new LinkedHashMap<>();
        byGroup.forEach((group, own) -> members.put(names.get(group), own));
        return members;
    }

    /** Values that a condition takes for equal are one group, under the first spelling. */
    private static String[] nameOfValue(Column column) {
        Map<Object, String> spellings = new HashMap<>();
        String[] names = column.values().stream()
                .map(value -> column.isMissing(value)
                        ? UNKNOWN
                        : column.holdsIds()
                                ? value
                                : spellings.computeIfAbsent(
                                        Condition.meaning(value),
                                        _meaning -> value.replaceFirst("^(\\d+)[.,]0{1,2}$", "$1")))
                .toArray(String[]::new);
        if (column.kind() == Column.Kind.DATES) {
            int[] dates = column.toDates(false);
            for (int i = 0; i < dates.length; i++) {
                names[column.codes()[i]] = dates[i] == 0 ? UNKNOWN : Integer.toString(Dates.year(dates[i]));
            }
        }
        return names;
    }
}
