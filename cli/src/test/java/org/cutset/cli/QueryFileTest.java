package org.cutset.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A list of names in a file. */
class QueryFileTest extends Society {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Uwe>Sam",
                "\uFEFFSam \r>>Uwe\r>",
                "id>Sam>Uwe",
                "Tier>Sam>Uwe",
                "Young dogs>>id>Sam>Uwe",
                "Animal ID>Sam>Uwe",
                "# young dogs>\"Sam\">\"Uwe\"",
                "Sam, Uwe",
                "Sam Uwe",
                "0 Sam>0 Uwe",
                "Sam Sam>Uwe Uwe",
                "V1>Sam>Uwe",
                "0>Sam>Uwe",
                "Sire>Sam>Uwe",
                "\"x\">\"1\" \"Sam\">\"2\" \"Uwe\"",
                "\"\",\"x\">\"1\",\"Sam\">\"2\",\"Uwe\"",
                ",0>0,Sam>1,Uwe",
                "[{\"id\":\"Sam\"},{\"id\":\"Uwe\"}]",
                "sire;id;born>Rex;Sam;2012>Sam;Uwe;2014",
                "1,Sam>2,Uwe",
                "id,A/a>Sam,0.5>Uwe,0.3>Sam,0.5"
            })
    void aListIsReadAsPeopleSaveIt(String text) throws IOException {
        assertEquals(List.of("Sam", "Uwe"), ids("--query", write("list.txt", text.replace('>', '\n'))));
    }

    @Test
    void aNameWithSpacesStaysWhole() throws IOException {
        write("herdbook.csv", "id,sire,dam\nBig Ben,0,0\nBen,0,0\nPip,Big Ben,Ben\nBig,0,0\n");
        assertEquals(List.of("Big Ben"), ids("--query", write("list.txt", "Big Ben\n")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"infer", "sample --draws 1"})
    void aListIsInTheCodePageOfTheHerdbook(String command) throws IOException {
        Charset czech = Charset.forName("windows-1250");
        Path herdbook = Files.writeString(folder.resolve("czech.csv"), "id,sire,dam\nČert,0,0\nBen,0,0\n", czech);
        Path list = Files.writeString(folder.resolve("list.txt"), "Čert\n", czech);
        Cli run = Cli.run(command + " --recessive 0.1 --encoding windows-1250 --format csv", herdbook, "--query", list);
        assertTrue(run.out().contains("Čert") && !run.out().contains("Ben"), run.out() + run.err());
    }

    @Test
    void aFileMayStandBesideNames() throws IOException {
        assertEquals(List.of("Rex", "Sam"), ids("--query Rex," + write("list.txt", "Sam\n")));
    }

    @Test
    void networksMarkersAndPanelsTakeOneToo() throws IOException {
        assertEquals(
                1,
                Cli.json("infer @rain.json --query", write("list.txt", "rain\n"))
                        .get("marginals")
                        .size());
        String id = Files.readAllLines(Path.of("../testdata/chip.csv")).get(5).split(",")[0];
        Cli run = Cli.run("impute @chip.csv --genotypes @chip.bed --format csv --query", write("list.txt", id));
        assertEquals(
                List.of("id", id),
                run.out().lines().map(line -> line.split(",")[0]).toList());
        List<String> pair = Files.readAllLines(Path.of("../testdata/cousins.ped")).stream()
                .skip(11)
                .map(line -> line.split("\\s+")[1])
                .toList();
        assertEquals(
                Cli.run("ibd @cousins.ped --format csv --query", String.join(",", pair)),
                Cli.run("ibd @cousins.ped --format csv --query", write("list.txt", String.join("\n", pair))));
    }

    @Test
    void aDoubtfulListIsRefused() throws IOException {
        Cli.run(infer("--query"), write("list.txt", "Sam\nUwe\nBela\n"))
                .assertRefused(2, "list.txt, line 3", "did you mean 'Bella'");
        Cli.run(infer("--query"), write("list.txt", "Bela\nUwe\nSam\n")).assertRefused(2, "list.txt, line 1");
        Cli.run(infer("--query"), write("list.txt", "id\n")).assertRefused(2, "the list is empty");
        Cli.run(infer("--query"), write("list.txt", "Sam,Rex\nUwe,Sam\n")).assertRefused(2, "columns 1, 2");
        Cli.run(infer("--query"), write("list.txt", "id,sire\nNew1,Rex\nNew2,Sam\n"))
                .assertRefused(2, "line 2", "New1");
        Cli.run(infer("--query absent.txt")).assertRefused(2, "nor is there a file");
        Path list = write("list.csv", "Sam\n");
        Cli.run(infer("--query " + list + " -o"), list).assertRefused(2, "list.csv");
    }

    @Test
    void hiddenRowsAreReadWithAWarning() throws IOException {
        String rows = "<row><c t='str'><v>Sam</v></c></row><row hidden='1'><c t='str'><v>Uwe</v></c></row>";
        Path list = Workbooks.write(write("list.xlsx", ""), rows);
        assertEquals(List.of("Sam", "Uwe"), ids("--query", list));
        String warnings = Cli.run(infer("--quiet --query"), list).err();
        assertTrue(warnings.contains("1 hidden row is read with the others: 2"), warnings);
        Workbooks.write(list, rows.replace("'1'", "'0'"));
        assertFalse(Cli.run(infer("--query"), list).err().contains("hidden"));
    }

    @Test
    void aFamilyTellsSharedIdsApart() throws IOException {
        write("herdbook.csv", "family,id,sire,dam\nA,1,0,0\nA,2,0,0\nA,3,1,2\nB,1,0,0\nB,2,0,0\nB,3,1,2\n");
        write("affected.csv", "id,phenotype\nA:3,affected\n");
        assertEquals(List.of("A:3", "B:1"), ids("--query", write("list.txt", "A 3\nB 1\n")));
    }

    @Test
    void aNumberMayBeRespeltButNotRounded() throws IOException {
        write("herdbook.csv", "id,sire,dam\n3,0,0\n100000,0,0\n5,3,100000\n");
        write("affected.csv", "id,phenotype\n5,affected\n");
        assertEquals(List.of("3", "100000"), ids("--query", write("list.txt", "3.0\n1e+05\n")));
        Cli.run(infer("--query"), write("list.txt", "3\n5\n1.00E+05\n")).assertRefused(2, "line 3");
    }
}
