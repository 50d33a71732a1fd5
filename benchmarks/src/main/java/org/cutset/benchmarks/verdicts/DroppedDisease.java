package org.cutset.benchmarks.verdicts;

import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.cutset.pedigree.Locus;
import org.cutset.pedigree.Observation;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.linkage.DiseaseLocus;

/**
 * Phenotypes that are possible under their model, but need not fit the markers.
 *
 * @param risks the chance of being affected, by the number of disease alleles
 * @param affected for each individual 1 or 0, or -1 if that is not known
 */
record DroppedDisease(String design, double frequency, double[] risks, int[] affected) {
    private static final double[][] RISKS = {
        {0, 1, 1}, {0, 1, 1}, {0, 0, 1}, {0, 0.8, 0.8}, {0.001, 0.99, 0.99}, {0.02, 0.02, 0.9}
    };

    static DroppedDisease of(DroppedMarkers markers, RandomGenerator random) {
        Pedigree pedigree = markers.pedigree;
        double[] risks = RISKS[random.nextInt(RISKS.length)];
        boolean recessive = risks[1] < 0.5;
        double misfits = new double[] {0, 0.05, 0.15, 0.5}[random.nextInt(4)];
        int[] alleles = dropAlleles(markers, recessive ? 0.5 : 0.03, misfits, random);
        int[] affected = IntStream.range(0, pedigree.size())
                .map(i -> i < pedigree.size() - 1 && random.nextDouble() < (pedigree.sireOf(i) < 0 ? 0.5 : 0.1)
                        ? -1
                        : random.nextDouble() < risks[alleles[2 * i] + alleles[2 * i + 1]] ? 1 : 0)
                .toArray();
        return new DroppedDisease(
                "risks " + risks[0] + " " + risks[1] + " " + risks[2] + ", misfits " + misfits,
                (recessive ? 0.1 : 0.01) * (random.nextBoolean() ? 1 : 0.01),
                risks,
                affected);
    }

    /** The disease lies at the middle marker, but none, some or half of the meioses pass on the other gene. */
    private static int[] dropAlleles(DroppedMarkers markers, double frequency, double misfits, RandomGenerator random) {
        int[] descent = markers.founders[markers.positions.length / 2];
        int[] alleles = new int[descent.length];
        for (int gene = 0; gene < alleles.length; gene++) {
            int parent = gene % 2 == 0 ? markers.pedigree.sireOf(gene / 2) : markers.pedigree.damOf(gene / 2);
            if (parent < 0) {
                alleles[gene] = gene == 0 || (gene > 1 && random.nextDouble() < frequency) ? 1 : 0;
            } else {
                int side = descent[gene] == descent[2 * parent] ? 0 : 1;
                alleles[gene] = alleles[2 * parent + (random.nextDouble() < misfits ? 1 - side : side)];
            }
        }
        return alleles;
    }

    /** The likelihood of an individual's phenotype, if it has so many disease alleles. */
    double likelihood(int individual, int count) {
        return affected[individual] < 0 ? 1 : affected[individual] == 1 ? risks[count] : 1 - risks[count];
    }

    DiseaseLocus toLocus(Pedigree pedigree) {
        Locus locus = Locus.builder()
                .allele("A", 1 - frequency)
                .allele("a", frequency)
                .penetrance("ill", Map.of("A/A", risks[0], "A/a", risks[1], "a/a", risks[2]))
                .penetrance("well", Map.of("A/A", 1 - risks[0], "A/a", 1 - risks[1], "a/a", 1 - risks[2]))
                .build();
        List<Observation> seen = IntStream.range(0, pedigree.size())
                .filter(i -> affected[i] >= 0)
                .<Observation>mapToObj(
                        i -> new Observation.Phenotype(pedigree.ids().get(i), affected[i] == 1 ? "ill" : "well"))
                .toList();
        return new DiseaseLocus("disease", locus, seen);
    }
}
