package org.cutset.cli.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cutset.InvalidInputException;
import org.cutset.pedigree.Locus;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that say what to read, and how. */
public final class ModelFlags {
    @Parameters(
            index = "0",
            paramLabel = "MODEL",
            description = "A network, a pedigree spec or a pedigree table; - reads JSON from standard input.")
    public Path file = Path.of("");

    @Option(
            names = "--recessive",
            paramLabel = "Q",
            description = "For a pedigree table: a recessive disease allele of frequency Q.")
    @Nullable
    Double recessive;

    @Option(
            names = "--dominant",
            paramLabel = "Q",
            description = "For a pedigree table: a dominant disease allele of frequency Q.")
    @Nullable
    Double dominant;

    @Option(names = "--observe", paramLabel = "NAME=STATE", description = "One finding; repeatable.")
    public List<String> observed = new ArrayList<>();

    @Option(names = "--evidence", paramLabel = "FILE", description = "Findings as a JSON object, or a UAI .evid file.")
    public @Nullable Path evidence;

    @Mixin
    public TableFlags tables = new TableFlags();

    /** The locus that the options describe. */
    public Optional<Locus> locus() {
        if (recessive != null && dominant != null) {
            throw new InvalidInputException("give --recessive or --dominant, not both");
        }
        return Optional.ofNullable(recessive).map(Locus::recessive).or(() -> Optional.ofNullable(dominant)
                .map(Locus::dominant));
    }

    /** Refuses these options for a kind of model that they do not apply to. */
    public void refuseFindings() {
        if (locus().isPresent() || !observed.isEmpty() || evidence != null) {
            throw new InvalidInputException(
                    "--recessive, --dominant, --observe and --evidence do not apply to " + file);
        }
    }
}
