package org.cutset.cli.options;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cutset.InvalidInputException;
import org.cutset.spi.text.Limits;
import org.cutset.spi.text.Spelling;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that every solving command has. */
public final class BudgetFlags {
    @Option(names = "--query", paramLabel = "A,B", description = "Report only these variables or individuals.")
    public List<String> query = new ArrayList<>();

    @Option(
            names = "--memory",
            paramLabel = "SIZE",
            description = "The most memory for tables, such as 2G (default: what the heap can hold).")
    @Nullable
    String memory;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Default: one for each core; more than 1024 are taken as 1024.")
    int threads = Runtime.getRuntime().availableProcessors();

    /** The budget, which cannot be more than the heap holds. */
    public long bytes() {
        return memory == null
                ? Limits.defaultMemory()
                : Math.min(Units.bytes(memory), Runtime.getRuntime().maxMemory());
    }

    public int threadCount() {
        if (threads < 1) {
            throw new InvalidInputException("--threads must be at least 1, not " + threads);
        }
        return Math.min(threads, Limits.THREADS);
    }

    /** The names in the arguments of --query. An argument is split at commas, unless it is a name as it stands. */
    public List<String> names(Predicate<String> isName) {
        return query.stream()
                .flatMap(argument -> isName.test(argument)
                        ? Stream.of(argument)
                        : Arrays.stream(argument.split(",", -1)).map(String::strip))
                .toList();
    }

    /** The IDs that --query names, in the order of all IDs; all of them if it names none. */
    public List<String> queried(List<String> ids) {
        Set<String> known = new HashSet<>(ids);
        Set<String> wanted = new HashSet<>();
        for (String name : names(known::contains)) {
            if (!known.contains(name)) {
                throw new InvalidInputException(
                        "--query: '" + name + "' is not in the pedigree" + Spelling.suggest(name, ids));
            }
            wanted.add(name);
        }
        return query.isEmpty() ? ids : ids.stream().filter(wanted::contains).toList();
    }
}
