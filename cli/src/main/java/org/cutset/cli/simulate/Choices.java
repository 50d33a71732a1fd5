package org.cutset.cli.simulate;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.cutset.InvalidInputException;
import org.cutset.format.ReadOptions;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.format.Pedigrees;
import org.cutset.spi.text.Limits;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that shape a design. One that is not given has the design's own default. */
public final class Choices {
    private ReadOptions reading = ReadOptions.defaults();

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
    long seed = 1;

    private final Set<String> used = new HashSet<>();

    int size(int usual) {
        int chosen = use("--size", size, usual);
        Limits.checkRows(chosen, "--size " + chosen);
        return chosen;
    }

    int generations(int usual) {
        return use("--generations", generations, usual);
    }

    double frequency(double usual) {
        return use("--frequency", frequency, usual);
    }

    double examined(double usual) {
        double share = use("--examined", examined, usual);
        if (!(share >= 0 && share <= 1)) {
            throw new InvalidInputException("the share examined must be from 0 to 1, not " + share);
        }
        return share;
    }

    int loci(int usual) {
        int count = use("--loci", loci, usual);
        if (count < 1 || count > 1_000_000) {
            throw new InvalidInputException("--loci must be from 1 to 1000000, not " + count);
        }
        return count;
    }

    double heritability(double usual) {
        return use("--heritability", heritability, usual);
    }

    int alleles(int usual) {
        return use("--alleles", alleles, usual);
    }

    double spacing(double usual) {
        return use("--spacing", spacing, usual);
    }

    boolean typesAll() {
        String who = use("--typed", typed, "all");
        if (!who.equals("all") && !who.equals("last")) {
            throw new InvalidInputException("--typed is all or last, not '" + who + "'");
        }
        return who.equals("all");
    }

    /** How to read the user's pedigree, and where to report on it. */
    public void readWith(ReadOptions options) {
        reading = options;
    }

    /** The user's pedigree, or else the design's. */
    Pedigree pedigree(Supplier<Pedigree> usual) {
        return pedigree == null ? usual.get() : Pedigrees.read(pedigree, reading);
    }

    /** The file that must not be replaced. */
    public Optional<Path> input() {
        return Optional.ofNullable(pedigree);
    }

    /** Refuses an option that the design never asked for. */
    void checkAllUsed(String design) {
        List<String> names = List.of(
                "--size",
                "--generations",
                "--frequency",
                "--examined",
                "--loci",
                "--heritability",
                "--alleles",
                "--spacing",
                "--typed");
        List<@Nullable Object> values =
                Arrays.asList(size, generations, frequency, examined, loci, heritability, alleles, spacing, typed);
        for (int i = 0; i < names.size(); i++) {
            if (values.get(i) != null && !used.contains(names.get(i))) {
                throw new InvalidInputException(names.get(i) + " does not apply to the design '" + design + "'"
                        + (pedigree == null ? "" : " with --pedigree"));
            }
        }
    }

    private <T> T use(String option, @Nullable T chosen, T usual) {
        used.add(option);
        return chosen == null ? usual : chosen;
    }
}
