package org.cutset.pedigree.simulation;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cutset.InvalidInputException;
import org.cutset.pedigree.Locus;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.linkage.Marker;
import org.cutset.pedigree.linkage.MarkerData;
import org.cutset.pedigree.spi.genetics.GeneticMap;
import org.cutset.spi.text.Limits;
import org.cutset.spi.threads.Cancellation;

/**
 * Evenly spaced markers with equally frequent alleles, dropped through a pedigree, and the true descent between them.
 */
public final class SimulatedMarkers {
    private final MarkerData data;
    /** The founder gene of each gene, at each marker and then halfway to the next. */
    private final int[][] founders;

    private SimulatedMarkers(
            Pedigree pedigree, int markers, int alleles, double spacing, IntPredicate typed, RandomGenerator random) {

        founders = new int[2 * markers - 1][2 * pedigree.size()];
        for (int i : pedigree.parentsFirst()) {
            if (pedigree.identicalTo(i) != i) {
                Arrays.stream(founders)
                        .forEach(descent -> System.arraycopy(descent, 2 * pedigree.identicalTo(i), descent, 2 * i, 2));
                continue;
            }
            inherit(2 * i, pedigree.sireOf(i), GeneticMap.haldane(spacing / 2), random);
            inherit(2 * i + 1, pedigree.damOf(i), GeneticMap.haldane(spacing / 2), random);
        }
        Map<String, Double> frequencies = new LinkedHashMap<>();
        IntStream.rangeClosed(1, alleles).forEach(allele -> frequencies.put(Integer.toString(allele), 1.0 / alleles));
        MarkerData.Builder builder = MarkerData.builder(pedigree);
        int[] examined = IntStream.range(0, pedigree.size()).filter(typed).toArray();
        for (int m = 0; m < markers; m++) {
            Cancellation.check();
            int[] descent = founders[2 * m];
            List<String> own = random.ints(descent.length, 1, alleles + 1)
                    .mapToObj(Integer::toString)
                    .toList();
            builder.marker(
                    new Marker("M" + (m + 1), "1", m * spacing, frequencies),
                    Arrays.stream(examined)
                            .boxed()
                            .collect(Collectors.toMap(
                                    pedigree.ids()::get,
                                    i -> List.of(own.get(descent[2 * i]), own.get(descent[2 * i + 1])))));
        }
        data = builder.build();
    }

    /**
     * Drops the markers, in time linear in individuals times markers.
     *
     * @param spacing in cM
     * @param typed by position, who is typed
     */
    public static SimulatedMarkers drop(
            Pedigree pedigree, int markers, int alleles, double spacing, IntPredicate typed, RandomGenerator random) {
        if (markers < 1 || alleles < 2 || alleles > Locus.MOST_ALLELES || !(spacing > 0)) {
            throw new InvalidInputException(
                    "there must be a marker, from 2 to " + Locus.MOST_ALLELES + " alleles, and a positive spacing");
        }
        Limits.tableEntries(4.0 * markers * pedigree.size(), "the descent of " + markers + " markers");
        return new SimulatedMarkers(pedigree, markers, alleles, spacing, typed, random);
    }

    /** The genotypes. */
    public MarkerData data() {
        return data;
    }

    /** The true kinship of two individuals, by position, halfway between a marker and the next. */
    public double kinship(int marker, int first, int second) {
        int[] descent = founders[2 * marker + 1];
        return (double) IntStream.range(0, 4)
                        .filter(pair -> descent[2 * first + pair / 2] == descent[2 * second + pair % 2])
                        .count()
                / 4;
    }

    private void inherit(int gene, int parent, double recombination, RandomGenerator random) {
        int side = random.nextInt(2);
        for (int[] descent : founders) {
            descent[gene] = parent < 0 ? gene : descent[2 * parent + side];
            side ^= random.nextDouble() < recombination ? 1 : 0;
        }
    }
}
