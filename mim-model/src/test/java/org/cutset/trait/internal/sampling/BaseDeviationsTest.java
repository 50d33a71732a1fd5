package org.cutset.trait.internal.sampling;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.PedigreeBuilder;
import org.cutset.trait.MajorGene;
import org.cutset.trait.MixedModel;
import org.cutset.trait.Records;
import org.cutset.trait.internal.genotypes.Lineage;
import org.cutset.trait.internal.linear.Design;
import org.cutset.trait.internal.linear.Unknowns;
import org.junit.jupiter.api.Test;

class BaseDeviationsTest {
    /** At a frequency of 1/4, with a = 2 and d = 1, Falconer's average effect of a substitution is 2.5. */
    @Test
    void aGenesBreedingValuesAreFalconersAndEveryDrawIsCountedOnce() {
        List<String> ids = List.of("high", "middle", "low");
        PedigreeBuilder builder = Pedigree.builder();
        ids.forEach(id -> builder.add(id, null, null));
        Pedigree pedigree = builder.build();
        MixedModel model = new MixedModel(
                pedigree, Records.of("y", ids, List.of(1.0, 2.0, 4.0)), MajorGene.DOMINANCE, Map.of(), List.of());
        Unknowns state = new Unknowns(
                new Design(model, new Lineage(pedigree, List.of(), ids.stream())), new SplittableRandom(1));
        state.gene.setFrequency(0.25);
        state.a = 2;
        state.d = 1;
        IntStream.range(0, 3).forEach(i -> state.gene.genotypes[i] = i);
        BaseDeviations deviations = new BaseDeviations(3);
        IntStream.range(0, 100).forEach(_draw -> deviations.add(state, new double[] {10, 10, 10}));
        double[] expected = {10 + 2 * 0.75 * 2.5, 10 + (0.75 - 0.25) * 2.5, 10 - 2 * 0.25 * 2.5};
        assertEquals(13, deviations.batches.size());
        assertEquals(
                100, deviations.batches.stream().mapToLong(batch -> batch.draws).sum());
        for (BaseDeviations.Batch batch : deviations.batches) {
            assertArrayEquals(MathArrays.scale(batch.draws, expected), batch.sums, 1e-9);
            assertArrayEquals(MathArrays.ebeMultiply(batch.sums, expected), batch.squares, 1e-9);
            assertEquals(state.polygenicVariance() + 2 * 0.25 * 0.75 * 2.5 * 2.5, batch.variances / batch.draws, 1e-9);
        }
    }
}
