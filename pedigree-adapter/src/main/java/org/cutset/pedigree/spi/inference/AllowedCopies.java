package org.cutset.pedigree.spi.inference;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.Map;
import java.util.stream.IntStream;
import org.cutset.network.Finding;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.PedigreeSpec;

/** How many copies of a locus's last allele each individual can have, by its own and its twins' observations. */
public final class AllowedCopies {
    private final int[] fewest;
    private final int[] most;

    public AllowedCopies(PedigreeSpec spec) {
        Pedigree pedigree = spec.pedigree();
        AlleleChances chances = new AlleleChances(spec);
        Map<String, Integer> copies = chances.copies(chances.lastAllele());
        fewest = new int[pedigree.size()];
        most = IntStream.range(0, pedigree.size()).map(chances::ploidy).toArray();
        for (Finding finding : spec.evidence().findings()) {
            int i = pedigree.indexOf(finding.variable());
            IntSummaryStatistics allowed = ((Finding.Likelihood) finding)
                    .byState().entrySet().stream()
                            .filter(genotype -> genotype.getValue() > 0)
                            .mapToInt(genotype -> copies.getOrDefault(genotype.getKey(), 0))
                            .summaryStatistics();
            if (allowed.getCount() > 0) {
                fewest[i] = Math.max(fewest[i], allowed.getMin());
                most[i] = Math.min(most[i], allowed.getMax());
            }
        }
        Arrays.setAll(fewest, i -> fewest[pedigree.identicalTo(i)]);
        Arrays.setAll(most, i -> most[pedigree.identicalTo(i)]);
    }

    public int fewest(int individual) {
        return fewest[individual];
    }

    public int most(int individual) {
        return most[individual];
    }
}
