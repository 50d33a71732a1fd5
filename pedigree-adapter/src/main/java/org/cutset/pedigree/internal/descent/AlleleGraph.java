package org.cutset.pedigree.internal.descent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.cutset.pedigree.spi.genetics.Transmission;
import org.cutset.spi.graph.FactorGraph;

/**
 * A family at one locus as a factor graph, with a variable for each gene's allele and then one for each meiosis's
 * indicator.
 */
public final class AlleleGraph {
    private AlleleGraph() {}

    /**
     * The graph.
     *
     * @param data for each individual, the likelihood of each ordered pair of alleles, if it has data
     */
    public static FactorGraph of(Family family, double[] frequencies, IntFunction<Optional<double[]>> data) {
        int alleles = frequencies.length;
        int[] sizes = IntStream.range(0, family.genes() + family.meioses.length)
                .map(v -> v < family.genes() ? alleles : 2)
                .toArray();
        double[] copying = Transmission.ofMeiosis(alleles);
        List<int[]> scopes = new ArrayList<>();
        List<double[]> tables = new ArrayList<>();
        for (int gene = 0; gene < family.genes(); gene++) {
            int parent = family.parentOf[gene];
            scopes.add(
                    parent < 0
                            ? new int[] {gene}
                            : new int[] {
                                2 * parent,
                                2 * parent + 1,
                                family.genes() + Arrays.binarySearch(family.meioses, gene),
                                gene
                            });
            tables.add(parent < 0 ? frequencies : copying);
        }
        for (int i = 0; i < family.size(); i++) {
            int[] genes = {2 * i, 2 * i + 1};
            data.apply(i).ifPresent(table -> {
                scopes.add(genes);
                tables.add(table);
            });
        }
        return new FactorGraph(sizes, scopes.toArray(int[][]::new), tables.toArray(double[][]::new));
    }
}
