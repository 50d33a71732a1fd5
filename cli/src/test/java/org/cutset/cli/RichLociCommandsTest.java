package org.cutset.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Each command and option honours twins, classes, measurements and mutation, or refuses them by name. */
class RichLociCommandsTest extends Society {
    private static final String TWINS = """
            id,sire,dam,sex,mztwin,class,ck,born
            Ann,Rex,Bella,F,1,young,,2001
            Bea,Rex,Bella,F,1,old,,2002
            Pip,0,Bea,M,,,,2003
            """;

    private String table(String command, String options) throws IOException {
        return command + " " + write("twins.csv", TWINS) + " --recessive 0.5 " + options;
    }

    private String spec(String command, String options) throws IOException {
        write("twins.csv", TWINS);
        return command + " " + write("twins.json", """
                {"pedigree": "twins.csv", "mutationRate": 0,
                 "locus": {
                  "alleles": {"A": "rest", "a": 0.5},
                  "penetrance": {"affected": {"a/a": 1}, "unaffected": "rest"},
                  "classes": {"young": {"affected": {"a/a": 0.2}, "unaffected": "rest"},
                              "old": {"affected": {"a/a": 0.5}, "unaffected": "rest"}},
                  "measurements": {
                                   "ck": {"A/A": {"mean": 0, "sd": 1},
                                          "A/a": {"mean": 0, "sd": 2}}}}}""") + " " + options;
    }

    @Test
    void anObservedPhenotypeHasTheClassOfItsIndividual() throws IOException {
        JsonNode result = Cli.json(spec("infer", "--observe Ann=unaffected --observe Bea=unaffected"));
        assertEquals(0.5 / (0.75 + 0.25 * 0.8 * 0.5), carrier(result, "Ann"), 1e-12);
        JsonNode others = Cli.json(spec("infer", "--others unaffected"));
        JsonNode each =
                Cli.json(spec("infer", "--observe Ann=unaffected --observe Bea=unaffected --observe Pip=unaffected"));
        assertEquals(each.get("marginals"), others.get("marginals"));
    }

    @Test
    void aMeasurementCanBeObservedAndIsMissedOtherwise() throws IOException {
        JsonNode result = Cli.json(spec("infer", "--observe Bea=ck=0"));
        assertEquals(0.5, carrier(result, "Ann"), 1e-12);
        assertEquals(
                Math.log(0.5 / Math.sqrt(2 * Math.PI)),
                result.get("logLikelihood").asDouble(),
                1e-12);
        Cli.run(spec("infer", "--observe Bea=ck=high")).assertRefused(2, "'high' is not a number");
        assertTrue(Cli.run(spec("infer", "--quiet")).err().contains("the measurement 'ck', but no column"));
    }

    @Test
    void aProbandWithoutAnObservationIsWarnedOf() throws IOException {
        Path table = write(
                "found.csv", "id,sire,dam,proband,phenotype\nAl,0,0,yes,affected\nBo,0,0,yes,\nCy,0,0,,unaffected\n");
        assertTrue(Cli.run("infer --recessive 0.1", table).err().contains("correct nothing: Bo\n"));
    }

    @Test
    void toForceOneTwinIsToForceBoth() throws IOException {
        JsonNode result = Cli.json(table("infer", "--do Bea=a/a"));
        assertEquals(
                List.of(0.0, 0.5, 0.5),
                List.of(carrier(result, "Ann"), carrier(result, "Pip"), carrier(result, "Rex")));
        Cli.run(table("infer", "--do Bea=a/a --do Ann=A/A")).assertRefused(2, "identical twins Ann, Bea");
    }

    @Test
    void aFindingOfTheLaterTwinFreezesNoSampler() throws IOException {
        JsonNode result = Cli.json(
                table("infer", "--method scalar-gibbs --draws 20000 --evidence"),
                write("findings.json", "{\"Bea\": {\"A/A\": 1, \"A/a\": 2, \"a/a\": 1}}"));
        assertTrue(result.at("/diagnostics/converged").asBoolean());
        assertEquals(
                2.0 / 3,
                carrier(result, "Ann"),
                5 * result.at("/standardErrors/Ann").get("A/a").asDouble() + 1e-9);
    }

    @Test
    void theyHaveOneGenotypeInCasesExplanationsDrawsAndNetworks() throws IOException {
        assertEquals(
                1,
                carrier(
                        Cli.json(table("infer", "--cases"), write("cases.csv", "Bea\nA/a\n"))
                                .at("/cases/0"),
                        "Ann"));
        assertEquals(
                "a/a",
                Cli.json(table("explain", "--observe Bea=affected"))
                        .at("/configuration/Ann")
                        .asText());
        List<String> draws = Cli.run(table("sample", "--draws 40 --query Ann,Bea --format csv"))
                .out()
                .lines()
                .skip(1)
                .toList();
        assertEquals(
                40, draws.stream().filter(draw -> draw.matches(".*(./.),\\1")).count());
        Path network = folder.resolve("network.json");
        Cli.run(spec("convert", "--observe Bea=ck=1"), network);
        assertEquals(
                Cli.json(spec("infer", "--observe Bea=ck=1"))
                        .get("logLikelihood")
                        .asDouble(),
                Cli.json("infer", network).get("logLikelihood").asDouble(),
                1e-12);
    }

    @Test
    void cohortsKeepTwinsIdentical() throws IOException {
        assertEquals(1, carrier(Cli.json(table("infer", "--unknown-parents born --observe Bea=A/a")), "Ann"), 1e-12);
    }

    @Test
    void aSimulationKeepsTheTwinsOfItsPedigree() throws IOException {
        Path spec = folder.resolve("dropped.json");
        Cli.run("simulate disease --examined 0 --pedigree " + write("twins.csv", TWINS) + " -o", spec);
        assertEquals(1, carrier(Cli.json("infer --observe Bea=A/a", spec), "Ann"), 1e-12);
    }

    @Test
    void whatCannotBeHonouredIsRefusedByName() throws IOException {
        Cli.run("impute " + write("twins.csv", TWINS) + " --genotypes", write("calls.csv", "id,m\nAnn,1\nPip,2\n"))
                .assertRefused(2, "identical twins", "Ann, Bea", "--columns mztwin=");
        String origin = spec("infer", "--origin --observe Pip=affected");
        write("twins.json", Files.readString(folder.resolve("twins.json")).replace("Rate\": 0", "Rate\": 1e-6"));
        Cli.run(origin).assertRefused(2, "--origin", "mutationRate");
    }

    @Test
    void aMaleOnXIsAffectedByOneAllele() throws IOException {
        for (String disease : List.of("--recessive", "--dominant")) {
            JsonNode result = Cli.json(
                    "infer " + disease + " 0.1 --chromosome X --observe Pip=affected", write("twins.csv", TWINS));
            assertEquals(0.9, carrier(result, "Ann"), 1e-12);
            assertEquals(Math.log(0.1), result.get("logLikelihood").asDouble(), 1e-12);
        }
        Cli.run(spec("infer", "--chromosome X")).assertRefused(2, "--chromosome goes with --recessive");
        Cli.run(table("infer", "--chromosome Y")).assertRefused(2, "--chromosome", "only X, and not 'Y'");
        Cli.run(table("infer", "--chromosome 23")).assertRefused(2, "--chromosome", "23 is X in some");
    }

    private Path onX(String rows, String keys) throws IOException {
        write("x.csv", "id,sire,dam,sex,class,phenotype,ck\n" + rows);
        String spec = "{'pedigree': 'x.csv', 'locus': {'chromosome': 'X', 'alleles': {'A': 0.9, 'a': 0.1}, " + keys;
        return write("x.json", spec.replace('\'', '"') + "}}");
    }

    @Test
    void onXTheRestNeverSpeaksForMalesWhoWereLeftOut() throws IOException {
        String ofFemales = "{'affected': {'a/a': 1}, 'unaffected': 'rest'}";
        String rows = "Mum,0,0,F,,unaffected,\nSon,0,Mum,M,,unaffected,\n";
        Cli.run("infer", onX(rows, "'penetrance': " + ofFemales)).assertRefused(2, "no phenotype", "are A, a");
        Cli.run("infer", onX(rows, "'penetrance': " + ofFemales.replace("'rest'", "{'A/A': 1}")))
                .assertRefused(2, "'Son'", "for males");

        String keys =
                "'penetrance': " + ofFemales.replace("1}", "1, 'a': 0}") + ", 'classes': {'old': " + ofFemales + "}";
        assertEquals(0.18 / 0.99, carrier(Cli.json("infer", onX(rows.replace("F,", "F,old"), keys)), "Mum"), 1e-12);
        Cli.run("infer", onX(rows.replace(",,un", ",old,un"), keys)).assertRefused(2, "'Son'", "class 'old'");
        Cli.run("infer --others unaffected", onX("Son,0,0,M,old,,\n", keys)).assertRefused(2, "class 'old'");
    }

    @Test
    void aMeasurementOfASexThatHasNoDistributionIsRefused() throws IOException {
        String keys = "'measurements': {'ck': {'A/A': {'mean': 9, 'sd': 3}}}";
        Cli.run("infer --observe Son=ck=5", onX("Son,0,0,M,,,\n", keys)).assertRefused(2, "'Son'", "sex: A, a");
        Cli.run("infer", onX("Son,0,0,M,,,5\n", keys)).assertRefused(2, "line 2", "sex: A, a");
    }

    @Test
    void aDensityThatUnderflowsProvesNothingToAnyCommand() throws IOException {
        write("far.csv", "id,sire,dam,u,genotype,proband\nF,0,0,,A/A,yes\nM,0,0,,A/A,\nK,F,M,40,,\n");
        Path spec = write("far.json", """
                {"pedigree": "far.csv", "locus": {"alleles": {"A": 0.5, "a": 0.5},
                 "penetrance": {"affected": {"a/a": 1}, "unaffected": "rest"},
                 "measurements": {"u": {"A/A": {"mean": 0, "sd": 1}, "A/a": {"mean": 40, "sd": 1}}}}}""");
        for (String command : List.of("infer", "suggest", "infer --sires F --dams M", "weigh")) {
            Cli.run(command, spec).assertRefused(2, "'K' has u 40");
        }
        Cli.run("weigh", spec, write("apart.csv", "id,sire,dam\nF,0,0\nM,0,0\nK,0,M\n"))
                .assertRefused(2, "far: 'K' has u 40");
    }

    /** The spec of the twins, with a table of observations. */
    private String observed(String command, String table) throws IOException {
        String line = spec(command, "");
        write("seen.csv", table);
        write(
                "twins.json",
                Files.readString(folder.resolve("twins.json"))
                        .replace("\"mutationRate\": 0", "\"observations\": \"seen.csv\""));
        return line;
    }

    @Test
    void aColumnOfMeasurementsThatTheObservationsDisplaceIsNamedSo() throws IOException {
        String said = Cli.run(observed("infer", "id,genotype\nPip,A/a\n")).err();
        assertTrue(said.contains("'ck', but the pedigree's column of that name is not used"), said);
    }

    @Test
    void aClassInARowWithoutAPhenotypeServesThePhenotypesOfOptions() throws IOException {
        String table = "id,class,phenotype\nPip,young,";
        JsonNode written = Cli.json(observed("infer", table + "unaffected\n"));
        JsonNode given = Cli.json(observed("infer", table + "\n") + "--observe Pip=unaffected");
        assertEquals(0.5 / 0.95, carrier(given, "Pip"), 1e-12);
        assertEquals(written.get("marginals"), given.get("marginals"));
    }
}
