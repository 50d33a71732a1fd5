package org.cutset.pedigree.spi.simulation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.cutset.InvalidInputException;
import org.cutset.pedigree.Pedigree;
import org.cutset.spi.text.Limits;
import org.cutset.spi.threads.Cancellation;

/**
 * One autosome of evenly spaced markers, dropped through a pedigree by Haldane's map. As in a breed, founders share
 * stretches: each of their haplotypes is a mosaic of a few ancestral ones, whose alleles have frequencies from 0.05 to
 * 0.95.
 */
public final class DroppedHaplotypes {
    private static final int ANCESTRAL = 30;

    /** The mean lengths, in cM, of a stretch from one ancestral haplotype, and of one between crossovers. */
    private static final double MOSAIC_CM = 10;

    private static final double MORGAN = 100;

    private final int markers;
    private final double spacing;
    private final RandomGenerator random;
    /** Each individual's paternal haplotype, and then its maternal one. */
    private final BitSet[] haplotypes;

    /**
     * Drops the markers.
     *
     * @param spacing in cM
     */
    public DroppedHaplotypes(Pedigree pedigree, int markers, double spacing, RandomGenerator random) {
        if (!(spacing > 0 && spacing <= MORGAN)) {
            throw new InvalidInputException("the spacing must be above 0 and at most 100 cM, not " + spacing);
        }
        Limits.tableEntries(2.0 * pedigree.size() * markers / Long.SIZE, "the table of haplotypes");
        this.markers = markers;
        this.spacing = spacing;
        this.random = random;
        haplotypes = new BitSet[2 * pedigree.size()];
        List<BitSet> ancestral = ancestral();
        for (int i : pedigree.parentsFirst()) {
            Cancellation.check();
            int twin = pedigree.identicalTo(i);
            haplotypes[2 * i] = twin != i ? haplotypes[2 * twin] : gamete(pedigree.sireOf(i), ancestral);
            haplotypes[2 * i + 1] = twin != i ? haplotypes[2 * twin + 1] : gamete(pedigree.damOf(i), ancestral);
        }
    }

    private List<BitSet> ancestral() {
        List<BitSet> ancestral = Stream.generate(BitSet::new).limit(ANCESTRAL).toList();
        for (int m = 0; m < markers; m++) {
            double frequency = random.nextDouble(0.05, 0.95);
            for (BitSet haplotype : ancestral) {
                haplotype.set(m, random.nextDouble() < frequency);
            }
        }
        return ancestral;
    }

    private BitSet gamete(int parent, List<BitSet> ancestral) {
        return parent < 0
                ? mosaic(ancestral, MOSAIC_CM, _last -> random.nextInt(ANCESTRAL))
                : mosaic(List.of(haplotypes[2 * parent], haplotypes[2 * parent + 1]), MORGAN, last -> 1 - last);
    }

    private BitSet mosaic(List<BitSet> sources, double meanLength, IntUnaryOperator next) {
        BitSet mosaic = new BitSet(markers);
        int source = random.nextInt(sources.size());
        double end = 0;
        for (int from = 0; from < markers; source = next.applyAsInt(source)) {
            end += meanLength * random.nextExponential();
            int to = (int) Math.min(markers, Math.ceil(end / spacing));
            for (int m = from; m < to; m++) {
                mosaic.set(m, sources.get(source).get(m));
            }
            from = to;
        }
        return mosaic;
    }

    public int markers() {
        return markers;
    }

    /** Whether an individual's paternal haplotype has the counted allele at a marker. */
    public boolean isPaternal(int individual, int marker) {
        return haplotypes[2 * individual].get(marker);
    }

    /** Everyone's copies of a marker's counted allele. */
    public int[] genotypes(int marker) {
        int[] copies = new int[haplotypes.length / 2];
        Arrays.setAll(copies, i -> (isPaternal(i, marker) ? 1 : 0) + (haplotypes[2 * i + 1].get(marker) ? 1 : 0));
        return copies;
    }
}
