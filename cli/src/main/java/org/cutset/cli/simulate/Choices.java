package org.cutset.cli.simulate;

import java.nio.file.Path;
import java.util.Objects;
import org.cutset.InvalidInputException;
import org.cutset.format.ReadOptions;
import org.cutset.internal.text.Limits;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.format.Pedigrees;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that shape a design. One that is not given has the design's own default. */
public final class Choices {
    @Option(names = "--size", paramLabel = "N", description = "The number of individuals.")
    @Nullable
    Integer size;

    @Option(names = "--generations", paramLabel = "N", description = "For livestock; default 10.")
    @Nullable
    Integer generations;

    @Option(names = "--frequency", paramLabel = "Q", description = "Of the allele in founders.")
    @Nullable
    Double frequency;

    @Option(names = "--examined", paramLabel = "SHARE", description = "The share of individuals with data.")
    @Nullable
    Double examined;

    @Option(
            names = "--pedigree",
            paramLabel = "FILE",
            description = "For disease: the pedigree table to drop the gene through.")
    @Nullable
    Path pedigree;

    @Option(names = "--seed", paramLabel = "N", description = "Default 1.")
    long seed = 1;

    int size(int usual) {
        int chosen = Objects.requireNonNullElse(size, usual);
        Limits.checkRows(chosen, "--size " + chosen);
        return chosen;
    }

    int generations(int usual) {
        return Objects.requireNonNullElse(generations, usual);
    }

    double frequency(double usual) {
        return Objects.requireNonNullElse(frequency, usual);
    }

    double examined(double usual) {
        return Objects.requireNonNullElse(examined, usual);
    }

    Pedigree pedigree() {
        if (pedigree == null) {
            throw new InvalidInputException("this design needs --pedigree FILE");
        }
        return Pedigrees.read(pedigree, ReadOptions.defaults());
    }
}
