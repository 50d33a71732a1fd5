package org.cutset.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No option is ignored in silence. */
class IdleOptionsTest {
    @TempDir
    Path folder;

    /** Version 0.1.0 took these, so their status stays 0. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            infer @rain.json --method exact --draws 10 --cutset 2         | --draws and --cutset have no effect
            infer @rain.json --method iterative-peeling --chains 2        | --chains has no effect
            infer @greenhouse.bif --cases @greenhouse.cases.csv --draws 9 | --draws has no effect
            infer @rain.json --sheet 2                                    | --sheet has no effect
            infer @kennel.csv --recessive 0.1 --sheet 2                   | --sheet has no effect
            evaluate @flock.json --sheet=2023                             | --sheet has no effect
            impute @chip.csv --genotypes @chip.bed --sheet 2              | --sheet has no effect
            explain @rain.json --columns id=1                             | --columns has no effect
            evaluate @flock.json --method exact --precision 0.1           | --precision has no effect
            ibd @cousins.ped --method exact --burn-in 5                   | --burn-in has no effect
            compare @rain.json --methods exact --at 5                     | --at has no effect
            """)
    void anOptionThatAReleaseTookIsWarnedOf(String command, String warning) {
        Cli run = Cli.run(command);
        assertEquals(0, run.status(), run.err());
        assertEquals(
                1,
                run.err()
                        .lines()
                        .filter(line -> line.startsWith("warning: " + warning))
                        .count(),
                run.err());
    }

    @Test
    void aSheetMayBeThatOfAnyInputWhateverItsName() throws IOException {
        String row = "<row><c t='str'><v>%s</v></c><c t='str'><v>%s</v></c></row>";
        Path tests = Workbooks.write(
                folder.resolve("tests.csv"), row.formatted("id", "genotype") + row.formatted("Rex", "A/a"));
        Path dogs = Files.writeString(folder.resolve("dogs.csv"), "id,sire,dam\nRex,0,0\nPup,Rex,0\n");
        Cli run = Cli.run("infer --recessive 0.1 --sheet Herd", dogs, "--observations", tests);
        assertEquals(0, run.status(), run.err());
        assertFalse(run.err().contains("no effect"), run.err());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            suggest @rain.json --method exact --draws 10               | --draws cannot go with --method exact
            weigh @variant.json --method exact --chains 2              | --chains cannot go with --method exact
            fit @kennel.csv --recessive fit --method exact --cutset 2  | --cutset cannot go with --method exact
            infer @rain.json --title Rain                              | --title is for a page
            explain @rain.json --lod                                   | explain does not take --lod, which is
            mim @weights.json --cases=a.csv                            | is an option of infer, explain, fit
            --lod ibd @cousins.ped                                     | name the command first
            infer @kennel.csv --recessive 0.1 --label sex              | --label is for a page
            infer @kennel.csv --recessive 0.1 --origin --table origins | --table chooses what a CSV holds
            mim @weights.json --table parameters                       | --table chooses what a CSV holds
            """)
    void anyOtherIsRefused(String command, String error) {
        Cli.run(command).assertRefused(2, error);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            simulate society --pedigree @kennel.csv -o | --pedigree does not apply to the design 'society'
            simulate kennel --unknown X -o             | --unknown needs --pedigree
            """)
    void aSimulationRefusesWhatItWouldNotRead(String command, String error) {
        Cli.run(command, folder).assertRefused(2, error);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "infer @rain.json --draws 10 --cutset 2",
                "infer @rain.json --method iterative-peeling --cutset 2",
                "infer @kennel.csv --recessive 0.1 --method exact --by sex --draws 40",
                "infer @greenhouse.bif --cases @greenhouse.cases.csv --missing ?",
                "sample @rain.json --method exact --draws 3"
            })
    void anOptionThatMayBeUsedIsNotWarnedOf(String command) {
        Cli run = Cli.run(command);
        assertEquals(0, run.status(), run.err());
        assertFalse(run.err().contains("no effect"), run.err());
    }
}
