package org.cutset.trait.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cutset.InvalidInputException;
import org.cutset.format.ReadOptions;
import org.cutset.trait.MixedModel;
import org.cutset.trait.Records;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TraitsTest {
    private static final String TRAIT = "'trait': {'response': 'weight', 'factors': ['herd']}";

    @TempDir
    Path folder;

    private final List<String> notes = new ArrayList<>();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id,herd,weight\nA,0,1.5\nB,UNK,2\nC,0,NA\n",
                "Weights of 2026\r\n\r\nWEIGHT;Animal;Herd\r\n1,5;A;0\r\n2;B;UNK\r\n;C;0\r\n",
                "\uFEFF\"\",\"id\",\"herd\",\"weight\"\n\"1\",\"A\",\"0\",1.5\n\"2\",\"B\",\"UNK\",2\n",
                "tag herd weight\nA 0 1.5\nB UNK 2\nC NA 7\n"
            })
    void recordsReadAlikeHoweverTheyAreSaved(String table) throws IOException {
        assertEquals(
                Records.of("weight", List.of("A", "B"), List.of(1.5, 2.0)).withFactor("herd", List.of("0", "UNK")),
                read(table, TRAIT).records());
    }

    @Test
    void aRecordThatIsLeftOutIsReported() throws IOException {
        read("id,herd,weight\nA,x,1\nB,y,2\nC,,3\n", TRAIT);
        assertTrue(notes.toString().contains("no 'herd' are left out: lines 4"), notes.toString());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "id,herd,weight/A,x,1/B,x,2kg | | line 3: 'weight' is '2kg'",
                "id,herd,weight/A,x,1/Z,x,2 | | line 3: 'Z' is not in the pedigree",
                "id,herd,wieght/A,x,1/B,x,2 | | did you mean 'wieght'",
                "id;herd;weight/A;x;950/B;x;1,250 | | thousands or decimals",
                "id,herd,weight/A,x,1/B,x,1 | | the same value",
                "id,herd,weight/A,x,1/B,x,2 | ,'majorGene': 'dominant' | did you mean 'dominance'",
                "id,herd,weight/A,x,1/B,x,2 | ,'priors': {'a': {'sd': -1}} | must be positive",
                "id,herd,weight/A,x,1/B,x,2 | ,'priors': {'residualVarience': {}} | did you mean 'residualVariance'",
                "id,herd,weight/A,x,1/B,x,2 | ,'loci': [] | cutset evaluate"
            })
    void badInputIsRefusedWithItsCause(String table, String more, String cause) {
        String message = assertThrows(
                        InvalidInputException.class,
                        () -> read(table.replace('/', '\n'), TRAIT + Objects.toString(more, "")))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }

    @Test
    void levelsThatLookAlikeAreReported() throws IOException {
        read("id,herd,weight\nA,north,1\nB,NORTH,2\nC,south,3\n", TRAIT);
        assertTrue(notes.toString().contains("[north, NORTH]"), notes.toString());
    }

    private MixedModel read(String table, String keys) throws IOException {
        Files.writeString(folder.resolve("r.csv"), table);
        Path spec = Files.writeString(
                folder.resolve("s.json"),
                ("{'pedigree': [{'id': 'C', 'sire': 'A', 'dam': 'B'}], 'records': 'r.csv', " + keys + "}")
                        .replace('\'', '"'));
        return Traits.readMixedModel(spec, ReadOptions.defaults().withNotes(notes::add));
    }
}
