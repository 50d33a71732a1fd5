package org.cutset.pedigree.internal.ids;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.cutset.pedigree.Parent;
import org.cutset.pedigree.PedigreeBuilder;
import org.cutset.pedigree.Problem;

/** Gathers the labels of identical twins from a table's rows. A label joins only full sibs, so it may recur. */
public final class TwinLabels {
    private record Label(String text, String family, Parent sire, Parent dam) {}

    /** The row of each ID that has the label. */
    private final Map<Label, Map<String, Integer>> holders = new LinkedHashMap<>();

    /** Adds a row that has a label. The family tells apart only twins who have no known parent. */
    public void add(String label, String family, String id, Parent sire, Parent dam, int row) {
        boolean isFounder = sire instanceof Parent.Unknown && dam instanceof Parent.Unknown;
        holders.computeIfAbsent(new Label(label, isFounder ? family : "", sire, dam), _label -> new LinkedHashMap<>())
                .putIfAbsent(id, row);
    }

    /** Tells the builder of the twins, and reports the labels that join no one, or join some on little evidence. */
    public void declare(PedigreeBuilder builder, Consumer<Problem> problems) {
        holders.forEach((label, rows) -> {
            List<String> ids = List.copyOf(rows.keySet());
            String named = ids.stream().map(id -> "'" + id + "'").collect(Collectors.joining(", "));
            builder.identicalTwins(ids);
            if (ids.size() == 1) {
                problems.accept(new Problem(
                        "lone-twin",
                        false,
                        named + " has the twins' label '" + label.text()
                                + "', but no full sib has it, so it is taken as no twin",
                        ids,
                        List.copyOf(rows.values())));
            } else if (label.sire() instanceof Parent.Unknown && label.dam() instanceof Parent.Unknown) {
                problems.accept(new Problem(
                        "twins-without-parents",
                        false,
                        named + " have no known parent, and are taken as identical by their label '" + label.text()
                                + "' alone",
                        ids,
                        List.copyOf(rows.values())));
            }
        });
    }
}
