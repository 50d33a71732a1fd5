package org.cutset.pedigree.weigh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cutset.ImpossibleDataException;
import org.cutset.InvalidInputException;
import org.cutset.network.Evidence;
import org.cutset.network.Factor;
import org.cutset.network.Model;
import org.cutset.network.Network;
import org.cutset.network.Table;
import org.cutset.network.Variable;
import org.cutset.pedigree.Locus;
import org.cutset.pedigree.Observation;
import org.cutset.pedigree.Parent;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.PedigreeBuilder;
import org.cutset.pedigree.PedigreeSpec;
import org.cutset.pedigree.Sex;
import org.cutset.pedigree.solve.PedigreeSolver;
import org.cutset.sampling.Monitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RivalsTest {
    private static final int ALLELES = 30;

    /** The frequency of allele i is in proportion to i. */
    private static final Locus LOCUS = Locus.of(IntStream.rangeClosed(1, ALLELES)
            .boxed()
            .collect(Collectors.toMap(i -> "x" + i, RivalsTest::p, Double::sum, LinkedHashMap::new)));

    private static final String FATHER = "man 0 0 M, mother 0 0 F, child man mother F";
    private static final String STRANGER = "man 0 0 M, mother 0 0 F, child 0 mother F";

    private static double p(int allele) {
        return 2.0 * allele / (ALLELES * (ALLELES + 1));
    }

    private static Pedigree pedigree(String rows) {
        PedigreeBuilder builder = Pedigree.builder();
        Function<String, Parent> parent = id -> id.equals("0") ? Parent.UNKNOWN : Parent.of(id);
        for (String row : rows.split(", ", -1)) {
            String[] cells = row.split(" ", -1);
            builder.add(
                    cells[0],
                    parent.apply(cells[1]),
                    parent.apply(cells[2]),
                    cells[3].equals("M") ? Sex.MALE : Sex.FEMALE);
        }
        return builder.build();
    }

    private static PedigreeSpec spec(String rows, Locus locus, String calls) {
        return new PedigreeSpec(
                pedigree(rows),
                locus,
                Arrays.stream(calls.split(", "))
                        .map(call -> call.split(" "))
                        .<Observation>map(call -> new Observation.Genotype(call[0], call[1]))
                        .toList(),
                List.of());
    }

    /** Its markers are named M0, M1 and so on. */
    private static Rival rival(String name, String rows, Locus locus, String... calls) {
        Map<String, PedigreeSpec> markers = new LinkedHashMap<>();
        Arrays.stream(calls).forEach(marker -> markers.put("M" + markers.size(), spec(rows, locus, marker)));
        return new Rival.OfMarkers(name, markers);
    }

    private static Weighing weigh(String one, String other, Locus locus, String... calls) {
        return Weigher.of(List.of(rival("one", one, locus, calls), rival("other", other, locus, calls)))
                .weigh();
    }

    private static double ratio(String one, String other, Locus locus, String... calls) {
        return Math.pow(
                10,
                weigh(one, other, locus, calls).hypothesis("one").log10Ratio().estimate());
    }

    private static void assertRefused(String mention, Rival... rivals) {
        String message = assertThrows(InvalidInputException.class, () -> Weigher.of(List.of(rivals)))
                .getMessage();
        assertTrue(message.contains(mention), message);
    }

    @Test
    void thePaternityIndexIsTheProductOfTheMarkersClosedForms() {
        Weighing weighing = weigh(
                FATHER,
                STRANGER,
                LOCUS,
                "man x3/x4, mother x1/x2, child x1/x3",
                "man x1/x1, mother x1/x2, child x2/x1");
        Hypothesis father = weighing.hypothesis("one");
        double first = 1 / (2 * p(3));
        double second = 1 / (p(1) + p(2));
        assertEquals(Math.log10(first), father.markers().get("M0").estimate(), 1e-12);
        assertEquals(Math.log10(first * second), father.log10Ratio().estimate(), 1e-12);
        assertEquals(
                1 / (1 + first * second),
                weighing.hypothesis("other").posterior().estimate(),
                1e-12);
        assertTrue(weighing.exact());
    }

    @Test
    void aMutationExplainsAnAlleleThatTheManLacks() {
        Locus mutable = LOCUS.withMutationRate(0.003, 0);
        assertEquals(
                0.003 / (ALLELES - 1) / p(7),
                ratio(FATHER, STRANGER, mutable, "man x3/x4, mother x1/x2, child x1/x7"),
                1e-14);
    }

    @Test
    void onXAFatherPassesHisOneAllele() {
        assertEquals(1 / p(3), ratio(FATHER, STRANGER, LOCUS.onX(), "man x3, mother x1/x2, child x1/x3"), 1e-9);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a f m M, b f m F | 0.25 | 0.5 | 0.25",
                "a 0 m M, b 0 m F | 0.5 | 0.5 | 0",
                "p f m F, q f m F, a 0 p M, b 0 q F | 0.75 | 0.25 | 0",
                "p f m M, q f m M, r g n F, s g n F, a p r M, b q s F | 0.5625 | 0.375 | 0.0625"
            })
    void twoRelativesFollowTheirCoefficientsOfIdentity(String relatives, double none, double one, double both) {
        String apart = "a 0 0 M, b 0 0 F";
        assertEquals(none, ratio(relatives, apart, LOCUS, "a x1/x2, b x3/x4"), 1e-9);
        assertEquals(none + one / (4 * p(1)), ratio(relatives, apart, LOCUS, "a x1/x2, b x1/x4"), 1e-9);
        assertEquals(
                none + one / p(5) + both / (p(5) * p(5)), ratio(relatives, apart, LOCUS, "a x5/x5, b x5/x5"), 1e-9);
    }

    @Test
    void familiesThatShowManyAllelesTogetherHaveTheLikelihoodOfTheWhole() {
        PedigreeBuilder builder = Pedigree.builder();
        List<Observation> calls = new ArrayList<>();
        for (int family = 0; family < 4; family++) {
            for (int child = 0; child < 3; child++) {
                String id = family + "-" + child;
                builder.add(id, Parent.of("sire" + family), new Parent.Unknown("island"), Sex.FEMALE);
                calls.add(new Observation.Genotype(id, "x" + (3 * family + 1) + "/x" + (3 * family + 1 + child)));
            }
        }
        Locus locus =
                LOCUS.withMutationRate(0.01, 0).withErrorRate(0.02).withGroup("island", Map.of("x2", 0.5, "x30", 0.5));
        PedigreeSpec spec =
                new PedigreeSpec(builder.identicalTwins(List.of("1-0", "1-1")).build(), locus, calls, List.of());
        Weighing weighing = Weigher.of(List.of(new Rival.OfLocus("one", spec), new Rival.OfLocus("same", spec)))
                .weigh();
        assertEquals(
                PedigreeSolver.of(spec).solve().logLikelihood().value(),
                weighing.hypothesis("one").logLikelihood().estimate(),
                1e-10);
    }

    @Test
    void anExcludedRivalIsAnAnswerWhereverItStands() {
        String[] calls = {"man x3/x4, mother x1/x2, child x1/x3", "man x3/x4, mother x1/x2, child x1/x7"};
        Hypothesis father = weigh(FATHER, STRANGER, LOCUS, calls).hypothesis("one");
        assertEquals(List.of("M1"), father.conflicts());
        assertFalse(father.isPossible());
        assertEquals(0, father.posterior().estimate());
        Hypothesis stranger = weigh(STRANGER, FATHER, LOCUS, calls).hypothesis("one");
        assertEquals(Double.POSITIVE_INFINITY, stranger.log10Ratio().estimate());
        assertEquals(Math.log10(2 * p(3)), stranger.markers().get("M0").estimate(), 1e-12);
        assertEquals(1, stranger.posterior().estimate());
    }

    @Test
    void dataThatNoRivalExplainsAreImpossible() {
        String message = assertThrows(
                        ImpossibleDataException.class,
                        () -> weigh(FATHER, STRANGER, LOCUS, "mother x1/x2, child x3/x4"))
                .getMessage();
        assertTrue(message.contains("'other' cannot explain the data of mother, child at M0"), message);
    }

    @Test
    void rivalsMustHaveTheSameDataHoweverTheyAreSpelt() {
        Rival both = rival("both", FATHER, LOCUS, "man x1/x2, child x1/?");
        Rival fewer = rival("fewer", STRANGER, LOCUS, "man x1/x2");
        String lack = "'fewer' lacks what 'both' has: the genotype x1/? of 'child' at M0";
        assertRefused(lack, both, fewer);
        assertRefused(lack, fewer, both);
        assertRefused("x1/x2 of 'man'", fewer, rival("twice", FATHER, LOCUS, "man x1/x2, man x1/x2"));
        assertRefused("x1/? of 'child'", both, rival("whole", FATHER, LOCUS, "man x1/x2, child x1/x1"));
        assertRefused("two rivals are named", both, both);
        Rival spelt = rival("spelt", STRANGER, LOCUS, "child ?|x1, man x2/x1, mother 0/0");
        assertTrue(Weigher.of(List.of(both, spelt)).weigh().hypothesis("both").isPossible());
    }

    @Test
    void aRivalEarnsNothingByPredictingTheProband() {
        Observation proband = new Observation.Phenotype("a", "affected");
        List<Observation> seen = List.of(proband, new Observation.Phenotype("b", "affected"));
        Pedigree sibs = pedigree("a f m M, b f m F");
        Function<Double, Rival> marked = q -> new Rival.OfLocus(
                "q" + q, new PedigreeSpec(sibs, Locus.recessive(q), seen, List.of(), List.of(proband)));
        Weighing weighing =
                Weigher.of(List.of(marked.apply(0.01), marked.apply(0.2))).weigh();
        assertEquals(
                Math.log(1.01 * 1.01 / 4),
                weighing.hypothesis("q0.01").logLikelihood().estimate(),
                1e-12);
        assertRefused(
                "proband",
                marked.apply(0.01),
                new Rival.OfLocus("plain", new PedigreeSpec(sibs, Locus.recessive(0.2), seen, List.of())));
    }

    @Test
    void theScaleOfPlainFactorsIsNoEvidence() {
        List<Variable> coins =
                List.of(new Variable("a", List.of("head", "tail")), new Variable("b", List.of("head", "tail")));
        Network weights =
                Network.of(coins, List.of(Factor.weights(Table.of(30, 10), 0), Factor.weights(Table.of(2, 5), 1)));
        Network fair = Network.builder()
                .variable("a", "tail", "head")
                .table("a", List.of(), 0.5, 0.5)
                .build();
        Rival first = new Rival.OfNetwork("weights", new Model(weights, Evidence.of("a", "head")));
        Weighing weighing = Weigher.of(List.of(
                        first, new Rival.OfNetwork("fair", new Model(fair, Evidence.of("a", "head")))))
                .weigh();
        assertEquals(
                Math.log10(1.5), weighing.hypothesis("weights").log10Ratio().estimate(), 1e-12);
        assertRefused(
                "the finding a = head", first, new Rival.OfNetwork("fair", new Model(fair, Evidence.of("a", "tail"))));
    }

    /** What the monitor hears of a rival and its copy, as done/all. */
    private static List<String> progress(Function<String, Rival> named) {
        List<String> heard = new ArrayList<>();
        Weigher.of(List.of(named.apply("one"), named.apply("other")))
                .monitor(new Monitor() {
                    @Override
                    public void summed(long done, long all) {
                        heard.add(done + "/" + all);
                    }
                })
                .weigh();
        return heard;
    }

    @Test
    void progressCountsEachLikelihoodAndEachConditionOnce() {
        List<String> two = List.of("1/2", "2/2");
        List<String> four = List.of("1/4", "2/4", "3/4", "4/4");
        PedigreeSpec trio = spec(FATHER, LOCUS, "man x1/x2, child x1/x3");
        PedigreeSpec marked = new PedigreeSpec(
                trio.pedigree(),
                LOCUS,
                trio.observations(),
                List.of(),
                trio.observations().subList(0, 1));
        assertEquals(two, progress(name -> new Rival.OfLocus(name, trio)));
        assertEquals(four, progress(name -> new Rival.OfLocus(name, marked)));
        assertEquals(four, progress(name -> rival(name, FATHER, LOCUS, "man x1/x2", "man x3/x3")));
        List<Variable> coin = List.of(new Variable("a", List.of("head", "tail")));
        Network fair = Network.builder()
                .variable("a", "head", "tail")
                .table("a", List.of(), 0.5, 0.5)
                .build();
        Network weights = Network.of(coin, List.of(Factor.weights(Table.of(30, 10), 0)));
        assertEquals(two, progress(name -> new Rival.OfNetwork(name, new Model(fair, Evidence.of("a", "head")))));
        assertEquals(four, progress(name -> new Rival.OfNetwork(name, new Model(weights, Evidence.of("a", "head")))));
    }
}
