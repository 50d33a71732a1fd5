package org.cutset.trait.internal.sampling;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.cutset.pedigree.Pedigree;
import org.cutset.trait.MajorGene;
import org.cutset.trait.MixedModel;
import org.cutset.trait.Records;
import org.cutset.trait.internal.genotypes.Lineage;
import org.cutset.trait.internal.linear.Design;
import org.cutset.trait.internal.linear.Unknowns;
import org.junit.jupiter.api.Test;

/** The reported parameters of one state, against values that are worked out on paper. */
class TracedParametersTest {
    private static final List<String> IDS = List.of("A", "B", "C", "D");
    /** Their mean is 10, and that of the ages is 5. */
    private static final Records RECORDS = Records.of("y", IDS, List.of(7.0, 9.0, 11.0, 13.0))
            .withCovariate("age", List.of(1.0, 9.0, 2.0, 8.0))
            .withRandom("pen", List.of("x", "x", "y", "y"));

    private final Pedigree pedigree =
            Pedigree.builder().add("C", "A", "B").add("D", "A", "B").build();
    private final Design design = new Design(
            new MixedModel(pedigree, RECORDS, MajorGene.DOMINANCE), new Lineage(pedigree, List.of(), IDS.stream()));
    private final Unknowns state = new Unknowns(design, new SplittableRandom(1));

    private double reported(String name) {
        TracedParameters traced = TracedParameters.of(design);
        return traced.at(state)[traced.names().indexOf(name)];
    }

    /** The gene's additive variance is 2pq(a + d(q - p))² = 2.34375, and its dominance variance (2pqd)² = 0.140625. */
    @Test
    void heritabilityIsTheAdditiveShareOfEveryVariance() {
        state.gene.setFrequency(0.25);
        state.a = 2;
        state.d = 1;
        state.residualVariance = 4;
        state.ratios[0] = 0.5;
        state.ratios[1] = 0.75;
        Map.of(
                        "polygenicVariance", 3.0,
                        "residualVariance", 4.0,
                        "majorGeneVariance", 2.484375,
                        "heritability", (3 + 2.34375) / (4 + 2 + 3 + 2.484375))
                .forEach((name, expected) -> assertEquals(expected, reported(name), 1e-12, name));
    }

    @Test
    void theMeanIsThatOfAnAnimalWhoseCovariateIsZero() {
        Arrays.fill(state.effects, 0);
        state.effects[0] = 1;
        state.effects[1] = 0.6 * design.fixed.get(1).unit();
        assertEquals(0.6, reported("age"), 1e-12);
        assertEquals(10 + 1 - 0.6 * 5, reported("mean"), 1e-12);
    }
}
