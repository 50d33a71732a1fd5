package org.cutset.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FitTablesTest {
    private static final String MASTITIS = "fit @mastitis.json --cases @mastitis.cases.csv";

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void theResultFollowsItsSchema() throws IOException {
        JsonSchema schema = JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012)
                .getSchema(Files.readString(Path.of("../schemas/tables-result.schema.json")));
        assertEquals(Set.of(), schema.validate(Cli.json(MASTITIS + " --fixed culture --prior 0.5")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"fitted.json", "fitted.bif.gz", "fitted.xmlbif", "fitted.net"})
    void eachWrittenNetworkGivesTheCasesTheFittedLikelihood(String name) throws IOException {
        double fitted = Cli.json(MASTITIS + " -o", folder.resolve(name))
                .get("logLikelihood")
                .asDouble();
        double sum = 0;
        for (JsonNode one : Cli.json("infer --cases @mastitis.cases.csv", folder.resolve(name))
                .get("cases")) {
            sum += one.get("logLikelihood").asDouble();
        }
        assertEquals(fitted, sum, 1e-9);
    }

    @Test
    void theCsvHasARowForEachCellOfTheQueriedTables() throws IOException {
        Path cases = file("days.csv", "rain,wet\nyes,yes\nyes,no\nno,no\nno,no\nno,\n");
        Cli run = Cli.run("fit @rain.json --query wet --format csv --cases", cases);
        assertEquals("""
                variable,given,state,probability,cases
                wet,rain=yes,yes,0.5,2.0
                wet,rain=yes,no,0.5,2.0
                wet,rain=no,yes,0,2.0
                wet,rain=no,no,1,2.0
                """, run.out());
        assertTrue(run.err().contains("its own findings (wet = yes) are no case"), run.err());
    }

    @Test
    void aFindingOnTheCommandLineHoldsInEveryCase() throws IOException {
        Path cases = file("days.csv", "wet\nyes\nno\nno\nno\n");
        Cli run = Cli.run("fit @rain.json --observe rain=no --cases", cases);
        assertTrue(run.out().contains("rain=no   4.0    yes 0.2500"), run.out());
        assertTrue(
                run.err().contains("some rows have no cases, and are no estimates, in the tables of wet"), run.err());
    }

    @Test
    void aFindingForEveryCaseIsRefusedIfItsVariableHasAColumn() {
        Cli.run(MASTITIS + " --observe herd=hill")
                .assertRefused(2, "--observe", "'herd' has a column", "mastitis.cases.csv");
    }

    @Test
    void anImpossibleCaseIsNamedAndListed() throws IOException {
        String command = "fit @greenhouse.bif --cases @greenhouse.cases.csv";
        JsonNode result = Cli.json(command);
        assertEquals("[3] 3", result.get("impossibleCases") + " " + result.get("casesUsed"));
        String warnings = Cli.run(command).err();
        assertTrue(warnings.contains("case 3: the data are impossible") && warnings.contains("1 of 4 cases"), warnings);
        Cli.run("fit @greenhouse.bif --cases", file("one.csv", "Heat,Pump,Soil\nhigh,broken,moist\n"))
                .assertRefused(3, "no case is possible", "Soil = moist");
    }

    @Test
    void doubtsAreWarnedOf() throws IOException {
        assertEquals("", Cli.run(MASTITIS).err());
        assertTrue(Cli.run(MASTITIS + " --time-limit 0.001s").err().contains("NOT CONVERGED"));
        Path blank = file(
                "blank.json",
                Files.readString(Path.of("../testdata/mastitis.json")).replaceFirst(", \"table\".*]]", ""));
        assertTrue(Cli.run("fit --cases @mastitis.cases.csv", blank).err().contains("names may be swapped"));
        Path oneTest = file("one-test.csv", "herd,cells\nhill,low\nhill,high\nvalley,high\nvalley,low\n");
        assertTrue(Cli.run("fit @mastitis.json --cases", oneTest).err().contains("cannot separate"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --fixed herd     | 2 | --fixed names 'herd', which has no table
            --fixed cultur   | 2 | did you mean 'culture'
            --prior -1       | 2 | --prior: the prior must be
            --prior NaN      | 2 | --prior: the prior must be
            --draws 5        | 2 | --draws is for sampling
            --do herd=hill   | 2 | --do would replace a table
            --error-rate 0.1 | 2 | --error-rate goes with a pedigree
            --recessive 0.1  | 2 | go with a pedigree table
            --memory 10      | 4 | one junction tree for all cases
            """)
    void whatCannotBeHonouredIsRefused(String options, int status, String message) {
        Cli.run(MASTITIS + " " + options).assertRefused(status, message);
    }

    @Test
    void whatCannotBeFittedIsRefused() throws IOException {
        Cli.run("fit @mastitis.json").assertRefused(2, "--cases FILE");
        Cli.run("fit @mastitis.json --cases", file("none.csv", "herd,cells\n")).assertRefused(2, "none.csv");
        Cli.run("fit --cases @mastitis.cases.csv", file("markov.uai", "MARKOV 1 2 1 1 0 2 3 4"))
                .assertRefused(2, "markov.uai", "plain factors");
    }

    @Test
    void otherCommandsPointToFitForAMissingTable() {
        Cli.run("infer @mastitis.json").assertRefused(2, "mastitis.json", "'herd' has no 'table'", "cutset fit");
    }

    @Test
    void theFittedNetworkNeverReplacesAnInput() throws IOException {
        Path network = Files.copy(Path.of("../testdata/greenhouse.bif"), folder.resolve("own.bif"));
        Cli.run("fit --cases @greenhouse.cases.csv", network, "-o", network).assertRefused(2, "own.bif");
        assertEquals(-1, Files.mismatch(network, Path.of("../testdata/greenhouse.bif")));
    }

    @Test
    void aCaseWithoutFindingsIsNotCounted() throws IOException {
        Path cases = file("days.csv", "rain,wet\nyes,yes\nNA,NA\nno,no\n,\nno,\n");
        assertEquals(
                3, Cli.json("fit @rain.json --cases", cases).get("casesUsed").asInt());
        assertTrue(Cli.run("fit @rain.json --cases", cases).err().contains("not counted: case 2"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"count", "N", "Freq", "frequency"})
    void aCountStandsForSoManyRows(String header) throws IOException {
        Path counted = file(
                "counted.csv",
                "rain,wet," + header + "\nyes,yes,5\nno,no,3\n,,\n,yes,4\nyes,no,0\nno,yes,1\nyes,yes,2\n");
        Path repeated = file(
                "repeated.csv",
                "rain,wet\n" + "yes,yes\n".repeat(7) + "no,no\n".repeat(3) + ",yes\n".repeat(4) + "no,yes\n");
        Cli run = Cli.run("fit @rain.json --cases", counted);
        assertEquals(Cli.run("fit @rain.json --cases", repeated).out(), run.out());
        assertTrue(run.err().contains("'" + header + "' taken as the number of cases"), run.err());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            count;yes,2;no,-1       | not '-1'
            count;yes,2;no,512.5    | not '512.5'
            count;yes,2;no,         | not ''
            count;yes,2;no,many     | not 'many'
            count;yes,2;no,1.000    | not '1.000'
            count;yes,2;no,1e12     | not '1e12'
            count;yes,0;no,0        | nothing to fit
            n,freq;yes,2,3;no,1,1   | so may 'freq'
            n;yes,1;no,2;no,3       | number the rows
            """)
    void aBadOrAmbiguousCountIsRefused(String table, String message) throws IOException {
        Cli.run("fit @rain.json --cases", file("days.csv", "wet," + table.replace(';', '\n') + "\n"))
                .assertRefused(2, "days.csv", message);
    }
}
