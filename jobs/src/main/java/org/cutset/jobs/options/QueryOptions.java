package org.cutset.jobs.options;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.cutset.InvalidInputException;
import org.cutset.jobs.Context;
import org.cutset.pedigree.spi.format.DataTable;
import org.cutset.pedigree.spi.format.SpecFile;
import org.cutset.spi.table.NameList;
import org.cutset.spi.text.Spelling;
import org.jspecify.annotations.Nullable;

/** Whom or what to report; everything, if no one is named. */
public record QueryOptions(@Nullable List<String> query) {
    public boolean isEmpty() {
        return query == null || query.isEmpty();
    }

    /**
     * The names. An entry is a name as it stands, or else a file that lists names, or else names between commas.
     *
     * @param option the option that gave the entries
     * @param complaint says what is wrong with a name that is not known
     * @param tables gives the encoding of a file
     */
    public List<String> names(
            String option,
            Predicate<String> isName,
            UnaryOperator<String> complaint,
            TableOptions tables,
            Context context) {
        List<String> names = new ArrayList<>();
        for (String entry : Objects.requireNonNullElse(query, List.<String>of())) {
            for (String part :
                    isName.test(entry) || isFile(entry, context) ? new String[] {entry} : entry.split(",", -1)) {
                String name = isName.test(part) ? part : part.strip();
                if (isName.test(name)) {
                    names.add(name);
                } else if (isFile(name, context)) {
                    names.addAll(read(Path.of(name), isName, complaint, tables, context));
                } else {
                    throw new InvalidInputException(context.option(option) + ": " + complaint.apply(name)
                            + (name.matches("(?i).*\\.(txt|csv|tsv|xlsx|gz)")
                                    ? "; nor is there a file of that name"
                                    : ""));
                }
            }
        }
        return names;
    }

    private static boolean isFile(String name, Context context) {
        try {
            Path file = context.locate(Path.of(name));
            return Files.exists(file) && !Files.isDirectory(file);
        } catch (InvalidPathException | InvalidInputException e) {
            return false;
        }
    }

    private static List<String> read(
            Path file,
            Predicate<String> isName,
            UnaryOperator<String> complaint,
            TableOptions tables,
            Context context) {
        try (SpecFile list = tables.open(file, context)) {
            return NameList.read(list.source(), isName, complaint, DataTable::namesIndividuals);
        }
    }

    /** The IDs that are named, in the order of all IDs; all of them if none is. */
    public List<String> queried(List<String> ids, TableOptions tables, Context context) {
        Set<String> known = new HashSet<>(ids);
        Set<String> wanted = new HashSet<>(names(
                "query",
                known::contains,
                name -> "'" + name + "' is not in the pedigree" + Spelling.suggest(name, ids),
                tables,
                context));
        return isEmpty() ? ids : ids.stream().filter(wanted::contains).toList();
    }
}
