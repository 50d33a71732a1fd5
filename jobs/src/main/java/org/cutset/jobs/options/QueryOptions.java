package org.cutset.jobs.options;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cutset.InvalidInputException;
import org.cutset.jobs.Context;
import org.cutset.spi.text.Spelling;
import org.jspecify.annotations.Nullable;

/** Whom or what to report; everything, if no one is named. */
public record QueryOptions(@Nullable List<String> query) {
    public boolean isEmpty() {
        return query == null || query.isEmpty();
    }

    /** The names. An entry is split at commas, unless it is a name as it stands. */
    public List<String> names(Predicate<String> isName) {
        return Objects.requireNonNullElse(query, List.<String>of()).stream()
                .flatMap(argument -> isName.test(argument)
                        ? Stream.of(argument)
                        : Arrays.stream(argument.split(",", -1)).map(String::strip))
                .toList();
    }

    /** The IDs that are named, in the order of all IDs; all of them if none is. */
    public List<String> queried(List<String> ids, Context context) {
        Set<String> known = new HashSet<>(ids);
        Set<String> wanted = new HashSet<>();
        for (String name : names(known::contains)) {
            if (!known.contains(name)) {
                throw new InvalidInputException(context.option("query") + ": '" + name + "' is not in the pedigree"
                        + Spelling.suggest(name, ids));
            }
            wanted.add(name);
        }
        return isEmpty() ? ids : ids.stream().filter(wanted::contains).toList();
    }
}
