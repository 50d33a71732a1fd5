package org.cutset.trait.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.PedigreeBuilder;
import org.cutset.spi.mcmc.convergence.Summary;
import org.cutset.trait.internal.genotypes.Lineage;
import org.junit.jupiter.api.Test;

class DisputedGenotypesTest {
    private final Lineage herd = herd();
    private final Summary summary = new Summary(3 * herd.size, 1000);

    private static Lineage herd() {
        PedigreeBuilder builder = Pedigree.builder();
        IntStream.range(0, 300).forEach(i -> builder.add("cow" + i, null, null));
        Pedigree pedigree = builder.build();
        return new Lineage(pedigree, List.of(), pedigree.ids().stream());
    }

    private DisputedGenotypes with(String id, double rhat, double error) {
        summary.rhat[3 * herd.number(id) + 1] = rhat;
        summary.errors[3 * herd.number(id) + 1] = error;
        return DisputedGenotypes.of(herd, summary);
    }

    @Test
    void chainsDisagreeOnlyWhereBothFiguresAreHigh() {
        with("cow5", 1.05, 0.3);
        DisputedGenotypes none = with("cow6", 2, 0.01);
        assertEquals(List.of(Optional.empty(), Optional.empty()), List.of(none.warning(), none.doubt()));
    }

    @Test
    void underOneInAHundredAreAWarningAndMoreAreADoubt() {
        with("cow7", 1.2, 0.03);
        DisputedGenotypes few = with("cow250", 1.2, 0.25);
        assertEquals(Optional.empty(), few.doubt());
        assertTrue(few.warning()
                .orElseThrow()
                .contains("2 of 300 individuals (cow250, cow7), with standard errors up to 0.25;"));
        DisputedGenotypes many = with("cow9", 1.2, 0.1);
        assertEquals(Optional.empty(), many.warning());
        assertTrue(many.doubt().orElseThrow().contains("3 of 300 individuals (cow250, cow9, cow7)"));
    }
}
