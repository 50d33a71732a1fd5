package org.cutset.trait.internal.majorgene;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.PedigreeBuilder;
import org.cutset.trait.MajorGene;
import org.cutset.trait.MixedModel;
import org.cutset.trait.Prior;
import org.cutset.trait.Records;
import org.cutset.trait.internal.genotypes.Lineage;
import org.cutset.trait.internal.genotypes.LocusState;
import org.cutset.trait.internal.linear.Design;
import org.cutset.trait.internal.linear.Variates;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FrequencyStepTest {
    private static final int DRAWS = 20_000;

    /**
     * A sire has three heterozygous offspring by unknown dams, under a prior of Beta(1, 3). A homozygous sire shows
     * what the dams gave. With a heterozygous one, each offspring has the chance 1/2 at any frequency.
     */
    @ParameterizedTest
    @CsvSource({"0,3,6", "1,2,4", "2,4,5"})
    void theFrequencyKeepsItsPosteriorWhereOneParentIsUnknown(int ofSire, double alpha, double beta) {
        List<String> ids = List.of("sire", "first", "second", "third");
        PedigreeBuilder builder = Pedigree.builder();
        ids.subList(1, 4).forEach(id -> builder.add(id, "sire", null));
        Pedigree pedigree = builder.build();
        MixedModel model = new MixedModel(
                pedigree,
                Records.of("y", ids, List.of(1.0, 2.0, 4.0, 3.0)),
                MajorGene.DOMINANCE,
                Map.of("frequency", new Prior.Beta(1, 3)),
                List.of());
        Design design = new Design(model, new Lineage(pedigree, List.of(), ids.stream()));
        LocusState gene = new LocusState(design.lineage, 0.5);
        ids.forEach(id -> gene.genotypes[design.lineage.number(id)] = id.equals("sire") ? ofSire : 1);
        Variates variates = new Variates(new SplittableRandom(1));
        SummaryStatistics found = new SummaryStatistics();
        for (int draw = 0; draw < DRAWS; draw++) {
            FrequencyStep.draw(design, gene, variates);
            found.addValue(gene.frequency());
        }
        // Neighbouring draws have a correlation of at most 1/3, which doubles the variance of their mean.
        assertEquals(alpha / (alpha + beta), found.getMean(), 4 * Math.sqrt(2 * found.getVariance() / DRAWS));
    }
}
