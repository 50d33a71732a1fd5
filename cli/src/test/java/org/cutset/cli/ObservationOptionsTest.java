package org.cutset.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** The options that spare a spec: further tables, an error rate, and the phenotype of everyone else. */
class ObservationOptionsTest extends Society {
    @Test
    void furtherTablesAddToEachOther() throws IOException {
        JsonNode result = Cli.json(infer("--observations"), write("dna.csv", "id,genotype\nSam,A/a\n"));
        assertEquals(0.5, carrier(result, "Uwe"), 1e-12);
        // Each parent of an affected pup is a carrier, or with the chance q affected too; a carrier pup rules out both.
        assertEquals(0.9 / (1 - 0.01), carrier(result, "Rex"), 1e-12);
    }

    @Test
    void aColumnOfResultsThatIsChosenByItsHeaderNeedBeInOneTableAlone() throws IOException {
        Path pedigree = write("one.csv", "id,sire,dam\nRex,0,0\nBella,0,0\nPip,Rex,Bella\n");
        String command = "infer " + pedigree + " --recessive 0.1 --observations "
                + write("eyes.csv", "id,phenotype,PRA\nRex,unaffected,A/a\n") + " --observations "
                + write("dna.csv", "id,genotype\nBella,A/a\n") + " --columns";
        assertEquals(
                0.25,
                Cli.json(command, "genotype=PRA").at("/marginals/Pip/a~1a").asDouble(),
                1e-12);
        Cli.run(command, "genotype=PRB").assertRefused(2, "no column 'PRB'", "one.csv", "eyes.csv", "dna.csv");
    }

    @Test
    void theyAddToThePedigreesOwn() throws IOException {
        write("herdbook.csv", "id,sire,dam,genotype\nRex,0,0,A/a\nBella,0,0,\nPip,Rex,Bella,\n");
        JsonNode result = Cli.json(infer(""));
        assertEquals(1, carrier(result, "Rex"), 1e-12);
        assertEquals(0.9, carrier(result, "Bella"), 1e-12);
    }

    @Test
    void anErrorRateFollowsBayesRule() throws IOException {
        Path pedigree = write("one.csv", "id,sire,dam\nRex,0,0\nBella,0,0\nPip,Rex,Bella\n");
        JsonNode result = Cli.json(
                "infer " + pedigree + " --recessive 0.1 --error-rate 0.02 --observations",
                write("dna.csv", "id,genotype\nRex,A/a\n"));
        assertEquals(0.18 * 0.98 / (0.18 * 0.98 + 0.82 * 0.01), carrier(result, "Rex"), 1e-12);
    }

    @Test
    void othersAreThoseWithARowAndNoPhenotype() throws IOException {
        JsonNode result = Cli.json(infer("--others unaffected --observe Uwe=affected"));
        assertEquals(1, carrier(result, "Sam"), 1e-12);
        assertEquals(1, result.at("/marginals/Uwe").get("a/a").asDouble(), 1e-12);
        assertEquals(0, result.at("/marginals/Vic").get("a/a").asDouble());
        assertTrue(result.at("/marginals/Otto").get("a/a").asDouble() > 0.005, "Otto has no row");
    }

    @Test
    void aTestThatContradictsTheOthersPhenotypeIsWarnedOf() throws IOException {
        Cli run = Cli.run(
                infer("--others unaffected --error-rate 0.01 --observations"),
                write("dna.csv", "id,genotype\nSam,a/a\nPip,a/a\nTia,A/a\n"));
        assertTrue(run.err().contains("--others unaffected contradicts the tests of Sam (a/a); if"), run.err());
    }

    @Test
    void aFileThatComesTwiceUnderAnotherNameIsNoticed() throws IOException {
        Path affected = folder.resolve("affected.csv");
        Cli.run(infer("--observations"), Files.createSymbolicLink(folder.resolve("link.csv"), affected))
                .assertRefused(2, "given twice");
        assertTrue(Cli.run(infer("--observations"), Files.copy(affected, folder.resolve("copy.csv")))
                .err()
                .contains("are the same as those of"));
    }

    @Test
    void aBareListOfIdsIsRefusedWithWhatToAdd() throws IOException {
        Cli.run(infer("--observations"), write("list.csv", "id\nSam\nTia\n"))
                .assertRefused(2, "only IDs; add a column");
    }

    @Test
    void aForcedIndividualIsNotAmongTheOthers() throws IOException {
        assertEquals(1, carrier(Cli.json(infer("--others unaffected --do Sam=a/a")), "Uwe"), 1e-12);
    }

    @Test
    void aConflictNamesTheLinesOfEachFile() throws IOException {
        Cli.run(infer("--observations"), write("dna.csv", "id,genotype\nSam,A/a\nRex,A/A\n"))
                .assertRefused(3, "affected.csv, line 2", "dna.csv, line 3");
    }

    @Test
    void inspectListsTheProblemsOfAFurtherTable() throws IOException {
        JsonNode result = Cli.json(
                infer("--observations").replaceFirst("infer", "inspect"), write("dna.csv", "id,genotype\nSamm,A/a\n"));
        assertEquals(
                "unknown-individual",
                result.get("problems").findValuesAsText("kind").stream()
                        .filter(kind -> kind.contains("individual"))
                        .findFirst()
                        .orElseThrow());
        assertEquals(3, result.get("reading").size());
    }

    @Test
    void whatCannotApplyIsRefused() {
        Cli.run(infer("--observations"), folder.resolve("./affected.csv")).assertRefused(2, "given twice");
        Cli.run(infer("--others unafected")).assertRefused(2, "--others", "did you mean 'unaffected'");
        Cli.run(infer("--error-rate 1")).assertRefused(2, "--error-rate");
        Cli.run("infer @rain.json --error-rate 0.1").assertRefused(2, "--error-rate goes with a pedigree");
        Cli.run("compare @flock.json --others unaffected").assertRefused(2, "--others goes with a pedigree");
        Cli.run("inspect @kennel.csv --observations", folder.resolve("affected.csv"))
                .assertRefused(2, "needs a locus");
        Cli.run(infer("-o"), folder.resolve("affected.csv")).assertRefused(2, "affected.csv");
    }
}
