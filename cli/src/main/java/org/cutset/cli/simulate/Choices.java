package org.cutset.cli.simulate;

import java.util.Objects;
import org.cutset.LimitExceededException;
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
}
