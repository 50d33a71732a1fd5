package org.cutset.cli.options;

import java.nio.file.Path;
import org.cutset.jobs.options.DesignOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that shape a design. */
public final class DesignFlags {
    @Option(
            names = "--size",
            paramLabel = "N",
            description = "The number of individuals; for lee and half-sibs, in each generation.")
    @Nullable
    Integer size;

    @Option(names = "--generations", paramLabel = "N", description = "The number of generations.")
    @Nullable
    Integer generations;

    @Option(names = "--frequency", paramLabel = "Q", description = "Of the allele in founders.")
    @Nullable
    Double frequency;

    @Option(names = "--examined", paramLabel = "SHARE", description = "The share of individuals with data.")
    @Nullable
    Double examined;

    @Option(names = "--loci", paramLabel = "N", description = "The number of trait loci or markers.")
    @Nullable
    Integer loci;

    @Option(names = "--heritability", paramLabel = "H", description = "In the narrow sense, for totir and poultry.")
    @Nullable
    Double heritability;

    @Option(names = "--alleles", paramLabel = "N", description = "Of each linked marker.")
    @Nullable
    Integer alleles;

    @Option(names = "--spacing", paramLabel = "CM", description = "Between linked markers.")
    @Nullable
    Double spacing;

    @Option(
            names = "--typed",
            paramLabel = "WHO",
            description = "At linked markers: all, or last for the childless alone.")
    @Nullable
    String typed;

    @Option(
            names = "--pedigree",
            paramLabel = "FILE",
            description = "A pedigree table to use in place of the design's own.")
    @Nullable
    Path pedigree;

    @Option(names = "--seed", paramLabel = "N", description = "Default 1.")
    @Nullable
    Long seed;

    public DesignOptions toOptions() {
        return new DesignOptions(
                size, generations, frequency, examined, loci, heritability, alleles, spacing, typed, pedigree, seed);
    }
}
