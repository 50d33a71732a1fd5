package org.cutset.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Choosing, ordering and annotating the rows of a pedigree's result. */
class ShortlistTest extends Society {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "sex=M,born>=2012 | Pip Sam Uwe",
                "Sex=female | Bella Tia",
                "sex=M,born= | Vic",
                "dam=,sire!=0 | Uwe",
                "name!=Pip,sex=M | Rex Sam Uwe Vic",
                "born<=2012,born>2010 | Pip Sam Tia",
                "born=2012 | Pip Sam Tia",
                "born>2012-05 | Tia Uwe",
                "born<2010-11-20 | Rex",
                "born>=31.12.2012 | Tia Uwe",
                "sire=Rex,id!=Pip | Sam Tia",
                "name=sam,name=Tia | Sam Tia",
                "generation>2 | Uwe Vic",
                "6=Uwe | Uwe"
            })
    void conditionsChooseTheRows(String where, String expected) {
        assertEquals(List.of(expected.split(" ")), ids("--where " + where));
    }

    @Test
    void idsAreTestedAsTheResultNamesThem() throws IOException {
        write("herdbook.csv", "family,id,sire,dam\nF1,1,0,0\nF1,2,NA,0\nF1,3,1,2\nF2,1,,0\nF2,3,1,0\n");
        write("affected.csv", "family,id,phenotype\nF1,3,affected\n");
        assertEquals(List.of("F2:3"), ids("--where sire=F2:1"));
        assertEquals(List.of("F1:1", "F1:2", "F2:1"), ids("--where sire="));
    }

    @Test
    void aValueMayHoldAComma() {
        assertEquals(List.of("Bella"), ids("--where", "name=Bella, the first,sex=F"));
    }

    @Test
    void aFilterChangesNoProbability() throws IOException {
        assertEquals(carrier(Cli.json(infer("")), "Uwe"), carrier(Cli.json(infer("--where born=2014")), "Uwe"), 1e-12);
    }

    @Test
    void thoseLeftOutForAMissingValueAreNamed() {
        String said = Cli.run(infer("--where sex=M,born>=2012")).err();
        assertTrue(
                said.contains("2 individuals are left out only because a value is missing or too vague: Vic, Otto"),
                said);
        assertTrue(Cli.run(infer("--where born=")).err().contains("too vague: Otto"));
        assertFalse(Cli.run(infer("--where sex=F,born>=2012")).err().contains("left out"));
        assertTrue(
                Cli.run(infer("--where name!=Pipp")).err().contains("every value of the column; did you mean 'Pip'?"));
        assertTrue(Cli.run(infer("--where born>=1900")).err().contains("holds for every value of the column"));
    }

    @Test
    void aFilterThatCannotWorkIsRefused() {
        Cli.run(infer("--where bron>2000")).assertRefused(2, "--where", "no column 'bron'", "did you mean 'born'");
        Cli.run(infer("--where name=Uwee")).assertRefused(2, "no one has name=Uwee", "did you mean 'Uwe'");
        Cli.run(infer("--where sex=F,born=2014")).assertRefused(2, "no one meets all");
        Cli.run(infer("--where sex=F --query Rex")).assertRefused(2, "and is in --query");
        Cli.run(infer("--where born")).assertRefused(2, "a shell needs quotes");
        Cli.run(infer("--where born=>2012")).assertRefused(2, "one of =");
        Cli.run(infer("--where name>M")).assertRefused(2, "neither numbers nor dates");
        Cli.run(infer("--where born>03/04/2012")).assertRefused(2, "2021-03-04");
        Cli.run(infer("--sort A/b")).assertRefused(2, "--sort", "did you mean 'A/");
        Cli.run(infer("--sort=-born")).assertRefused(2, "always puts the largest first");
        Cli.run(infer("--keep nmae")).assertRefused(2, "--keep", "did you mean 'name'");
    }

    @Test
    void rowsAreSortedLargestFirstWithMissingValuesLast() {
        assertEquals(List.of("Uwe", "Tia", "Pip", "Sam", "Bella", "Rex", "Vic", "Otto"), ids("--sort born"));
        assertEquals(
                List.of("Bella", "Rex", "Tia", "Sam", "Uwe", "Vic", "Otto", "Pip"),
                ids("--sort a/A,born --others unaffected"));
        assertEquals(List.of("Bella", "Tia"), ids("--sort name --where sex=F"));
    }

    @Test
    void keptColumnsStayTextInEveryFormat() throws IOException {
        String options = "--keep name,born --query Rex,Bella,Otto --errors";
        List<String> lines =
                Cli.run(infer(options + " --format csv")).out().lines().toList();
        assertEquals("id,A/A,A/a,a/a,se(A/A),se(A/a),se(a/a),name,born", lines.get(0));
        assertTrue(lines.get(1).endsWith(",'=Rex,2010-03-01"), lines.get(1));
        assertTrue(lines.get(2).endsWith(",\"Bella, the first\",2010-11-20"), lines.get(2));
        assertTrue(lines.get(3).endsWith(",0,,"), lines.get(3));
        assertEquals("=Rex", Cli.json(infer(options)).at("/columns/Rex/name").asText());
        assertTrue(Cli.run(infer(options)).out().contains("Bella, the first  2010-11-20"));
    }

    @Test
    void aTableThatIsCutShortShowsMatingsAndThenTheUntestedWhomTheDataMovedMost() throws IOException {
        String founders =
                IntStream.range(0, 60).mapToObj(i -> "F" + i + ",0,0,M,2010,\n").collect(Collectors.joining());
        write("herdbook.csv", HERDBOOK.replaceFirst("\n", "\n" + founders));
        Path spec = write("spec.json", """
                {"pedigree": "herdbook.csv", "observations": "affected.csv", "matings": [{"sire": "F1", "dam": "Tia"}],
                 "locus": {"alleles": {"A": 0.9, "a": 0.1}, "penetrance": {"affected": {"a/a": 1}}}}""");
        String table = Cli.run("infer " + spec + " --observe Bella=A/a").out();
        assertEquals(
                List.of("F1 x Tia", "Rex", "Sam", "Tia", "Uwe", "Vic", "F0"),
                table.lines().skip(1).limit(7).map(line -> line.split("  ")[0]).toList());
        assertTrue(table.contains("(shown are the matings, and then the untested whom the data moved most)"), table);
    }
}
