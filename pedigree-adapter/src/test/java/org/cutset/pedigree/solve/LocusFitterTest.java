package org.cutset.pedigree.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cutset.ImpossibleDataException;
import org.cutset.InvalidInputException;
import org.cutset.fit.ParameterFitter;
import org.cutset.format.ReadOptions;
import org.cutset.parameters.Parameter;
import org.cutset.parameters.ParameterEstimate;
import org.cutset.parameters.ParameterFit;
import org.cutset.parameters.ParameterSpace;
import org.cutset.pedigree.Locus;
import org.cutset.pedigree.Observation;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.PedigreeSpec;
import org.cutset.pedigree.format.Pedigrees;
import org.cutset.pedigree.format.Reading;
import org.cutset.pedigree.simulation.Populations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LocusFitterTest {
    private static final ParameterSpace FREQUENCY = ParameterSpace.of(Parameter.probability("q", 0.1));

    @TempDir
    Path folder;

    private Reading read(String locus, String... rows) throws IOException {
        Files.write(folder.resolve("p.csv"), List.of(rows));
        Path spec = Files.writeString(
                folder.resolve("s.json"),
                "{'pedigree': 'p.csv',\n'locus': %s}".formatted(locus).replace('\'', '"'));
        return Pedigrees.readSpec(spec, ReadOptions.defaults());
    }

    /** A table of unrelated individuals, with so many of each kind. */
    private static String[] unrelated(String columns, Map<String, Integer> counts) {
        List<String> rows = new ArrayList<>(List.of("id,sire,dam," + columns));
        new TreeMap<>(counts)
                .forEach((cells, count) ->
                        IntStream.range(0, count).forEach(_i -> rows.add("I" + rows.size() + ",0,0," + cells)));
        return rows.toArray(String[]::new);
    }

    @Test
    void theFrequencyOfARecessiveAlleleIsTheRootOfTheAffectedShare() throws IOException {
        ParameterEstimate q = read(
                        "{'alleles': {'A': 'rest', 'a': '?q'},"
                                + "'penetrance': {'affected': {'a/a': 1}, 'unaffected': 'rest'}}",
                        unrelated("phenotype", Map.of("affected", 9, "unaffected", 91)))
                .fitter()
                .fit()
                .parameter("q");
        assertEquals(0.3, q.estimate(), 1e-6);
        assertEquals(Math.sqrt((1 - 0.09) / 400), q.standardError().orElseThrow(), 1e-6);
    }

    @Test
    void onXAMaleCountsOneAlleleAndAFemaleTwo() throws IOException {
        ParameterFit fit = read(
                        "{'alleles': {'A': 'rest', 'a': '?q'}, 'chromosome': 'X'}",
                        unrelated("sex,genotype", Map.of("M,a", 3, "M,A", 7, "F,A/a", 2, "F,A/A", 3)))
                .fitter()
                .fit();
        assertEquals(5.0 / 20, fit.parameter("q").estimate(), 1e-6);
    }

    @Test
    void identicalTwinsCountOnceForTheFrequency() throws IOException {
        ParameterFit fit = read(
                        "{'alleles': {'A': 'rest', 'a': '?q'}}",
                        "id,sire,dam,sex,genotype,mztwin",
                        "S,0,0,M,A/A,",
                        "D,0,0,F,,",
                        "T1,S,D,F,A/a,1",
                        "T2,S,D,F,A/a,1",
                        "U,0,0,F,A/A,")
                .fitter()
                .fit();
        assertEquals(1.0 / 5, fit.parameter("q").estimate(), 1e-6);
    }

    @Test
    void theMeansOfTypedIndividualsAreTheirAveragesInAnyUnit() throws IOException {
        ParameterFit fit = read(
                        "{'alleles': {'A': 0.5, 'a': 0.5},"
                                + "'measurements': {'ck': {'A/A': {'mean': '?low', 'sd': '?sd'},"
                                + "'A/a': {'mean': '?high', 'sd': '?sd'}}}}",
                        unrelated(
                                "genotype,ck",
                                Map.of("A/A,1000001", 4, "A/A,1000003", 4, "A/a,1000010", 2, "A/a,1000012", 2)))
                .fitter()
                .fit();
        assertEquals(1_000_002, fit.parameter("low").estimate(), 1e-4);
        assertEquals(1_000_011, fit.parameter("high").estimate(), 1e-4);
        assertEquals(1, fit.parameter("sd").estimate(), 1e-4);
        assertEquals(0.5, fit.parameter("high").standardError().orElseThrow(), 1e-3);
    }

    @Test
    void oneValueWithAWideKnownSpreadHasThatSpreadAsItsError() throws IOException {
        ParameterFit fit = read(
                        "{'alleles': {'A': 1}, 'measurements': {'ck': {'A/A': {'mean': '?m', 'sd': 5000}}}}",
                        "id,sire,dam,ck",
                        "A,0,0,5")
                .fitter()
                .fit();
        assertEquals(5 + 1.96 * 5000, fit.parameter("m").high(), 1);
    }

    @Test
    void aValueFarFromAllThatCanExplainItIsDoubted() throws IOException {
        ParameterFit fit = read(
                        "{'alleles': {'A': 'rest', 'a': '?q'}, 'measurements': {'ck': {'A/A': {'mean': 0, 'sd': 1},"
                                + "'A/a': {'mean': 50, 'sd': 1}, 'a/a': {'mean': 100, 'sd': 1}}}}",
                        "id,sire,dam,ck",
                        "Sire,0,0,0",
                        "Pup,Sire,0,100")
                .fitter()
                .fit();
        assertTrue(
                fit.doubts().get(0).contains("dozens of standard deviations"),
                fit.doubts().toString());
    }

    @Test
    void probandsDoNotCountTowardThePenetrance() throws IOException {
        List<String> rows = new ArrayList<>(List.of("id,sire,dam,genotype,phenotype,proband"));
        for (int family = 0; family < 10; family++) {
            rows.add("P%d,S%1$d,D%1$d,A/a,affected,yes".formatted(family));
            rows.add("B%d,S%1$d,D%1$d,A/a,%s,".formatted(family, family < 3 ? "affected" : "unaffected"));
        }
        ParameterFit fit = read(
                        "{'alleles': {'A': 0.9, 'a': 0.1},"
                                + "'penetrance': {'affected': {'a/?': '?f'}, 'unaffected': 'rest'}}",
                        rows.toArray(String[]::new))
                .fitter()
                .fit();
        assertEquals(0.3, fit.parameter("f").estimate(), 1e-6);
    }

    @Test
    void penetrancesOfOneGenotypeShareWhatTheKnownOnesLeave() throws IOException {
        ParameterFit fit = read(
                        "{'alleles': {'A': 0.5, 'a': 0.5}, 'penetrance': {'dead': {'a/a': 0.2}, 'ill': {'a/a': '?ill'},"
                                + "'lame': {'a/a': '?lame'}, 'well': 'rest'}}",
                        unrelated("genotype,phenotype", Map.of("a/a,ill", 6, "a/a,lame", 2)))
                .fitter()
                .fit();
        assertEquals(0.6, fit.parameter("ill").estimate(), 1e-5);
        assertTrue(fit.parameter("lame").onBound());
    }

    @Property(tries = 15, seed = "5")
    void theMaximumIsTheSolversLikelihoodAndNoOtherFrequencyBeatsIt(@ForAll long seed) {
        Pedigree pedigree = Populations.kennel(90, new SplittableRandom(seed + 1));
        SplittableRandom random = new SplittableRandom(seed);
        List<Observation> seen = pedigree.ids().stream()
                .filter(_id -> random.nextInt(3) == 0)
                .<Observation>map(id -> new Observation.Genotype(
                        id, List.of("A/A", "A/a", "a/a").get(random.nextInt(3))))
                .toList();
        DoubleFunction<Locus> locus =
                q -> Locus.recessive(q).withErrorRate(0.05).withMutationRate(0.02, 0.01);
        PedigreeSpec spec = new PedigreeSpec(pedigree, locus.apply(0.5), seen, List.of());
        DoubleUnaryOperator solved =
                q -> PedigreeSolver.of(spec.withLocus(locus.apply(Math.max(1e-12, Math.min(1 - 1e-12, q)))))
                        .solve()
                        .logLikelihood()
                        .value();
        ParameterFit fit = LocusFitter.of(spec, FREQUENCY, values -> locus.apply(values.get("q")))
                .fit();
        double top = fit.logLikelihood().orElseThrow();
        assertEquals(solved.applyAsDouble(fit.parameter("q").estimate()), top, 1e-8);
        IntStream.range(1, 10).forEach(i -> assertTrue(solved.applyAsDouble(i / 10.0) <= top + 1e-8));
        for (double limit :
                new double[] {fit.parameter("q").low(), fit.parameter("q").high()}) {
            assertTrue(limit == 0 || limit == 1 || Math.abs(top - solved.applyAsDouble(limit) - 1.9207) < 1e-3);
        }
    }

    @Test
    void withoutDataNothingIsIdentified() throws IOException {
        ParameterFit fit = read("{'alleles': {'A': 'rest', 'a': '?q'}}", "id,sire,dam", "A,0,0", "B,A,0")
                .fitter()
                .fit();
        assertEquals(List.of("q"), fit.unidentified());
    }

    @Test
    void aSpecWithUnknownsIsGivenOnlyAtSomeValues() throws IOException {
        Reading reading = read("{'alleles': {'A': 'rest', 'a': '?q'}}", "id,sire,dam,genotype", "A,0,0,A/a");
        assertTrue(assertThrows(InvalidInputException.class, reading::spec)
                .getMessage()
                .contains("?q"));
        assertEquals(0.75, reading.specAt(Map.of("q", 0.25)).locus().frequency("A"));
    }

    @Test
    void aConflictIsWordedAsGenetics() throws IOException {
        ParameterFitter fitter = read(
                        "{'alleles': {'A': 'rest', 'a': '?q'}}", "id,sire,dam,genotype", "Rex,0,0,A/A", "Pup,Rex,0,a/a")
                .fitter();
        String message =
                assertThrows(ImpossibleDataException.class, fitter::fit).getMessage();
        assertTrue(message.contains("Rex") && message.contains("Pup") && !message.contains("likelihoods"), message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'alleles': {'A': '?p', 'a': '?q'}} | "rest" for one allele
            {'alleles': {'A': 1, 'a': '?q', 'b': 'rest'}} | no room for q
            {'alleles': {'A': 0.5, 'a': 0.5}, 'penetrance': {'ill': {'a/a': '?f'}}} | another phenotype
            {'alleles': {'A': '?x', 'a': 'rest'}, 'measurements': {'ck': {'A/A': {'mean': '?x', 'sd': 1}}}} | both
            """)
    void unknownsThatCannotBeFittedAreRefusedAtTheirLine(String locus, String words) {
        String message = assertThrows(InvalidInputException.class, () -> read(locus, "id,sire,dam", "A,0,0"))
                .getMessage();
        assertTrue(message.contains(words) && message.contains("line 2"), message);
    }
}
