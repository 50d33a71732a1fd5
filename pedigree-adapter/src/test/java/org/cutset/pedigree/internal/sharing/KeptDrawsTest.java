package org.cutset.pedigree.internal.sharing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.PedigreeBuilder;
import org.cutset.pedigree.internal.descent.Descent;
import org.cutset.pedigree.internal.descent.Families;
import org.cutset.pedigree.internal.family.Chromosome;
import org.cutset.pedigree.internal.family.Family;
import org.cutset.pedigree.internal.linkage.FamilyChromosome;
import org.cutset.pedigree.linkage.MarkerData;
import org.cutset.pedigree.linkage.Positions;
import org.cutset.pedigree.simulation.SimulatedMarkers;
import org.cutset.spi.mcmc.convergence.Estimands;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What becomes of a chain's draws, on untyped full sibs, for whom any indicators are legal. */
class KeptDrawsTest {
    private final SplittableRandom random = new SplittableRandom(1);

    private static FamilyChromosome sibships(int families, int sibs, int places) {
        PedigreeBuilder builder = Pedigree.builder();
        IntStream.range(0, families * sibs).forEach(i -> builder.add("c" + i, "F" + i / sibs, "M" + i / sibs));
        MarkerData data = SimulatedMarkers.drop(builder.build(), 2, 2, 10, _i -> false, new SplittableRandom(1))
                .data();
        Positions positions = new Positions.Listed(
                IntStream.range(0, places).mapToObj(i -> 10.0 * i).toList());
        return new FamilyChromosome(
                Families.of(data.pedigree()),
                Chromosome.all(data, positions).get(0),
                Families.typings(data),
                List.of());
    }

    private static int[] children(FamilyChromosome segment) {
        return IntStream.range(0, segment.family().size())
                .filter(i -> !segment.family().isFounder(i))
                .toArray();
    }

    /** The indicators at the first marker spell a number, and those at the second its complement. */
    private static Descent spelling(FamilyChromosome segment, long number) {
        Family family = segment.family();
        List<byte[]> indicators = List.of(new byte[family.genes()], new byte[family.genes()]);
        for (int m = 0; m < family.meioses.length; m++) {
            indicators.get(0)[family.meioses[m]] = (byte) (number >> m & 1);
            indicators.get(1)[family.meioses[m]] = (byte) (~number >> m & 1);
        }
        return new Descent(family, segment.typings(), indicators);
    }

    private static KeptDescents kept(FamilyChromosome segment, double bytes, IntStream numbers) {
        KeptDescents kept = new KeptDescents(segment, bytes);
        numbers.forEach(number -> kept.add(spelling(segment, number)));
        return kept;
    }

    /** A draw of 80 indicators takes two words and 32 bytes more, so there is room for 100. */
    @ParameterizedTest
    @CsvSource({"100,100,1", "101,51,2", "700,88,8"})
    void aFullStoreKeepsEvenlySpacedDraws(int draws, int held, int stride) {
        FamilyChromosome segment = sibships(1, 20, 2);
        KeptDescents kept = kept(segment, 100 * 48, IntStream.range(0, draws));
        assertEquals(held, kept.size());
        for (int draw = 0; draw < held; draw++) {
            for (int marker = 0; marker < 2; marker++) {
                byte[] read = new byte[segment.family().genes()];
                kept.indicatorsAt(draw, segment.chromosome().places().get(marker), random, read);
                assertArrayEquals(spelling(segment, (long) draw * stride).graphs[marker].indicators, read);
            }
        }
    }

    @Test
    void theErrorIsThatOfTheBatchMeansAfterTheWarmUp() {
        FamilyChromosome segment = sibships(1, 2, 1);
        int[][] chains = {
            random.ints(100, 0, 16).toArray(), random.ints(100, 0, 16).toArray()
        };
        PairTable table = new SampledPairs(
                        segment,
                        children(segment),
                        new BitSet(),
                        Arrays.stream(chains)
                                .map(own -> kept(segment, 1e6, Arrays.stream(own)))
                                .toList(),
                        0.2,
                        1)
                .apply(0);
        // Two sibs share a gene wherever their indicators from one parent agree.
        double[] batches = IntStream.range(0, 32)
                .mapToDouble(b -> Arrays.stream(chains[b / 16], 20 + 5 * (b % 16), 25 + 5 * (b % 16))
                                .map(vector -> 2 - Integer.bitCount((vector ^ vector >> 2) & 3))
                                .sum()
                        / 20.0)
                .toArray();
        assertEquals(StatUtils.mean(batches), table.kinship[0], 1e-12);
        // One more shared gene in the 160 draws would add a quarter to their sum.
        assertEquals(Math.sqrt(StatUtils.variance(batches) / 32) + 0.25 / 160, table.errors[0], 1e-9);
    }

    @Test
    void fewPairsAreAllWatchedAndCounted() {
        FamilyChromosome segment = sibships(1, 3, 2);
        MonitoredPairs monitored = new MonitoredPairs(segment, children(segment));
        assertEquals(
                List.of(
                        "c0 and c1 at 0 cM",
                        "c0 and c2 at 0 cM",
                        "c1 and c2 at 0 cM",
                        "c0 and c1 at 10.0 cM",
                        "c0 and c2 at 10.0 cM",
                        "c1 and c2 at 10.0 cM"),
                names(monitored));
        MonitoredPairs.Tally tally = monitored.counting(1e6).tallies().apply(spelling(segment, 0b11_01_00), random);
        double[] sums = new double[monitored.counting(1e6).quantities()];
        for (int flush = 0; flush < 2; flush++) {
            tally.swept(true);
            tally.flush(sums);
            for (int group : monitored.estimands().reported()) {
                // Only the first and the third share nothing.
                double[] expected = group % 10 == 1 ? new double[] {1, 0, 0} : new double[] {0, 1, 0};
                assertArrayEquals(expected, Arrays.copyOfRange(sums, 3 * group, 3 * group + 3));
            }
        }
    }

    @Test
    void pairsBeyondTheQueryAreJudgedButNotReported() {
        FamilyChromosome segment = sibships(1, 3, 2);
        Estimands estimands = new MonitoredPairs(segment, Arrays.copyOf(children(segment), 2)).estimands();
        assertEquals(2, estimands.reported().length);
        assertEquals(
                2 * 10,
                Arrays.stream(estimands.judged())
                        .mapToObj(estimands.names())
                        .distinct()
                        .count());
    }

    @Test
    void amongManyPairsOnlyRelativesAreWatchedAllAlongTheChromosome() {
        FamilyChromosome segment = sibships(40, 4, 80);
        List<String[]> watched = names(new MonitoredPairs(segment, children(segment))).stream()
                .map(name -> name.replace("c", "").split(" ", -1))
                .toList();
        assertEquals(4000, watched.stream().map(List::of).distinct().count());
        watched.forEach(words -> assertEquals(Integer.parseInt(words[0]) / 4, Integer.parseInt(words[2]) / 4));
        assertEquals(
                IntStream.range(0, 40).mapToObj(i -> "" + (20 * i + 10.0)).toList(),
                watched.stream().map(words -> words[4]).distinct().toList());
    }

    private static List<String> names(MonitoredPairs monitored) {
        Estimands estimands = monitored.estimands();
        return Arrays.stream(estimands.reported()).mapToObj(estimands.names()).toList();
    }
}
