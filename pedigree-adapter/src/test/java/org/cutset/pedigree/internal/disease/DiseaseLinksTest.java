package org.cutset.pedigree.internal.disease;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.cutset.pedigree.internal.family.Chromosome;
import org.cutset.pedigree.spi.genetics.GeneticMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiseaseLinksTest {
    /** Two markers, with one place on each and one halfway. */
    private static Chromosome chromosome(double centimorgans) {
        double whole = GeneticMap.haldane(centimorgans);
        double half = GeneticMap.haldane(centimorgans / 2);
        return new Chromosome(
                "1",
                new int[] {0, 1},
                new double[] {whole},
                List.of(
                        new Chromosome.Place(0, 0, 0, whole),
                        new Chromosome.Place(centimorgans / 2, 0, half, half),
                        new Chromosome.Place(centimorgans, 1, 0, 0.5)));
    }

    @ParameterizedTest
    @CsvSource({"1,0.1", "2,0.1", "1,80"})
    void theSharesAddUpToOneAndEveryPlaceHasAScoreForEachDisease(int diseases, double centimorgans) {
        DiseaseLinks links = new DiseaseLinks(diseases, chromosome(centimorgans));
        assertEquals(
                1, IntStream.range(0, links.count()).mapToDouble(links::share).sum(), 1e-12);
        assertEquals(3 * diseases, links.scores());
        assertEquals(new DiseaseLinks.Link(diseases - 1, 2, 0), links.get(links.scores()));
    }

    @Test
    void closePlacesShareTheirLooserLinksDownToTheDistanceBetweenThem() {
        DiseaseLinks links = new DiseaseLinks(1, chromosome(0.1));
        assertEquals(
                List.of(
                        "0 at 0.25",
                        "0 at 0.06",
                        "0 at 0.015",
                        "0 at 0.004",
                        "0 at 2.5E-4",
                        "1 at 2.5E-4",
                        "2 at 2.5E-4"),
                IntStream.range(1 + links.scores(), links.count())
                        .mapToObj(links::get)
                        .map(link -> link.place() + " at " + link.recombination())
                        .toList());
    }
}
