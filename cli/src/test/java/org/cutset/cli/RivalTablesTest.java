package org.cutset.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A table that replaces a spec's pedigree changes what it says, and nothing else. */
class RivalTablesTest extends Society {
    private static final String LOCUS = """
            {"chromosome": "%s", "alleles": {"A": "rest", "a": 0.1}, "errorRate": 0.1,
             "groups": {"north": {"A": 0.4, "a": 0.6}},
             "penetrance": {"affected": {"A/A": 0.1, "A/a": 0.8, "a/a": 0.9%2$s}, "unaffected": "rest"},
             "classes": {"young": {"affected": {"A/A": 0.05, "A/a": 0.2, "a/a": 0.3%2$s}, "unaffected": "rest"}},
             "measurements": {"ck": {"A/A": {"mean": 0, "sd": 1}, "A/a": {"mean": 1, "sd": 1}}}}""";
    private static final String PARENTS = "id,sire,dam\nF,0,0\nM,0,0\nK,F,M\nJ,F,M\n";

    private Path spec(String pedigree, boolean onX, String more) throws IOException {
        write("own.csv", pedigree);
        String locus = LOCUS.formatted(onX ? "X" : "1", onX ? ", \"A\": 0.2, \"a\": 0.7" : "");
        return write(
                "own.json",
                "{\"pedigree\": {\"file\": \"own.csv\", \"unknown\": \"stray\"}, \"locus\": " + locus + more + "}");
    }

    private static double logLikelihood(JsonNode result, String rival) {
        return result.at("/hypotheses/" + rival + "/logLikelihood").asDouble(Double.NaN);
    }

    /** The table with one more column. */
    private static String with(String table, String... column) {
        List<String> rows = table.lines().toList();
        return IntStream.range(0, rows.size())
                .mapToObj(row -> rows.get(row) + "," + column[row] + "\n")
                .collect(Collectors.joining());
    }

    private static String[] drawn(String header, Random random, String... cells) {
        return Stream.concat(Stream.of(header), random.ints(5, 0, cells.length).mapToObj(i -> cells[i]))
                .toArray(String[]::new);
    }

    @Test
    void aRivalOfTheSameParentsHasARatioOfOneWhicheverColumnsItRepeats() throws IOException {
        String parents = PARENTS + "P,stray,J\n";
        for (int seed = 0; seed < 40; seed++) {
            Random random = new Random(new SplittableRandom(seed).nextLong());
            List<String[]> details = List.of(
                    new String[] {"sex", "M", "F", "F", "F", random.nextBoolean() ? "M" : "F"},
                    new String[] {"mztwin", "", "", "1", "1", ""},
                    drawn("group", random, "north", ""),
                    drawn("class", random, "young", ""),
                    drawn("proband", random, "yes", "", ""));
            List<String[]> data = List.of(
                    new String[] {"phenotype", "affected", "", "", "unaffected", "affected"},
                    new String[] {"ck", "", "0.5", "", "1.5", ""},
                    drawn("genotype", random, "A/A", ""));
            boolean apart = seed % 2 == 0;
            boolean repeatsData = !apart && random.nextBoolean();
            String own = parents;
            String rival = parents;
            String seen = "id\nF\nM\nK\nJ\nP\n";
            for (String[] column : details) {
                own = with(own, column);
                rival = random.nextInt(3) == 0 ? with(rival, column) : rival;
            }
            for (String[] column : data) {
                seen = with(seen, column);
                own = apart ? own : with(own, column);
                rival = repeatsData ? with(rival, column) : rival;
            }
            write("seen.csv", seen);
            JsonNode result = Cli.json(
                    "weigh --observe K=unaffected",
                    spec(own, seed % 4 < 2, apart ? ", \"observations\": \"seen.csv\"" : ""),
                    write("rival.csv", rival));
            assertEquals(logLikelihood(result, "own"), logLikelihood(result, "rival"), 1e-12, own + rival);
        }
    }

    @Test
    void aColumnThatARivalHasIsAppliedAsIfTheSpecHadIt() throws IOException {
        String own = with(PARENTS, "phenotype", "affected", "unaffected", "affected", "affected");
        for (String[] column : List.of(
                new String[] {"class", "young", "", "young", ""},
                new String[] {"mztwin", "", "", "1", "1"},
                new String[] {"group", "north", "", "", ""})) {
            double wanted = Cli.json("infer", spec(with(own, column), false, ""))
                    .get("logLikelihood")
                    .asDouble();
            JsonNode added = Cli.json("weigh", spec(own, false, ""), write("rival.csv", with(PARENTS, column)));
            assertEquals(wanted, logLikelihood(added, "rival"), 1e-12, column[0]);
            JsonNode emptied = Cli.json(
                    "weigh",
                    spec(with(own, column), false, ""),
                    write("rival.csv", with(PARENTS, column[0], "", "", "", "")));
            assertEquals(logLikelihood(added, "own"), logLikelihood(emptied, "rival"), 1e-12, column[0]);
        }
        Cli.run("weigh", spec(own, false, ""), write("rival.csv", with(PARENTS, "proband", "", "", "yes", "")))
                .assertRefused(2, "a proband's mark on the phenotype affected of 'K'");
    }

    @Test
    void twinsStayIdenticalWhileTheyAreFullSibs() throws IOException {
        Path spec = spec(with(with(PARENTS, "mztwin", "", "", "1", "1"), "genotype", "", "", "a/a", "a/a"), false, "");
        assertTrue(Cli.run("weigh", spec, write("rival.csv", PARENTS.replace("F,M", "0,M")))
                .err()
                .contains("kept: K = J"));
        JsonNode unrelated = Cli.json("weigh", spec, write("rival.csv", PARENTS.replace("F,M", "0,0")));
        assertEquals(2 * Math.log(0.01 * 0.9 + 0.99 * 0.05), logLikelihood(unrelated, "rival"), 1e-12);
    }

    @Test
    void onXAnotherSexIsWarnedOf() throws IOException {
        Path spec = spec(with(PARENTS, "sex", "M", "F", "F", "F"), true, "");
        Path rival = write("rival.csv", with(PARENTS, "sex", "M", "F", "M", "F"));
        assertTrue(Cli.run("weigh --observe K=affected", spec, rival).err().contains("bears on X: K"));
    }

    @Test
    void classesThatAnOptionOverrulesAreWarnedOf() throws IOException {
        Path seen = write("seen.csv", "id,class,phenotype\nK,,affected\n");
        Path rival = write("rival.csv", with(PARENTS, "class", "", "", "young", ""));
        String said = Cli.run("weigh --observations", seen, spec(PARENTS, false, ""), rival)
                .err();
        assertTrue(said.contains("their own column 'class', and not by that of " + rival), said);
    }
}
