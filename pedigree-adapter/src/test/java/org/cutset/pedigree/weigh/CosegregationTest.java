package org.cutset.pedigree.weigh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutset.InvalidInputException;
import org.cutset.LimitExceededException;
import org.cutset.pedigree.Locus;
import org.cutset.pedigree.Observation;
import org.cutset.pedigree.Parent;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.PedigreeBuilder;
import org.cutset.pedigree.PedigreeSpec;
import org.cutset.pedigree.Sex;
import org.cutset.sampling.Diagnostics;
import org.cutset.sampling.Monitor;
import org.cutset.solve.Method;
import org.junit.jupiter.api.Test;

class CosegregationTest {
    private static final List<String> GENOTYPES = List.of("A/A", "A/a", "a/a");
    private static final double[] RISKS = {0.05, 0.6, 0.9};
    private static final double[] YOUNG_RISKS = {0.01, 0.2, 0.3};
    private static final double FREQUENCY = 0.05;
    private static final double ERROR = 0.04;

    /** Too few bytes for the junction tree of the inbred line. */
    private static final long SMALL_MEMORY = 60_000;

    /** Each individual's sire and dam. The first five have a loop, and the last three are a second family. */
    private static final int[][] PARENTS = {{-1, -1}, {-1, -1}, {0, 1}, {0, 1}, {2, 3}, {-1, -1}, {5, -1}, {5, -1}};

    private static final Observation PROBAND = new Observation.Genotype("0", "A/a");
    private static final Observation ILL = new Observation.Phenotype("0", "ill");

    private final List<String> warnings = new ArrayList<>();

    private static <T> Map<String, T> byGenotype(IntFunction<T> value) {
        return IntStream.range(0, 3).boxed().collect(Collectors.toMap(GENOTYPES::get, value::apply));
    }

    private static Locus locus() {
        return Locus.builder()
                .allele("A", 1 - FREQUENCY)
                .allele("a", FREQUENCY)
                .penetrance("ill", byGenotype(g -> RISKS[g]))
                .penetrance("well", byGenotype(g -> 1 - RISKS[g]))
                .penetrance("young", "ill", byGenotype(g -> YOUNG_RISKS[g]))
                .penetrance("young", "well", byGenotype(g -> 1 - YOUNG_RISKS[g]))
                .measurement("enzyme", byGenotype(g -> new Locus.Normal(g, 1)))
                .errorRate(ERROR)
                .build();
    }

    private static PedigreeSpec spec(int[][] parents, Locus locus, List<Observation> seen, List<Observation> probands) {
        PedigreeBuilder builder = Pedigree.builder();
        IntFunction<Parent> parent = i -> i < 0 ? Parent.UNKNOWN : Parent.of("" + i);
        for (int i = 0; i < parents.length; i++) {
            builder.add("" + i, parent.apply(parents[i][0]), parent.apply(parents[i][1]), Sex.UNKNOWN);
        }
        return new PedigreeSpec(builder.build(), locus, seen, List.of(), probands);
    }

    private Weighing weigh(PedigreeSpec spec) {
        return Weigher.ofCosegregation(spec)
                .monitor(new Monitor() {
                    @Override
                    public void warn(String warning) {
                        warnings.add(warning);
                    }
                })
                .weigh();
    }

    /** Sums over everyone's copies of the variant. */
    private static double enumerate(Stream<Observation> some) {
        List<Observation> seen = some.toList();
        double sum = 0;
        int[] copies = new int[PARENTS.length];
        IntToDoubleFunction passes = parent -> parent < 0 ? FREQUENCY : copies[parent] / 2.0;
        for (int code = 0; code < Math.pow(3, copies.length); code++) {
            double product = 1;
            int rest = code;
            for (int i = 0; i < copies.length; i++) {
                copies[i] = rest % 3;
                rest /= 3;
                double sire = passes.applyAsDouble(PARENTS[i][0]);
                double dam = passes.applyAsDouble(PARENTS[i][1]);
                product *= new double[] {(1 - sire) * (1 - dam), sire + dam - 2 * sire * dam, sire * dam}[copies[i]];
            }
            for (Observation one : seen) {
                product *= chance(one, copies[Integer.parseInt(one.id())]);
            }
            sum += product;
        }
        return Math.log(sum);
    }

    private static double chance(Observation seen, int copies) {
        if (seen instanceof Observation.Genotype) {
            return GENOTYPES.indexOf(seen.value()) == copies ? 1 - ERROR : ERROR / 2;
        }
        if (seen instanceof Observation.Measurement measured) {
            return Math.exp(-Math.pow(measured.amount() - copies, 2) / 2);
        }
        double risk = (seen instanceof Observation.PhenotypeInClass ? YOUNG_RISKS : RISKS)[copies];
        return seen.value().equals("ill") ? risk : 1 - risk;
    }

    @Test
    void bothLikelihoodsAreThoseOfEnumerationWhenTheMarkStandsOnAPhenotype() {
        for (int seed = 0; seed < 8; seed++) {
            Random random = new Random(new SplittableRandom(seed).nextLong());
            List<Observation> genotypes = new ArrayList<>();
            List<Observation> shown = new ArrayList<>();
            List<Observation> marked = new ArrayList<>();
            for (int i = 0; i < PARENTS.length; i++) {
                String phenotype = random.nextBoolean() ? "ill" : "well";
                shown.add(
                        i % 3 == 0
                                ? new Observation.PhenotypeInClass("" + i, phenotype, "young")
                                : new Observation.Phenotype("" + i, phenotype));
                if (i == 4 || i == 6) {
                    marked.add(shown.get(i));
                }
                if (i == 4 || i >= 6 || random.nextBoolean()) {
                    genotypes.add(new Observation.Genotype("" + i, GENOTYPES.get(random.nextInt(3))));
                }
            }
            shown.add(new Observation.Measurement("1", "enzyme", random.nextGaussian()));
            List<Observation> all =
                    Stream.concat(genotypes.stream(), shown.stream()).toList();
            Predicate<Observation> ofProband = seen -> Set.of("4", "6").contains(seen.id());
            Weighing weighing = weigh(spec(PARENTS, locus(), all, marked));
            assertEquals(
                    enumerate(all.stream()) - enumerate(all.stream().filter(ofProband.or(shown::contains))),
                    weighing.hypothesis("causal").logLikelihood().estimate(),
                    1e-10);
            assertEquals(
                    enumerate(genotypes.stream()) - enumerate(genotypes.stream().filter(ofProband)),
                    weighing.hypothesis("neutral").logLikelihood().estimate(),
                    1e-10);
        }
        assertEquals(
                List.of(),
                warnings.stream()
                        .filter(said -> !said.startsWith("no proband carries"))
                        .toList());
    }

    @Test
    void onXEachAffectedBrotherDoublesTheFactorButAnIdenticalTwinDoesNot() {
        Locus locus = Locus.builder()
                .allele("A", 1 - 1e-9)
                .allele("a", 1e-9)
                .onX()
                .recessive("a")
                .build();
        PedigreeBuilder builder = Pedigree.builder().add("mother", Parent.UNKNOWN, Parent.UNKNOWN, Sex.FEMALE);
        List<Observation> seen = new ArrayList<>();
        for (String son : List.of("first", "second", "third", "twin")) {
            builder.add(son, Parent.of("father"), Parent.of("mother"), Sex.MALE);
            seen.addAll(List.of(new Observation.Genotype(son, "a"), new Observation.Phenotype(son, "affected")));
        }
        Pedigree pedigree = builder.identicalTwins(List.of("third", "twin")).build();
        Weighing weighing = weigh(new PedigreeSpec(pedigree, locus, seen, List.of(), seen.subList(0, 2)));
        assertEquals(Math.log10(4), weighing.hypothesis("causal").log10Ratio().estimate(), 1e-7);
    }

    @Test
    void anAffectedRelativeWithoutTheVariantExcludesACauseThatHasNoPhenocopies() {
        List<Observation> seen =
                List.of(PROBAND, new Observation.Genotype("2", "A/A"), new Observation.Phenotype("2", "affected"));
        Weighing weighing = weigh(spec(PARENTS, Locus.dominant(0.01), seen, List.of(PROBAND)));
        assertFalse(weighing.hypothesis("causal").isPossible());
        assertEquals(1, weighing.hypothesis("neutral").posterior().estimate());
    }

    @Test
    void aModelNeedsATypedProbandAndPhenotypes() {
        Observation relative = new Observation.Genotype("2", "A/a");
        Map<String, PedigreeSpec> faults = Map.of(
                "needs a proband:", spec(PARENTS, locus(), List.of(PROBAND, ILL, relative), List.of()),
                "who has a genotype", spec(PARENTS, locus(), List.of(ILL, relative), List.of(ILL)),
                "needs phenotypes", spec(PARENTS, locus(), List.of(PROBAND, relative), List.of(PROBAND)));
        faults.forEach((cause, spec) -> assertTrue(
                assertThrows(InvalidInputException.class, () -> weigh(spec))
                        .getMessage()
                        .contains(cause),
                cause));
    }

    @Test
    void familiesThatSayNothingOrTooMuchAreWarnedOf() {
        Weighing alone = weigh(spec(PARENTS, locus(), List.of(PROBAND, ILL), List.of(PROBAND)));
        assertEquals(0, alone.hypothesis("causal").log10Ratio().estimate(), 1e-12);
        weigh(spec(PARENTS, locus(), List.of(PROBAND, ILL, new Observation.Genotype("7", "A/a")), List.of(PROBAND)));
        assertEquals(2, warnings.size());
        assertTrue(warnings.get(0).startsWith("only probands"), warnings.get(0));
        assertTrue(warnings.get(1).contains("in the family of 7"), warnings.get(1));
    }

    private static PedigreeSpec inbredLine() {
        return inbredLine(8);
    }

    /** Six generations of this size, mated at random. */
    private static PedigreeSpec inbredLine(int size) {
        Random random = new Random(3);
        int[][] parents = new int[6 * size][];
        List<Observation> seen = new ArrayList<>();
        for (int i = 0; i < parents.length; i++) {
            int before = i / size * size - size;
            int half = size / 2;
            parents[i] = i < size
                    ? new int[] {-1, -1}
                    : new int[] {before + random.nextInt(half), before + half + random.nextInt(half)};
            if (i >= 5 * size) {
                seen.add(new Observation.Genotype("" + i, GENOTYPES.get(1 - i % 2)));
                seen.add(new Observation.Phenotype("" + i, i % 2 == 0 ? "ill" : "well"));
            }
        }
        return spec(parents, locus().withGroup("", Map.of("A", 0.8, "a", 0.2)), seen, seen.subList(0, 1));
    }

    private static Weigher sampling(PedigreeSpec spec) {
        return Weigher.ofCosegregation(spec).method(Method.ESIP).cutset(2);
    }

    @Test
    void aSampledFactorAgreesWithTheExactOneWithinItsErrorOnAnyThreads() {
        PedigreeSpec spec = inbredLine();
        Hypothesis exact = weigh(spec).hypothesis("causal");
        Weighing weighing = sampling(spec).precision(0.02).threads(1).weigh();
        Hypothesis sampled = weighing.hypothesis("causal");
        assertTrue(weighing.diagnostics().orElseThrow().converged());
        assertEquals(Method.ESIP, weighing.method());
        for (Function<Hypothesis, Hypothesis.Value> figure : List.<Function<Hypothesis, Hypothesis.Value>>of(
                Hypothesis::logLikelihood, Hypothesis::log10Ratio, Hypothesis::posterior)) {
            double error = figure.apply(sampled).standardError();
            assertTrue(error > 0 && error < 0.1, "" + error);
            assertEquals(figure.apply(exact).estimate(), figure.apply(sampled).estimate(), 3 * error);
        }
        assertEquals(sampled, sampling(spec).precision(0.02).threads(2).weigh().hypothesis("causal"));
    }

    @Test
    void aShortRunIsDoubtedAndOneWithoutAKnownErrorIsRefused() {
        PedigreeSpec spec = inbredLine();
        List<String> doubts = sampling(spec)
                .draws(2000)
                .precision(1e-4)
                .weigh()
                .diagnostics()
                .orElseThrow()
                .doubts();
        assertTrue(doubts.get(0).startsWith("for causal, "), "" + doubts);
        assertThrows(
                LimitExceededException.class,
                () -> sampling(spec).draws(8).burnIn(0).weigh());
        assertThrows(InvalidInputException.class, () -> sampling(spec).method(Method.ITERATIVE_PEELING));
    }

    @Test
    void theVerdictIsOnAllRunsAndListsOnlyTheFirstDoubts() {
        Diagnostics verdict = sampling(inbredLine())
                .draws(2000)
                .precision(1e-4)
                .weigh()
                .diagnostics()
                .orElseThrow();
        assertEquals(0, verdict.draws() % 2000);
        assertTrue(verdict.draws() > 2000);
        assertTrue(verdict.minEss() > 0 && verdict.minEss() <= 2000, verdict::toString);
        assertTrue(verdict.maxMcse() > 1e-4 && verdict.rejectionRate() > 0, verdict::toString);
        assertFalse(verdict.worst().isEmpty());
        assertEquals(6, verdict.doubts().size(), verdict::toString);
        assertTrue(verdict.doubts().get(5).matches("and [1-9]\\d* more"), verdict::toString);
    }

    @Test
    void whatDoesNotFitTheMemoryIsSlicedUnlessOneTreeIsDemanded() {
        PedigreeSpec spec = inbredLine();
        Weighing weighing = Weigher.ofCosegregation(spec).memory(SMALL_MEMORY).weigh();
        assertEquals(Method.SLICED, weighing.method());
        assertThrows(
                LimitExceededException.class,
                () -> Weigher.ofCosegregation(spec)
                        .memory(SMALL_MEMORY)
                        .method(Method.EXACT)
                        .weigh());
    }

    /** Each rival has its own seed, so their ratio shows the error. */
    @Test
    void whatIsBeyondSlicesIsSampledUnasked() {
        PedigreeSpec line = inbredLine(120);
        List<Observation> phenotypes = line.observations().stream()
                .filter(Observation.Phenotype.class::isInstance)
                .toList();
        PedigreeSpec spec = new PedigreeSpec(line.pedigree(), line.locus(), phenotypes, List.of());
        Weighing weighing = Weigher.of(List.of(new Rival.OfLocus("one", spec), new Rival.OfLocus("same", spec)))
                .cutset(4)
                .draws(4000)
                .weigh();
        assertFalse(weighing.exact());
        Hypothesis.Value ratio = weighing.hypothesis("one").log10Ratio();
        assertTrue(ratio.estimate() != 0 && Math.abs(ratio.estimate()) < 2 * ratio.standardError(), ratio::toString);
    }

    @Test
    void slicesGiveTheExactAnswerAndAreNamed() {
        PedigreeSpec spec = inbredLine();
        Weighing sliced = Weigher.ofCosegregation(spec)
                .memory(SMALL_MEMORY)
                .method(Method.SLICED)
                .weigh();
        assertEquals(Method.SLICED, sliced.method());
        assertEquals(Method.EXACT, weigh(spec).method());
        assertEquals(
                weigh(spec).hypothesis("causal").log10Ratio().estimate(),
                sliced.hypothesis("causal").log10Ratio().estimate(),
                1e-10);
    }

    @Test
    void aFamilyWhoseCarriersAreNotItsProbandsIsWarnedOf() {
        Observation clear = new Observation.Genotype("2", "A/A");
        List<Observation> seen = List.of(PROBAND, ILL, clear);
        weigh(spec(PARENTS, locus(), seen, List.of(PROBAND)));
        assertEquals(List.of(), warnings);
        weigh(spec(PARENTS, locus(), seen, List.of(clear)));
        assertEquals(1, warnings.size());
        assertTrue(warnings.get(0).startsWith("no proband carries the variant in the family of 0;"), warnings.get(0));
    }
}
