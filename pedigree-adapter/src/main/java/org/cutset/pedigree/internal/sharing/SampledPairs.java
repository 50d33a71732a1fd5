package org.cutset.pedigree.internal.sharing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import org.cutset.pedigree.internal.family.Family;
import org.cutset.pedigree.internal.linkage.FamilyChromosome;
import org.cutset.spi.threads.Cancellation;

/**
 * Turns kept draws into one place's table when it is asked for. Only those who share a founder gene are visited.
 *
 * @param fixed the {@link FixedPairs}, which alone can have an error of 0
 * @param warmUp the share of each chain's draws to leave out
 */
record SampledPairs(
        FamilyChromosome segment, int[] shown, BitSet fixed, List<KeptDescents> chains, double warmUp, long seed)
        implements IntFunction<PairTable> {
    private static final int BATCHES = 32;
    /** A short run draws the indicators between the markers several times for each of its draws. */
    private static final int WANTED_DRAWS = 4000;

    @Override
    public PairTable apply(int place) {
        PairTable table = new PairTable(shown.length);
        int length = chains.stream().mapToInt(KeptDescents::size).min().orElseThrow();
        int first = (int) (warmUp * length);
        int perChain = Math.min(length - first, Math.max(2, BATCHES / chains.size()));
        int batches = perChain * chains.size();
        int repeats = Math.max(1, Math.min(8, WANTED_DRAWS / ((length - first) * chains.size())));
        double[] before = new double[table.kinship.length];
        Counter counter = new Counter(segment.family(), shown, table);
        SplittableRandom random = new SplittableRandom(seed).split();
        random = new SplittableRandom(random.nextLong() + place).split();
        for (int batch = 0; batch < batches; batch++) {
            int from = first + (length - first) * (batch % perChain) / perChain;
            int to = first + (length - first) * (batch % perChain + 1) / perChain;
            for (int draw = from * repeats; draw < to * repeats; draw++) {
                Cancellation.check();
                chains.get(batch / perChain)
                        .indicatorsAt(
                                draw / repeats, segment.chromosome().places().get(place), random, counter.indicators);
                counter.count(1.0 / batches / (to - from) / repeats);
            }
            for (int pair = 0; pair < before.length; pair++) {
                table.errors[pair] += (table.kinship[pair] - before[pair]) * (table.kinship[pair] - before[pair]);
                before[pair] = table.kinship[pair];
            }
        }
        toStandardErrors(table, batches, 1.0 / (length - first) / chains.size());
        return table;
    }

    /**
     * Turns the summed squares of the batches' shares into errors. A run that by chance sees a rare state too seldom
     * also sees too little spread, so each error gains what one more such draw would add to the estimate. Two errors
     * then reach the limit of Wilson (1927), JASA 22:209-212. What no draw has shown may still have the chance of one.
     */
    private void toStandardErrors(PairTable table, int batches, double oneDraw) {
        for (int k = 0; k < shown.length; k++) {
            for (int j = 0; j < k; j++) {
                int pair = PairTable.index(j, k);
                double squares = Math.max(0, batches * table.errors[pair] - table.kinship[pair] * table.kinship[pair]);
                double error = Math.sqrt(squares / Math.max(1, batches - 1)) + oneDraw / genes(j) / genes(k);
                table.errors[pair] = fixed.get(pair) ? 0 : Math.max(oneDraw, error);
            }
        }
    }

    private int genes(int member) {
        return segment.family().isHemizygous(shown[member]) ? 1 : 2;
    }

    private static final class Counter {
        final byte[] indicators;
        private final Family family;
        private final int[] shown;
        private final PairTable table;
        private final int[] founders;
        /** The shown members who carry each founder gene, as linked lists of twice the member, plus the side. */
        private final int[] first;

        private final int[] next;

        Counter(Family family, int[] shown, PairTable table) {
            this.family = family;
            this.shown = shown;
            this.table = table;
            indicators = new byte[family.genes()];
            founders = new int[family.genes()];
            first = new int[family.genes()];
            next = new int[2 * shown.length];
        }

        void count(double weight) {
            family.traceCarried(indicators, founders);
            Arrays.fill(first, -1);
            for (int k = 0; k < shown.length; k++) {
                int paternal = founders[2 * shown[k]];
                int maternal = founders[2 * shown[k] + 1];
                join(2 * k, paternal, -1, weight);
                if (maternal != paternal) {
                    join(2 * k + 1, maternal, paternal, weight);
                }
            }
        }

        /** Counts a member with the earlier carriers of a gene, except those already counted for its other gene. */
        private void join(int entry, int founder, int counted, double weight) {
            for (int carrier = first[founder]; carrier >= 0; carrier = next[carrier]) {
                int other = shown[carrier >> 1];
                if (founders[2 * other] != counted && founders[2 * other + 1] != counted) {
                    table.add(PairTable.index(carrier >> 1, entry >> 1), founders, other, shown[entry >> 1], weight);
                }
            }
            next[entry] = first[founder];
            first[founder] = entry;
        }
    }
}
