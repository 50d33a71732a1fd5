package org.cutset.pedigree.internal.family;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.List;
import java.util.Map;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.linkage.Marker;
import org.cutset.pedigree.linkage.MarkerData;
import org.cutset.pedigree.linkage.Positions;
import org.junit.jupiter.api.Test;

class ChromosomeTest {
    /** The chance of an odd number of crossovers, where they fall at random. */
    private static double odd(double centimorgans) {
        return Math.exp(-centimorgans / 100) * Math.sinh(centimorgans / 100);
    }

    @Test
    void markersAreSortedAndAPlaceFollowsItsTwoFlanks() {
        MarkerData.Builder data = MarkerData.builder(
                Pedigree.builder().add("child", "sire", "dam").build());
        for (int position : new int[] {70, 10, 20}) {
            data.marker(
                    new Marker("at" + position, "1", position, Map.of("1", 0.5, "2", 0.5)),
                    Map.of("child", List.of("1", "2")));
        }
        Chromosome chromosome = Chromosome.all(data.build(), new Positions.Listed(List.of(35.0, 100.0)))
                .get(0);
        assertArrayEquals(new int[] {1, 2, 0}, chromosome.markers());
        assertArrayEquals(new double[] {odd(10), odd(50)}, chromosome.recombination(), 1e-12);
        double twice = odd(15) * odd(35) / (1 - odd(50));
        double onTheLeft = odd(15) * (1 - odd(35)) / odd(50);
        assertArrayEquals(
                new double[] {twice, onTheLeft, 1 - onTheLeft, 1 - twice},
                chromosome.places().get(0).chances(),
                1e-12);
        assertArrayEquals(
                new double[] {odd(30), odd(30), 1 - odd(30), 1 - odd(30)},
                chromosome.places().get(1).chances(),
                1e-12);
    }
}
