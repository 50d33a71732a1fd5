package org.cutset.pedigree.panel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cutset.format.ReadOptions;
import org.cutset.pedigree.Parent;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.Sex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LinkedXTest {
    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    private LinkedResult solve(Sex ofDaughter, String rows) throws IOException {
        Pedigree family = Pedigree.builder()
                .add("S", Parent.UNKNOWN, Parent.UNKNOWN, Sex.MALE)
                .add("D", Parent.UNKNOWN, Parent.UNKNOWN, Sex.FEMALE)
                .add("son", new Parent.Known("S"), new Parent.Known("D"), Sex.MALE)
                .add("daughter", new Parent.Known("S"), new Parent.Known("D"), ofDaughter)
                .build();
        Path calls = Files.writeString(folder.resolve("calls.csv"), "id,a,b,c,d,e,f,auto\n" + rows.replace('/', '\n'));
        Path map = Files.writeString(
                folder.resolve("map.csv"),
                "marker,chromosome,position/a,X,1/b,X,2/c,X,3/d,X,4/e,X,5/f,X,6/auto,1,1".replace('/', '\n'));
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
}
