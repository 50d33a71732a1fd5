package org.cutset.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cutset.InvalidInputException;
import org.cutset.network.Evidence;
import org.cutset.network.Finding;
import org.cutset.network.Network;
import org.cutset.spi.format.Cases;
import org.cutset.spi.table.MissingCodes;
import org.cutset.spi.text.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CasesTest {
    private static final Network NETWORK = Network.builder()
            .variable("Dose", "0", "0.5")
            .variable("Sign", "true", "unknown")
            .table("Dose", List.of(), 0.5, 0.5)
            .table("Sign", List.of(), 0.5, 0.5)
            .build();

    @TempDir
    Path folder;

    private List<Evidence> read(String text) {
        return Networks.readCases(new Scratch(folder).write("cases.csv", text), NETWORK, ReadOptions.defaults());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Dose,Sign\n0.5,true\n0,unknown\n,\n",
                "Trial of May\ndose;SIGN\n0,5;TRUE\n0;unknown\n;\n",
                "\"\",\"Dose\",\"Sign\"\n\"1\",0.50,TRUE\n\"2\",0,\"unknown\"\n\"3\",NA,NA\n",
                "# a comment\nDose  Sign\n0.5   true\n\n0     unknown\n?     *"
            })
    void aDeclaredStateIsDataHoweverItIsSpelt(String text) {
        assertEquals(
                List.of(
                        new Evidence(List.of(new Finding.State("Dose", "0.5"), new Finding.State("Sign", "true"))),
                        new Evidence(List.of(new Finding.State("Dose", "0"), new Finding.State("Sign", "unknown"))),
                        Evidence.none()),
                read(text));
    }

    @Test
    void aMisspeltStateOrVariableIsNeverMissingData() {
        String state = assertThrows(InvalidInputException.class, () -> read("Dose,Sign\n0,true\n0,tru\n"))
                .getMessage();
        assertTrue(state.contains("line 3") && state.contains("did you mean 'true'"), state);
        String variable = assertThrows(InvalidInputException.class, () -> read("Dose,Sgn\n0,true\n"))
                .getMessage();
        assertTrue(variable.contains("did you mean 'Sign'"), variable);
    }

    @Test
    void numberedStatesDoNotPassForAHeader() {
        Network numbered = Network.builder()
                .variable("0", "0", "1")
                .variable("1", "0", "1")
                .table("0", List.of(), 0.5, 0.5)
                .table("1", List.of(), 0.5, 0.5)
                .build();
        Scratch scratch = new Scratch(folder);
        assertEquals(
                3,
                Networks.readCases(scratch.write("a.csv", "0,1\n0,0\n0,1\n1,0\n"), numbered, ReadOptions.defaults())
                        .size());
        assertEquals(
                List.of(Evidence.of("1", "0"), Evidence.of("1", "1")),
                Networks.readCases(scratch.write("b.csv", "id,1\n1,0\n2,1\n"), numbered, ReadOptions.defaults()));
    }

    @Test
    void aColumnOfRemarksIsLeftOutUnlessItLooksLikeAVariable() {
        List<String> warnings = new ArrayList<>();
        Scratch scratch = new Scratch(folder);
        ReadOptions options = scratch.options().withWarnings(warnings::add).withMissingValues(List.of("-1"));
        assertEquals(
                List.of(Evidence.of("Dose", "0"), Evidence.none()),
                Networks.readCases(scratch.write("a.csv", "Dose,Remarks,Seen\n0,late,true\n-1,,\n"), NETWORK, options));
        assertTrue(scratch.notes().toString().contains("'Remarks' is no variable"), scratch.notes()::toString);
        assertTrue(warnings.toString().contains("states of Sign"), warnings::toString);
        String message = assertThrows(InvalidInputException.class, () -> read("Dose,Sign on day 2\n0,true\n"))
                .getMessage();
        assertTrue(message.contains("did you mean 'Sign'"), message);
    }

    private Cases read(String text, List<String> warnings, String... keep) {
        Source.Settings settings = new Source.Settings(
                Optional.empty(), _note -> {}, warnings::add, _path -> {}, path -> path, Object::toString);
        try (Source source = Source.open(new Scratch(folder).write("cases.csv", text), settings)) {
            return Cases.read(source, NETWORK, Optional.empty(), new MissingCodes(List.of()), List.of(keep));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id,Dose\n007,0\nNA,\n",
                "Dose;Label\n0;007\n;NA\n",
                "Patient ID,Dose\n007,0\nNA,\n",
                "id,Dose,case\n,0,007\n,,NA\n",
                "\"\",Dose,ID\n1,0,007\n2,,NA\n"
            })
    void labelsAreTextFromTheBestColumn(String text) {
        Cases cases = read(text, new ArrayList<>());
        assertEquals(Optional.of(List.of("007", "NA")), cases.labels());
        assertEquals(List.of(Evidence.of("Dose", "0"), Evidence.none()), cases.findings());
    }

    @Test
    void aFileWithoutLabelsHasNone() {
        assertEquals(
                Optional.empty(), read("Dose,Valid,\n0,y,\n", new ArrayList<>()).labels());
    }

    @Test
    void keptColumnsAreTextAndAKeptVariableIsStillObserved() {
        List<String> warnings = new ArrayList<>();
        Cases cases = read("Dose,\"Age, years\",Site\n0.50,07,?\n", warnings, "site, Dose", "Age, years");
        assertEquals("{Site=[?], Dose=[0.50], Age, years=[07]}", cases.columns().toString());
        assertEquals(List.of(Evidence.of("Dose", "0.5")), cases.findings());
        assertEquals(List.of(), warnings);
    }

    @Test
    void aKeptColumnMayBeNamedLikeAVariableButIsWarnedOfIfItHoldsItsStates() {
        List<String> warnings = new ArrayList<>();
        read("Dose,Sgn\n0,north\n", warnings, "Sgn");
        assertEquals(List.of(), warnings);
        read("Dose,Sgn\n0,true\n", warnings, "Sgn");
        assertTrue(warnings.toString().contains("gives no findings"), warnings::toString);
    }

    @ParameterizedTest
    @CsvSource({"Wrad,did you mean 'Ward'", "Note,two columns", "'',no column"})
    void aColumnToKeepMustBeThereOnce(String name, String cause) {
        String message = assertThrows(
                        InvalidInputException.class, () -> read("Dose,Ward,Note,Note,\n0,a,b,c,\n", List.of(), name))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }

    @Test
    void amongLabelledCasesARowOfUnitsOrOfSeparatorsIsNone() {
        Cases cases = read("id,Dose,Weight\n,,kg\na,0,71\nb,,80\n,,\n", new ArrayList<>(), "Weight");
        assertEquals(Optional.of(List.of("a", "b")), cases.labels());
        assertEquals(List.of("71", "80"), cases.columns().get("Weight"));
        assertEquals(List.of(Evidence.of("Dose", "0"), Evidence.none()), cases.findings());
        assertEquals(3, read("id,Dose\na,0\n,0\n,\n", new ArrayList<>()).size());
    }

    @Test
    void aLabelWhoseHeaderIsNearAVariableThatHasItsOwnColumnIsNoSlip() {
        Network network = Network.builder()
                .variable("Level", "low", "high")
                .table("Level", List.of(), 0.5, 0.5)
                .build();
        Path file = new Scratch(folder).write("cases.csv", "label,Level\na,low\n");
        assertEquals(List.of(Evidence.of("Level", "low")), Networks.readCases(file, network, ReadOptions.defaults()));
    }

    @Test
    void aNumberedLabelStartsNoComment() {
        assertEquals(
                Optional.of(List.of("#1", "#2")),
                read("case,Dose\n#1,0\n# a remark\n#2,\n", new ArrayList<>()).labels());
    }

    @Test
    void aHeaderAloneIsStillLabelled() {
        assertEquals(
                Optional.of(List.of()), read("id,Dose\n", new ArrayList<>()).labels());
    }
}
