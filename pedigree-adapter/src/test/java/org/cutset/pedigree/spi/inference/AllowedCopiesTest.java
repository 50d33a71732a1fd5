package org.cutset.pedigree.spi.inference;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cutset.pedigree.Locus;
import org.cutset.pedigree.Observation;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.PedigreeSpec;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AllowedCopiesTest {
    @ParameterizedTest
    @CsvSource({"first", "second"})
    void whatIsSeenOfOneIdenticalTwinBoundsBoth(String seen) {
        Pedigree pedigree = Pedigree.builder()
                .add("first", "S", "D")
                .add("second", "S", "D")
                .identicalTwins(List.of("first", "second"))
                .build();
        for (String phenotype : List.of("affected", "unaffected")) {
            PedigreeSpec spec = new PedigreeSpec(
                    pedigree, Locus.recessive(0.1), List.of(new Observation.Phenotype(seen, phenotype)), List.of());
            AllowedCopies copies = new AllowedCopies(spec);
            Function<String, List<Integer>> range =
                    id -> List.of(copies.fewest(pedigree.indexOf(id)), copies.most(pedigree.indexOf(id)));
            List<Integer> ofTwins = phenotype.equals("affected") ? List.of(2, 2) : List.of(0, 1);
            assertEquals(
                    List.of(ofTwins, ofTwins, List.of(0, 2)),
                    Stream.of("first", "second", "S").map(range).toList());
        }
    }
}
