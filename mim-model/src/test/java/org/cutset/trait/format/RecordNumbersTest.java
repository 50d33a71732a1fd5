package org.cutset.trait.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cutset.InvalidInputException;
import org.cutset.format.ReadOptions;
import org.cutset.trait.Records;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RecordNumbersTest {
    private final List<String> warnings = new ArrayList<>();
    private ReadOptions options = ReadOptions.defaults().withWarnings(warnings::add);

    @TempDir
    Path folder;

    private Records records(String table, String trait) throws IOException {
        Files.writeString(folder.resolve("r.csv"), table.replace('/', '\n'));
        Files.writeString(folder.resolve("p.csv"), "id,sire,dam\n1,,\n2,,\n3,1,2\n4,1,2\n5,1,2\n6,1,2");
        String spec = "{'pedigree': 'p.csv', 'records': 'r.csv', 'trait': {" + trait + "}}";
        return Traits.readMixedModel(Files.writeString(folder.resolve("s.json"), spec.replace('\'', '"')), options)
                .records();
    }

    private String values(String table) throws IOException {
        return records(table, "'response': 'y'").values().toString();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            id;y/3;1,368.3/4;984.4/5;1,200               ~ [1368.3, 984.4, 1200.0]
            id;y/3;1.368,3/4;1 200/5;1'234'567.5         ~ [1368.3, 1200.0, 1234567.5]
            id;y;fat/3;8,553;4.47/4;950;3.6              ~ [8553.0, 950.0]
            id;y;fat/3;8.553;4,47/4;9.342;3,6            ~ [8553.0, 9342.0]
            id;y;length/3;3,462;44,7/4;4,312;44,8        ~ [3.462, 4.312]
            id;y;born/3;3.462;1.5.2020/4;4.312;2,5 kg    ~ [3.462, 4.312]
            id;y;born/3;1,250;03.2021/4;1,375;11.2021    ~ [1.25, 1.375]
            id;y;note/3;3.462;4,5/4;4;2                  ~ [3.462, 4.0]
            id;y/3;0,462/4;4,312/5;−0,625                ~ [0.462, 4.312, -0.625]
            id,y/1,303/2,-999/3,350/4,-999.0/5,319       ~ [303.0, 350.0, 319.0]
            id,y/1,6/2,-9/3,-9/4,-16/5,3                 ~ [6.0, -9.0, -9.0, -16.0, 3.0]
            id,y/1,90/2,99/3,99/4,104/5,95               ~ [90.0, 99.0, 99.0, 104.0, 95.0]
            id,y/3,10.5/4,12/5,14/Total,36.5/Mean,12.2   ~ [10.5, 12.0, 14.0]
            """)
    void theValuesShowWhatTheMarksAndCodesMean(String table, String expected) throws IOException {
        assertEquals(expected, values(table));
    }

    @ParameterizedTest
    @ValueSource(strings = {"id;y/3;950/4;1.250", "id;y/3;950/4;1,250", "id;y/3;12.5/4;1,250"})
    void aMarkThatNothingExplainsIsRefused(String table) {
        String message =
                assertThrows(InvalidInputException.class, () -> values(table)).getMessage();
        assertTrue(message.contains("line 3") && message.contains("thousands or decimals"), message);
    }

    @Test
    void aCodeThatIsTakenOrDoubtedIsWarnedOf() throws IOException {
        values("id,y/1,303/2,-999/3,350/4,-999/5,319/6,9999");
        assertTrue(warnings.get(0).contains("-999 in 'y' is taken as missing"), warnings::toString);
        assertTrue(warnings.get(1).contains("withMissingValues(9999)"), warnings::toString);
        options = options.withMissingValues(List.of(""));
        assertTrue(values("id,y/1,303/2,-999/3,350/4,-999/5,319").contains("-999"));
    }

    @Test
    void aZeroThatMeansNoRecordIsStillALevel() throws IOException {
        options = options.withMissingValues(List.of("0"));
        assertEquals(
                Records.of("y", List.of("3", "5"), List.of(4.0, 6.0)).withFactor("pen", List.of("0", "1")),
                records("id,pen,y/3,0,4/4,1,0.0/5,1,6", "'response': 'y', 'factors': ['pen']"));
    }

    @Test
    void aResponseThatNoRowHasIsWarnedOf() throws IOException {
        assertThrows(InvalidInputException.class, () -> values("id,y/3,/4,NA"));
        warnings.clear();
        Path spec = Files.writeString(folder.resolve("loci.json"), """
                {"pedigree": "p.csv", "records": "r.csv", "trait": {"response": "y", "mean": 0, "residualVariance": 1},
                 "loci": [{"frequency": 0.5, "a": 1, "d": 0}]}
                """);
        Traits.readFiniteLocusModel(spec, options);
        assertTrue(warnings.toString().contains("no row has a 'y'"), warnings::toString);
    }

    @Test
    void withoutAHeaderTheColumnsAreNumbered() throws IOException {
        assertEquals(
                Records.of("3", List.of("3", "4", "5"), List.of(3.0, 2.5, 7.0)).withFactor("1", List.of("1", "1", "1")),
                records("1 3 3/1 4 2.5/1 5 7", "'response': '3', 'factors': ['1']"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            id;y/3;6.532/4;7.104                    ~ could group thousands
            id;y;fat/3;8,553;4.47/4;9,100;3.6       ~ taken to group thousands
            id,y/1,7100/2,0/3,6900/4,7300           ~ withMissingValues(0)
            """)
    void weakEvidenceIsAWarning(String table, String warning) throws IOException {
        values(table);
        assertTrue(warnings.toString().contains(warning), warnings::toString);
    }
}
