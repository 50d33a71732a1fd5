package org.cutset.trait.internal.linear;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.PedigreeBuilder;
import org.cutset.pedigree.simulation.Populations;
import org.cutset.trait.MajorGene;
import org.cutset.trait.MixedModel;
import org.cutset.trait.Records;
import org.cutset.trait.internal.genotypes.Lineage;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EquationsTest {
    private static Equations of(Pedigree pedigree) {
        Records records = Records.of(
                "y",
                pedigree.ids(),
                new SplittableRandom(1).doubles(pedigree.size()).boxed().toList());
        MixedModel model = new MixedModel(pedigree, records, MajorGene.NONE);
        return new Equations(new Design(model, new Lineage(pedigree, List.of(), pedigree.ids().stream())));
    }

    /** A sire's half-sib family, whose dams are unknown, is a star around the sire and the mean. */
    @ParameterizedTest
    @ValueSource(ints = {30, 3000})
    void aStarIsOrderedWithoutFill(int offspring) {
        PedigreeBuilder builder = Pedigree.builder();
        IntStream.range(0, offspring).forEach(i -> builder.add("c" + i, "sire", null));
        Equations equations = of(builder.build());
        OrderedEquations ordered = equations.ordered(1e9).orElseThrow();
        assertArrayEquals(
                IntStream.range(0, offspring + 2).toArray(),
                Arrays.stream(ordered.order).sorted().toArray());
        assertEquals(9 * offspring + 4 + 1, ordered.work);
        assertFalse(ordered.isCostly());
        double bytes = 2 * (Double.BYTES + Integer.BYTES) * (3 * offspring + 2 + 1);
        assertTrue(equations.ordered(bytes).isPresent());
        assertTrue(equations.ordered(bytes - 1).isEmpty());
    }

    /** Random mating fills the factor in, by about the square of a generation's size for each generation. */
    @ParameterizedTest
    @CsvSource({"100,true", "500,false", "2000,false"})
    void aFactorThatWouldBeDenseIsLeftToSweeps(int perGeneration, boolean factorized) {
        Pedigree pedigree = Populations.closed(perGeneration, 8, perGeneration / 2, new SplittableRandom(1));
        Optional<OrderedEquations> ordered = of(pedigree).ordered(1e9);
        assertEquals(factorized, ordered.isPresent());
        ordered.ifPresent(some -> assertTrue(some.isCostly()));
    }
}
