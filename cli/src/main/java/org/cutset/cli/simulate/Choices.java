package org.cutset.cli.simulate;

import java.nio.file.Path;
import java.util.Objects;
import org.cutset.InvalidInputException;
import org.cutset.LimitExceededException;
import org.cutset.format.ReadOptions;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.format.Pedigrees;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that shape a design. One that is not given has the design's own default. */
public final class Choices {
    private static final int LARGEST = 50_000_000;

    @Option(names = "--size", paramLabel = "N", description = "The number of individuals.")
    @Nullable
    Integer size;

    @Option(names = "--generations", paramLabel = "N", description = "For livestock; default 10.")
    int generations = 10;

    @Option(names = "--frequency", paramLabel = "Q", description = "Of the allele in founders.")
    @Nullable
    Double frequency;

    @Option(names = "--examined", paramLabel = "SHARE", description = "The share of individuals with data.")
    @Nullable
    Double examined;

    @Option(names = "--pedigree", paramLabel = "FILE", description = "For disease: the pedigree table to drop the gene through.")
@Nullable
Path pedigree;

@Option(names = "--seed", paramLabel = "N", description = "Default 1.")
    long seed = 1;

    int size(int usual) {
        if (size != null && size > LARGEST) {
            throw new LimitExceededException("--size " + size + " is over the limit of " + LARGEST);
        }
        return Objects.requireNonNullElse(size, usual);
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
