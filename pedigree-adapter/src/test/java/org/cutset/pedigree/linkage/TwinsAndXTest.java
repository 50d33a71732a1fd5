package org.cutset.pedigree.linkage;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutset.ImpossibleDataException;
import org.cutset.InvalidInputException;
import org.cutset.LimitExceededException;
import org.cutset.pedigree.Locus;
import org.cutset.pedigree.Observation;
import org.cutset.pedigree.Parent;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.PedigreeBuilder;
import org.cutset.pedigree.Sex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class TwinsAndXTest {
    private static final double[] FREQUENCIES = {0.5, 0.3, 0.2};
    private static final double[] DISEASE = {0.8, 0.2};
    private static final Positions PLACE = new Positions.Listed(List.of(7.0));

    /** Inbred twins, whose sire is the twin of their dam's sire, and who have an offspring with an unknown parent. */
    private static final String TWINS = "S - - M; D - - F; a S D M; b S D M a; c b - F; x a c F; y a c F x; z - y M";

    /** A male passes his X to two daughters, and a son's daughter mates with her cousin. */
    private static final String COUSINS =
            "S - - M; D - - F; a S D F; b S D F; c S D M; d - a M; e c - F; f d e F; g d e M; h d b F; i d b F h";

    /** Each row is an ID, a sire, a dam, a sex, and perhaps an identical twin. */
    private static Pedigree pedigree(String rows) {
        PedigreeBuilder builder = Pedigree.builder();
        Function<String, Parent> parent = id -> id.equals("-") ? Parent.UNKNOWN : Parent.of(id);
        for (String row : rows.split("; ", -1)) {
            String[] words = row.split(" ", -1);
            builder.add(
                    words[0],
                    parent.apply(words[1]),
                    parent.apply(words[2]),
                    words[3].equals("M") ? Sex.MALE : Sex.FEMALE);
            if (words.length > 4) {
                builder.identicalTwins(List.of(words[4], words[0]));
            }
        }
        return builder.build();
    }

    private static Marker marker(String name, String chromosome, double position) {
        return new Marker(
                name,
                chromosome,
                position,
                new TreeMap<>(Map.of("0", FREQUENCIES[0], "1", FREQUENCIES[1], "2", FREQUENCIES[2])));
    }

    /** Two markers 20 cM apart and a disease, each seen in a random two thirds, with the enumerated answers. */
    private static final class Problem {
        final MarkerData data;
        final EnumeratedSharing enumerated;
        final double[] joint;
        final double lod;

        Problem(String rows, String chromosome, long seed) {
            SplittableRandom random = new SplittableRandom(seed);
            Pedigree pedigree = pedigree(rows);
            enumerated = new EnumeratedSharing(pedigree, chromosome.equals("X"));
            MarkerData.Builder builder = MarkerData.builder(pedigree);
            List<double[]> likelihoods = new ArrayList<>();
            for (int[][] alleles : enumerated.drop(2, FREQUENCIES, 20, random)) {
                int[] thirds = random.ints(pedigree.size(), 0, 3).toArray();
                Map<String, List<String>> genotypes = IntStream.range(0, thirds.length)
                        .filter(i -> thirds[i] > 0)
                        .boxed()
                        .collect(Collectors.toMap(
                                pedigree.ids()::get,
                                i -> Arrays.stream(alleles[i])
                                        .mapToObj(Integer::toString)
                                        .toList()));
                builder.marker(marker("M" + likelihoods.size(), chromosome, 20 * likelihoods.size()), genotypes);
                likelihoods.add(enumerated.likelihoods(
                        FREQUENCIES, (i, own) -> thirds[i] == 0 || Arrays.equals(own, alleles[i]) ? 1 : 0));
            }
            joint = enumerated.between(likelihoods.get(0), 7, likelihoods.get(1), 13);
            int[] status = random.ints(pedigree.size(), 0, 3).toArray();
            data = builder.disease(disease(pedigree, chromosome, status)).build();
            double[] phenotypes = enumerated.likelihoods(
                    DISEASE, (i, own) -> status[i] == 0 ? 1 : status[i] == 1 ? 1 - risk(own) : risk(own));
            lod = Math.log10(IntStream.range(0, joint.length)
                            .mapToDouble(v -> joint[v] * phenotypes[v])
                            .sum()
                    / Arrays.stream(joint).sum()
                    / Arrays.stream(phenotypes).average().orElseThrow());
        }

        private static double risk(int[] alleles) {
            return (alleles.length == 1 ? new double[] {0.02, 0.9} : new double[] {0.05, 0.4, 0.8})
                    [Arrays.stream(alleles).sum()];
        }

        private static DiseaseLocus disease(Pedigree pedigree, String chromosome, int[] status) {
            Map<String, Double> risks = new TreeMap<>(Map.of("A/A", 0.05, "A/a", 0.4, "a/a", 0.8));
            Locus locus = Locus.recessive(DISEASE[1]);
            if (chromosome.equals("X")) {
                risks.putAll(Map.of("A", 0.02, "a", 0.9));
                locus = locus.onX();
            }
            locus = locus.withPenetrance("affected", risks);
            risks.replaceAll((_genotype, risk) -> 1 - risk);
            return new DiseaseLocus(
                    "disease",
                    locus.withPenetrance("unaffected", risks),
                    IntStream.range(0, status.length)
                            .filter(i -> status[i] > 0)
                            .<Observation>mapToObj(i -> new Observation.Phenotype(
                                    pedigree.ids().get(i), status[i] == 1 ? "unaffected" : "affected"))
                            .toList());
        }

        double[] sharing(PairSharing pair) {
            return enumerated.sharing(
                    joint,
                    data.pedigree().indexOf(pair.first()),
                    data.pedigree().indexOf(pair.second()));
        }
    }

    static Stream<Arguments> families() {
        return Stream.of(Arguments.of(TWINS, "1"), Arguments.of(TWINS, "X"), Arguments.of(COUSINS, "X"));
    }

    @ParameterizedTest
    @MethodSource("families")
    void exactAnswersAreThoseOfEnumeration(String rows, String chromosome) {
        for (int seed = 0; seed < 8; seed++) {
            Problem problem = new Problem(rows, chromosome, seed);
            IbdSolver solver = IbdSolver.of(problem.data).at(PLACE);
            Linkage<PairSharing> linkage = solver.sharing();
            assertEquals(
                    Math.log(Arrays.stream(problem.joint).sum()),
                    linkage.logLikelihood().orElseThrow(),
                    1e-9);
            int size = problem.data.pedigree().size();
            assertEquals(size * (size - 1) / 2, linkage.rows().toList().size());
            linkage.rows()
                    .forEach(pair -> assertArrayEquals(
                            problem.sharing(pair),
                            new double[] {pair.kinship(), pair.p0(), pair.p2()},
                            1e-9,
                            "" + pair));
            assertEquals(problem.lod, solver.scores().rows().toList().get(0).lod(), 1e-9);
        }
    }

    @ParameterizedTest
    @MethodSource("families")
    void samplersAgreeWithEnumeration(String rows, String chromosome) {
        for (IbdMethod method : List.of(IbdMethod.RAMS, IbdMethod.MEIOSIS, IbdMethod.RANDOM_WALK, IbdMethod.LOCUS)) {
            Problem problem = new Problem(rows, chromosome, method.ordinal());
            IbdSolver solver =
                    IbdSolver.of(problem.data).at(PLACE).method(method).draws(4000);
            solver.sharing()
                    .rows()
                    .forEach(pair -> assertEquals(
                            problem.sharing(pair)[0],
                            pair.kinship(),
                            1e-9 + 5 * pair.standardError(),
                            method + " " + pair));
            LocationScore score = solver.scores().rows().toList().get(0);
            assertEquals(problem.lod, score.lod(), 5 * score.standardError(), method + " " + score);
        }
    }

    @Test
    void aQueryForTwinsAloneGivesTheirInbreeding() {
        Problem problem = new Problem(TWINS, "1", 3);
        PairSharing pair = IbdSolver.of(problem.data)
                .at(PLACE)
                .query(List.of("x", "y"))
                .method(IbdMethod.RAMS)
                .precision(0.01)
                .sharing()
                .rows()
                .toList()
                .get(0);
        assertEquals(problem.sharing(pair)[0], pair.kinship(), 5 * pair.standardError());
        assertTrue(pair.kinship() > 0.52 && pair.standardError() < 0.01 && pair.p2() == 1, "" + pair);
    }

    @Test
    void anAutosomeAndXAreEachSolvedByTheirOwnLaw() {
        MarkerData data = MarkerData.builder(pedigree("S - - M; D - - F; a S D M; b S D F"))
                .marker(marker("A", "1", 0), Map.of())
                .marker(marker("B", "chrX", 0), Map.of())
                .build();
        assertEquals(
                List.of(0.25, 0.25, 0.25, 0.0, 0.5, 0.25),
                IbdSolver.of(data).at(PLACE).query(List.of("S", "a", "b")).sharing().rows().toList().stream()
                        .map(PairSharing::kinship)
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 | a 0 1; b 0 0      | identical twins have different genotypes: 'a' is 0/1, 'b' is 0/0
            X | z 0 1             | a male has one allele on X: 'z' is 0/1
            X | a 1; c 0 0        | c
            X | D 0 0; b 1        | D
            """)
    void genotypesThatCannotBeAreConflicts(String chromosome, String typed, String message) {
        Map<String, List<String>> genotypes = Stream.of(typed.split("; ", -1))
                .map(row -> List.of(row.split(" ", -1)))
                .collect(Collectors.toMap(row -> row.get(0), row -> row.subList(1, row.size())));
        IbdSolver solver = IbdSolver.of(MarkerData.builder(pedigree(TWINS))
                .marker(marker("M", chromosome, 0), genotypes)
                .build());
        String refusal =
                assertThrows(ImpossibleDataException.class, solver::sharing).getMessage();
        assertTrue(refusal.contains(message), refusal);
        assertEquals(1, solver.dropInconsistent(true).sharing().dropped().size());
    }

    /** None of the meioses is a bit, yet each dam's two alleles could be tried in both orders. */
    @Test
    void aSireOfManyDaughtersOnXIsSampled() {
        Pedigree pedigree = pedigree(IntStream.range(0, 40)
                .mapToObj(k -> "D" + k + " - - F; d" + k + " S D" + k + " F")
                .collect(Collectors.joining("; ", "S - - M; ", "")));
        Map<String, List<String>> dams =
                IntStream.range(0, 40).boxed().collect(Collectors.toMap(k -> "D" + k, _k -> List.of("0", "1")));
        IbdSolver solver = IbdSolver.of(MarkerData.builder(pedigree)
                        .marker(marker("M", "X", 0), dams)
                        .build())
                .draws(100);
        assertEquals(1, solver.sharing().sampledFamilies());
        assertThrows(LimitExceededException.class, solver.method(IbdMethod.EXACT)::sharing);
    }

    @Test
    void xNeedsSexesAndADiseaseOfItsKind() {
        MarkerData.Builder sexless =
                MarkerData.builder(Pedigree.builder().add("pup", "S", "D").build());
        assertTrue(assertThrows(InvalidInputException.class, () -> sexless.marker(marker("M", "X", 0), Map.of()))
                .getMessage()
                .endsWith("for pup"));
        MarkerData data = MarkerData.builder(pedigree(TWINS))
                .marker(marker("M", "X", 0), Map.of())
                .disease(new DiseaseLocus(
                        "d", Locus.recessive(0.1), List.of(new Observation.Phenotype("z", "affected"))))
                .build();
        assertThrows(InvalidInputException.class, IbdSolver.of(data)::scores);
    }
}
