package org.cutset.benchmarks.verdicts;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.cutset.pedigree.Locus;
import org.cutset.pedigree.Observation;
import org.cutset.pedigree.PedigreeSpec;

/** One locus in an inbred colony, in which large litters are examined and their ancestors mostly are not. */
final class PedigreeProblems {
    private PedigreeProblems() {}

    /** What is asked of a colony. */
    interface Question {
        /** Empty if the colony does not suit it. */
        Optional<Trial> ask(String design, PedigreeSpec spec, SplittableRandom random);
    }

    static Trial trial(long seed) {
        return trial(seed, PedigreeProblems::marginals);
    }

    /** The question of everyone's genotype. */
    static Optional<Trial> marginals(String design, PedigreeSpec spec, SplittableRandom random) {
        return SampledMarginals.trial(
                design, spec.toCompactModel(), spec.pedigree().size(), random);
    }

    static Trial trial(long seed, Question question) {
        SplittableRandom random = new SplittableRandom(seed).split();
        while (true) {
            Colony colony = Colony.breed(random.nextInt(3, 7), random.nextInt(3, 8), random.nextInt(1, 16), random);
            boolean isDisease = seed % 5 < 2;
            PedigreeSpec spec = isDisease ? disease(colony, random) : marker(colony, seed % 5 == 2, random);
            String design =
                    (isDisease ? "a disease" : spec.locus().alleles().size() + " alleles") + " in " + colony.size();
            Optional<Trial> trial = question.ask(design, spec, random);
            if (trial.isPresent()) {
                return trial.get();
            }
        }
    }

    /**
     * A sex-linked, a dominant or a recessive disease. Its allele is far commoner in the colony than the model says, so
     * that the fewest founders must explain it.
     */
    private static PedigreeSpec disease(Colony colony, SplittableRandom random) {
        double frequency = Math.pow(10, random.nextDouble(-5, -1));
        int kind = random.nextInt(4);
        Locus locus = switch (kind) {
            case 0 ->
                Locus.builder()
                        .allele("A", 1 - frequency)
                        .allele("a", frequency)
                        .onX()
                        .recessive("a")
                        .build();
            case 1 ->
                Locus.of(new TreeMap<>(Map.of("A", 1 - frequency, "a", frequency)))
                        .withPenetrance("affected", Map.of("A/A", 1e-4, "A/a", 0.9, "a/a", 1.0))
                        .withPenetrance("unaffected", Map.of("A/A", 1 - 1e-4, "A/a", 0.1));
            default -> Locus.recessive(frequency);
        };
        int needed = kind == 1 ? 1 : 2;
        int[][] alleles = colony.drop(() -> random.nextInt(5) == 0 ? 1 : 0, locus.isOnX(), random);
        return new PedigreeSpec(
                colony.pedigree(),
                locus,
                colony.examined(random)
                        .<Observation>mapToObj(i -> new Observation.Phenotype(
                                Colony.id(i), alleles[i][0] + alleles[i][1] >= needed ? "affected" : "unaffected"))
                        .toList(),
                List.of());
    }

    /** The model's frequencies are uneven, and the colony's are not. Typing errors, where allowed, are made too. */
    private static PedigreeSpec marker(Colony colony, boolean hasErrors, SplittableRandom random) {
        int count = random.nextInt(3, hasErrors ? 5 : random.nextInt(10) == 0 ? 9 : 7);
        double[] weights = random.doubles(count, -3, 0).map(Math::exp).toArray();
        double total = Arrays.stream(weights).sum();
        Map<String, Double> frequencies = new LinkedHashMap<>();
        IntStream.range(0, count).forEach(allele -> frequencies.put("" + allele, weights[allele] / total));
        int[][] alleles = colony.drop(() -> random.nextInt(count), false, random);
        return new PedigreeSpec(
                colony.pedigree(),
                Locus.of(frequencies).withErrorRate(hasErrors ? Math.pow(10, random.nextDouble(-5, -2)) : 0),
                colony.examined(random)
                        .<Observation>mapToObj(i -> new Observation.Genotype(
                                Colony.id(i),
                                (hasErrors && random.nextInt(30) == 0 ? random.nextInt(count) : alleles[i][0]) + "/"
                                        + alleles[i][1]))
                        .toList(),
                List.of());
    }
}
