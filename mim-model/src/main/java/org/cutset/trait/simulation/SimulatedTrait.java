package org.cutset.trait.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.cutset.pedigree.Inbreeding;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.spi.genetics.GeneDrop;
import org.cutset.pedigree.spi.genetics.Parentage;
import org.cutset.pedigree.spi.genetics.Transmission;
import org.cutset.trait.MajorGene;
import org.cutset.trait.TraitLocus;

/**
 * A trait of mean 0 that was dropped through a pedigree. Each list is by position.
 *
 * @param genotypes at each locus, as positions in {@link MajorGene#GENOTYPES}
 * @param values the sums over the loci
 */
public record SimulatedTrait(
        List<List<Integer>> genotypes, List<Double> values, List<Double> polygenicValues, List<Double> phenotypes) {
    /** Drops the loci and the polygenes, in the time that the inbreeding coefficients take. */
    public static SimulatedTrait drop(
            Pedigree pedigree,
            List<TraitLocus> loci,
            double polygenicVariance,
            double residualVariance,
            RandomGenerator random) {
        double[] values = new double[pedigree.size()];
        List<List<Integer>> genotypes = new ArrayList<>();
        for (TraitLocus locus : loci) {
            int[] copies = GeneDrop.copies(
                    new Parentage(pedigree.parentsFirst(), pedigree::sireOf, pedigree::damOf),
                    pedigree::identicalTo,
                    1 - locus.frequency(),
                    random);
            Arrays.setAll(values, i -> values[i] + locus.value(copies[i]));
            genotypes.add(Arrays.stream(copies).boxed().toList());
        }
        double[] polygenic = polygenes(pedigree, polygenicVariance, random);
        return new SimulatedTrait(
                List.copyOf(genotypes),
                Arrays.stream(values).boxed().toList(),
                Arrays.stream(polygenic).boxed().toList(),
                IntStream.range(0, values.length)
                        .mapToObj(i -> values[i] + polygenic[i] + Math.sqrt(residualVariance) * random.nextGaussian())
                        .toList());
    }

    private static double[] polygenes(Pedigree pedigree, double variance, RandomGenerator random) {
        double[] inbreeding = Inbreeding.of(pedigree);
        double[] values = new double[pedigree.size()];
        for (int i : pedigree.parentsFirst()) {
            if (pedigree.identicalTo(i) != i) {
                values[i] = values[pedigree.identicalTo(i)];
                continue;
            }
            int sire = pedigree.sireOf(i);
            int dam = pedigree.damOf(i);
            double mendelian =
                    Transmission.mendelianVariance(sire < 0 ? -1 : inbreeding[sire], dam < 0 ? -1 : inbreeding[dam]);
            values[i] = (sire < 0 ? 0 : values[sire] / 2) + (dam < 0 ? 0 : values[dam] / 2);
            values[i] += Math.sqrt(mendelian * variance) * random.nextGaussian();
        }
        return values;
    }
}
