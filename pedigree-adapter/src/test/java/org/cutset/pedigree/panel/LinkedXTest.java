package org.cutset.pedigree.panel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutset.format.ReadOptions;
import org.cutset.pedigree.Parent;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.PedigreeBuilder;
import org.cutset.pedigree.Sex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LinkedXTest {
    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    private LinkedResult solve(Sex ofDaughter, String rows) throws IOException {
        return solve(ofDaughter, rows, "1");
    }

    private LinkedResult solve(Sex ofDaughter, String rows, String lastChromosome) throws IOException {
        Pedigree family = Pedigree.builder()
                .add("S", Parent.UNKNOWN, Parent.UNKNOWN, Sex.MALE)
                .add("D", Parent.UNKNOWN, Parent.UNKNOWN, Sex.FEMALE)
                .add("son", new Parent.Known("S"), new Parent.Known("D"), Sex.MALE)
                .add("daughter", new Parent.Known("S"), new Parent.Known("D"), ofDaughter)
                .build();
        Path calls = Files.writeString(folder.resolve("calls.csv"), "id,a,b,c,d,e,f,auto\n" + rows.replace('/', '\n'));
        Path map = Files.writeString(
                folder.resolve("map.csv"),
                ("marker,chromosome,position/a,X,1/b,X,2/c,X,3/d,X,4/e,X,5/f,X,6/auto," + lastChromosome + ",7")
                        .replace('/', '\n'));
        return LinkedResult.of(Imputer.of(family, calls)
                .map(map)
                .frequency(0.5)
                .reading(ReadOptions.defaults().withWarnings(warnings::add)));
    }

    @Test
    void aSonHasHisDamsCopyAndDoesNotContradictHisSire() throws IOException {
        LinkedResult result = solve(Sex.FEMALE, "S,2,2,2,2,2,2,2/D,0,0,0,0,0,0,0/son,0,0,0,0,0,,");
        assertEquals(0, result.dosage("son", 5), 0.01);
        assertEquals(1, result.dosage("son", 6), 0.01);
        assertEquals(1, result.dosage("daughter", 5), 0.01);
        assertEquals(List.of(), result.quality().contradicted());
        assertEquals(List.of(), warnings);
    }

    @Test
    void aMalesHeterozygousCallSaysNothingAndIsNamed() throws IOException {
        LinkedResult result = solve(Sex.FEMALE, "D,2,0,2,2,2,2,2/son,2,1,2,2,2,2,1");
        assertEquals(0, result.dosage("son", 1), 0.01);
        assertEquals(1, warnings.size());
        assertTrue(
                warnings.get(0).matches("1 of the males' 6 calls on X are heterozygous.* are b"), warnings::toString);
    }

    @Test
    void withoutEveryonesSexXIsSkipped() throws IOException {
        assertEquals(
                Map.of("on X, for which the pedigree lacks the sex of daughter", List.of("a", "b", "c", "d", "e", "f")),
                solve(Sex.UNKNOWN, "D,2,0,2,2,2,2,2").skipped());
    }

    /** Ten calves of a cow that is heterozygous throughout, at 150 markers of an autosome and 150 of X. */
    private Imputer litter(String nameOfX, Sex ofFirstSon) throws IOException {
        return litter(nameOfX, k -> k == 0 ? ofFirstSon : k < 5 ? Sex.MALE : Sex.FEMALE);
    }

    /** The first five are truly male. */
    private Imputer litter(String nameOfX, IntFunction<Sex> recorded) throws IOException {
        PedigreeBuilder family = Pedigree.builder()
                .add("S", Parent.UNKNOWN, Parent.UNKNOWN, Sex.MALE)
                .add("D", Parent.UNKNOWN, Parent.UNKNOWN, Sex.FEMALE);
        List<String> rows = new ArrayList<>(List.of(
                "id" + IntStream.range(0, 300).mapToObj(m -> ",m" + m).collect(Collectors.joining()),
                "S" + ",2".repeat(300),
                "D" + ",1".repeat(300)));
        for (int k = 0; k < 10; k++) {
            family.add("K" + k, Parent.of("S"), Parent.of("D"), recorded.apply(k));
            rows.add("K" + k + ",1".repeat(150) + (k < 5 ? ",0" : ",1").repeat(150));
        }
        Stream<String> places =
                IntStream.range(0, 300).mapToObj(m -> "m" + m + "," + (m < 150 ? 1 : nameOfX) + "," + m);
        return Imputer.of(family.build(), Files.write(folder.resolve("calls.csv"), rows))
                .map(Files.write(
                        folder.resolve("map.csv"),
                        Stream.concat(Stream.of("marker,chr,cm"), places).toList()))
                .reading(ReadOptions.defaults().withWarnings(warnings::add));
    }

    @Test
    void aWrongSexIsNamedAndIsNotBlamedOnTheSire() throws IOException {
        assertEquals(
                List.of(), LinkedResult.of(litter("X", Sex.FEMALE)).quality().contradicted());
        assertEquals(
                List.of("the calls on X fit the other sex better than the recorded one, which is used, for K0"),
                warnings);
    }

    @Test
    void theNumberAfterTheAutosomesIsXAndOtherwiseGetsAWarning() throws IOException {
        LinkedResult named = LinkedResult.of(litter("X", Sex.MALE));
        assertEquals(
                named.vcf(),
                LinkedResult.of(litter("30", Sex.MALE).autosomes(29)).vcf());
        assertEquals(List.of(), warnings);
        assertEquals(
                List.of(), LinkedResult.of(litter("30", Sex.MALE)).quality().contradicted());
        assertTrue(warnings.get(0).startsWith("chromosome 30 is solved as an autosome"), warnings::toString);
    }

    @Test
    void aDaughterWhoIsRecordedAsASonIsNamed() throws IOException {
        LinkedResult.of(litter("X", k -> k <= 5 ? Sex.MALE : Sex.FEMALE));
        assertEquals(2, warnings.size());
        assertTrue(warnings.get(0).startsWith("150 of the males' 1050 calls on X"), warnings::toString);
        assertTrue(warnings.get(1).endsWith("which is used, for K5"), warnings::toString);
    }

    @Test
    void withXAloneADaughterCanContradictHerSireButASonCannot() throws IOException {
        LinkedResult result =
                solve(Sex.FEMALE, "S,2,2,2,2,2,2,/D,0,0,0,0,0,0,/son,0,0,0,0,0,0,/daughter,0,0,0,0,0,0,", "X");
        assertEquals(
                List.of("daughter S"),
                result.quality().contradicted().stream()
                        .map(one -> one.id() + " " + one.parent())
                        .toList());
    }
}
