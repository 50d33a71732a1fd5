package org.cutset.cli;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.cutset.InvalidInputException;
import org.cutset.cli.options.ModelFlags;
import org.cutset.cli.terminal.Terminal;
import org.cutset.format.Networks;
import org.cutset.format.ReadOptions;
import org.cutset.internal.format.NetworkFormat;
import org.cutset.network.Model;
import org.cutset.network.Network;
import org.cutset.pedigree.Locus;
import org.cutset.pedigree.PedigreeSpec;
import org.cutset.pedigree.spi.format.FileReading;
import org.cutset.pedigree.spi.format.PedigreeFiles;
import org.cutset.pedigree.spi.format.SpecFile;
import org.cutset.spi.text.Faults;
import org.cutset.spi.text.Source;
import org.cutset.spi.text.Spelling;
import org.jspecify.annotations.Nullable;

/** What the command was given: a network or a pedigree, and the findings of its options. */
final class Input {

    private final ModelFlags options;
    private final ReadOptions readOptions;
    private final Terminal terminal;
    private @Nullable Model network;
    private @Nullable FileReading reading;
    private boolean hasLocus = true;
    private boolean hasCases;

    Input(ModelFlags options, SpecFile file, Terminal terminal) {
        this.options = options;
        this.terminal = terminal;
        readOptions = file.options();
        Optional<Locus> locus = options.locus();
        try (Source source = file.source()) {
            Optional<NetworkFormat> format = NetworkFormat.of(source);
            if (format.isEmpty()) {
                reading = PedigreeFiles.table(source, locus, readOptions);
                hasLocus = locus.isPresent();
            } else if (locus.isPresent()) {
                throw new InvalidInputException(
                        "--recessive and --dominant go with a pedigree table, and " + source.name() + " is not one");
            } else if (file.hasAny("trait", "markers")) {
                throw new InvalidInputException(source.name() + ": this spec is for 'cutset "
                        + (file.hasAny("markers") ? "ibd" : file.hasAny("loci") ? "evaluate" : "mim") + "'");
            } else if (format.get() == NetworkFormat.JSON && PedigreeFiles.isSpec(source.json())) {
                reading = PedigreeFiles.spec(source, readOptions);
            } else {
                Network read = format.get().read(source);
                network = new Model(read, format.get().evidence(source, read));
            }
        }
    }

    /** Says that more findings will follow, case by case. */
    void expectCases() {
        hasCases = true;
    }

    ReadOptions readOptions() {
        return readOptions;
    }

    /** The pedigree as it was read, problems and all; empty for a network. */
    Optional<FileReading> reading() {
        return Optional.ofNullable(reading);
    }

    /**
     * The model to solve. Fatal problems stop here, and the others are warned of.
     *
     * @param compact whether a pedigree may have variables for gametes
     */
    LoadedModel loaded(boolean compact) {
        if (reading != null) {
            reading.spec();
            if (!hasLocus) {
                throw new InvalidInputException(reading.source()
                        + " is a pedigree table, so it needs a locus: give --recessive Q or --dominant "
                        + "Q, or write a spec");
            }
            warnOfProblems(reading);
        }
        return loadRepaired(compact);
    }

    /** The model whatever its problems. */
    LoadedModel loadRepaired(boolean compact) {
        if (reading == null) {
            Model model = Objects.requireNonNull(network);
            return withFindings(
                    new LoadedModel(model, model.network().variables().size(), Optional.empty()));
        }
        PedigreeSpec spec = reading.repaired();
        Model model = Faults.in(reading.source(), () -> compact ? spec.toCompactModel() : spec.toModel());
        return withFindings(
                new LoadedModel(model, spec.pedigree().size() + spec.matings().size(), Optional.of(reading)));
    }

    private LoadedModel withFindings(LoadedModel loaded) {
        LoadedModel more = loaded;
        if (options.evidence != null) {
            more = more.and(Networks.readEvidence(options.evidence, loaded.network(), readOptions));
        }
        for (String finding : options.observed) {
            LoadedModel before = more;
            more = Faults.in("--observe " + finding, () -> before.observing(finding));
        }
        return more;
    }

    private void warnOfProblems(FileReading read) {
        read.accept(terminal::warn);
        if (read.repaired().observations().isEmpty()
                && options.observed.isEmpty()
                && options.evidence == null
                && !hasCases) {
            List<String> unused = read.tables().stream()
                    .flatMap(table -> table.unused().stream())
                    .toList();
            terminal.warn(read.source()
                    + ": no genotype or phenotype was used, so the results follow from the allele frequencies alone"
                    + (unused.isEmpty()
                            ? ""
                            : "; these columns were left out: " + Spelling.list(unused)
                                    + " (to use one: --columns phenotype=COLUMN or genotype=COLUMN)"));
        }
    }
}
