package org.cutset.benchmarks.verdicts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.cutset.pedigree.Locus;
import org.cutset.pedigree.LocusBuilder;
import org.cutset.pedigree.Observation;
import org.cutset.pedigree.PedigreeSpec;

/**
 * A locus with mutation, classes or a measurement, on an autosome or on X, in an inbred colony that may have identical
 * twins. The colony mutates far more often than the model says, so that a new mutation and a founder's copy, or
 * mutations in different places, are rival explanations with almost no way between them.
 */
final class RichLocusProblems {
    private static final List<String> CLASSES = List.of("young", "middle", "old");

    private final SplittableRandom random;
    private final Colony colony;
    private final boolean isOnX;
    private final LocusBuilder locus = Locus.builder();
    private final List<Observation> observations = new ArrayList<>();
    private final StringJoiner design = new StringJoiner(", ");

    private RichLocusProblems(SplittableRandom random) {
        this.random = random;
        colony = Colony.breed(random.nextInt(3, 7), random.nextInt(3, 8), random.nextInt(1, 16), random)
                .withTwins(random.nextBoolean() ? 0 : 0.15, random);
        isOnX = random.nextInt(3) == 0;
        design.add(colony.size() + " with " + colony.twins().size() + " twins" + (isOnX ? ", on X" : ""));
        if (isOnX) {
            locus.onX();
        }
    }

    static Trial trial(long seed) {
        return trial(seed, PedigreeProblems::marginals);
    }

    static Trial trial(long seed, PedigreeProblems.Question question) {
        SplittableRandom random = new SplittableRandom(seed).split();
        while (true) {
            RichLocusProblems problem = new RichLocusProblems(random);
            PedigreeSpec spec = problem.spec(seed);
            Optional<Trial> trial = question.ask(problem.design.toString(), spec, random);
            if (trial.isPresent()) {
                return trial.get();
            }
        }
    }

    private PedigreeSpec spec(long seed) {
        switch ((int) (seed % 4)) {
            case 0 -> marker();
            case 1 -> disease(new double[] {1, 1, 1}, false);
            case 2 -> disease(new double[] {0.1, 0.6, 1}, false);
            default -> disease(new double[] {1, 1, 1}, true);
        }
        return new PedigreeSpec(colony.pedigree(), locus.build(), observations, List.of());
    }

    /** Gives the locus its mutation rates, and drops its alleles with a few mutations. */
    private int[][] drop(int count, IntSupplier founderAllele) {
        double rate = Math.pow(10, random.nextDouble(-9, -3));
        locus.mutationRate(rate, rate * (random.nextInt(4) == 0 ? 0 : random.nextDouble()));
        design.add(String.format(Locale.ROOT, "mutation rate %.0e", rate));
        double often = random.nextDouble(3) / colony.size();
        IntUnaryOperator mutation =
                allele -> random.nextDouble() < often ? (allele + random.nextInt(1, count)) % count : allele;
        return colony.drop(founderAllele, mutation, isOnX, random);
    }

    private void marker() {
        int count = random.nextInt(2, 6);
        design.add(count + " alleles");
        double[] weights = random.doubles(count, -3, 0).map(Math::exp).toArray();
        double total = Arrays.stream(weights).sum();
        IntStream.range(0, count).forEach(allele -> locus.allele("x" + allele, weights[allele] / total));
        int[][] alleles = drop(count, () -> random.nextInt(count));
        colony.examined(random)
                .forEach(i -> observations.add(
                        new Observation.Genotype(Colony.id(i), "x" + alleles[i][0] + "/x" + alleles[i][1])));
    }

    /** A rare allele, which founders may or may not have brought in. */
    private void disease(double[] risksByClass, boolean isMeasured) {
        double frequency = Math.pow(10, random.nextDouble(-7, -2));
        int needed = random.nextInt(1, 3);
        design.add((needed == 1 ? "dominant" : "recessive")
                + (risksByClass[0] < 1 ? " by age" : "")
                + (isMeasured ? ", measured" : ""));
        locus.allele("A", 1 - frequency).allele("a", frequency);
        for (int c = 0; c < CLASSES.size(); c++) {
            double risk = risksByClass[c];
            locus.penetrance(CLASSES.get(c), "affected", byCopies(copies -> copies >= needed ? risk : 0))
                    .penetrance(CLASSES.get(c), "unaffected", byCopies(copies -> copies >= needed ? 1 - risk : 1));
        }
        double sd = random.nextDouble(0.1, 0.6);
        locus.measurement("enzyme", byCopies(copies -> new Locus.Normal(copies, sd)));
        double common = random.nextDouble(0.2);
        int[][] alleles = drop(2, () -> random.nextDouble() < common ? 1 : 0);
        colony.examined(random).forEach(i -> {
            int copies = alleles[i][0] + alleles[i][1];
            int own = random.nextInt(CLASSES.size());
            boolean isAffected = copies >= needed && random.nextDouble() < risksByClass[own];
            observations.add(
                    isMeasured
                            ? new Observation.Measurement(Colony.id(i), "enzyme", random.nextGaussian(copies, sd))
                            : new Observation.PhenotypeInClass(
                                    Colony.id(i), isAffected ? "affected" : "unaffected", CLASSES.get(own)));
        });
    }

    /** A male's one allele on X counts twice. */
    private <T> Map<String, T> byCopies(IntFunction<T> value) {
        Map<String, T> values =
                new HashMap<>(Map.of("A/A", value.apply(0), "A/a", value.apply(1), "a/a", value.apply(2)));
        if (isOnX) {
            values.putAll(Map.of("A", value.apply(0), "a", value.apply(2)));
        }
        return values;
    }
}
