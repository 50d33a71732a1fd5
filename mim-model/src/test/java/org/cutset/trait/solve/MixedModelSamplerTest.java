package org.cutset.trait.solve;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cutset.ImpossibleDataException;
import org.cutset.InvalidInputException;
import org.cutset.format.ReadOptions;
import org.cutset.pedigree.Observation;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.PedigreeBuilder;
import org.cutset.sampling.Monitor;
import org.cutset.trait.MajorGene;
import org.cutset.trait.MixedModel;
import org.cutset.trait.Prior;
import org.cutset.trait.Records;
import org.cutset.trait.TraitLocus;
import org.cutset.trait.format.Traits;
import org.cutset.trait.internal.sampling.Checkpoint;
import org.cutset.trait.simulation.BreedingSchemes;
import org.cutset.trait.simulation.SimulatedTrait;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MixedModelSamplerTest {
    private static final Pedigree HERD = BreedingSchemes.totir(2, new SplittableRandom(1));
    private static final List<Double> VALUES = SimulatedTrait.drop(
                    HERD, List.of(new TraitLocus(0.4, 3, 0)), 1, 1, new SplittableRandom(2))
            .phenotypes();
    private static final Records RECORDS = Records.of("y", HERD.ids(), VALUES);
    private static final MixedModel MODEL = new MixedModel(HERD, RECORDS, MajorGene.ADDITIVE);

    @TempDir
    Path folder;

    @Test
    void knownVariancesGiveTheSelectionIndex() {
        // For unrelated individuals with one record, a value is h2 times the deviation; an offspring's is its parents'
        // mean.
        Pedigree pedigree = Pedigree.builder()
                .add("A", null, null)
                .add("B", null, null)
                .add("C", null, null)
                .add("K", "A", "B")
                .build();
        Map<String, Prior> certain = Map.of(
                "residualVariance",
                new Prior.InverseGamma(1e6, 3e6),
                "polygenicVariance",
                new Prior.InverseGamma(1e6, 1e6));
        Fit fit = MixedModelSampler.of(new MixedModel(
                        pedigree,
                        Records.of("y", List.of("A", "B", "C"), List.of(14.0, 12.0, 4.0)),
                        MajorGene.NONE,
                        certain,
                        List.of()))
                .draws(40_000)
                .fit();
        double[] expected = {1, 0.5, -1.5, 0.75};
        for (int i = 0; i < expected.length; i++) {
            Merit.Value value = fit.individuals().get(i).polygenic();
            assertEquals(expected[i], value.mean(), 4 * value.sd() / 200);
        }
        assertEquals(
                Math.sqrt(0.75 + 0.25 / 3), fit.individuals().get(0).polygenic().sd(), 4 / Math.sqrt(80_000));
        assertEquals(10, fit.parameter("mean").mean(), 4 * fit.parameter("mean").mcse());
    }

    @Test
    void confoundedEffectsAreNamedAndTheRestRecovered() {
        List<Integer> rows = IntStream.range(0, HERD.size()).boxed().toList();
        Records records = Records.of(
                        "y",
                        HERD.ids(),
                        rows.stream()
                                .map(r -> VALUES.get(r) + 50 * (r % 4) + 2.0 * (1000 + r))
                                .toList())
                .withFactor("farm", rows.stream().map(r -> "f" + r % 2).toList())
                .withFactor("barn", rows.stream().map(r -> "b" + r % 4).toList())
                .withCovariate("day", rows.stream().map(r -> 1000.0 + r).toList())
                .withCovariate("week", rows.stream().map(r -> r / 7.0).toList())
                .withCovariate("one", Collections.nCopies(rows.size(), 0.1));
        Fit fit = MixedModelSampler.of(new MixedModel(HERD, records, MajorGene.NONE))
                .draws(2000)
                .fit();
        assertEquals(List.of("farm[f1]", "week", "one"), fit.confounded());
        assertEquals(2, fit.parameter("day").mean(), 4 * fit.parameter("day").sd());
        assertEquals(
                150,
                fit.parameter("barn[b3]").mean(),
                4 * fit.parameter("barn[b3]").sd());
        assertEquals(0, fit.parameter("mean").mean(), 4 * fit.parameter("mean").sd());
    }

    @Test
    void knownGenotypesHoldAndConflictsAreNamed() {
        List<Observation> typed = List.of(new Observation.Genotype("S1", "A/A"), new Observation.Genotype("D1", "a/a"));
        Fit fit = MixedModelSampler.of(new MixedModel(HERD, RECORDS, MajorGene.ADDITIVE, Map.of(), typed))
                .cutset(1)
                .draws(400)
                .fit();
        assertEquals(
                List.of(0.0, 1.0, 0.0),
                fit.individuals().get(HERD.indexOf("G1-1")).probabilities());
        List<Observation> conflicting = List.of(typed.get(0), new Observation.Genotype("G1-1", "a/a"));
        assertTrue(assertThrows(
                        ImpossibleDataException.class,
                        MixedModelSampler.of(new MixedModel(HERD, RECORDS, MajorGene.ADDITIVE, Map.of(), conflicting))
                                ::fit)
                .getMessage()
                .contains("G1-1"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aResumedRunEndsAsAnUnbrokenOneOnOtherThreads(boolean fixedLength) {
        Supplier<MixedModelSampler> sampler =
                () -> fixedLength ? MixedModelSampler.of(MODEL).cutset(1).draws(3001) : MixedModelSampler.of(MODEL);
        Path file = folder.resolve("run");
        Fit whole = sampler.get().threads(1).fit();
        Fit broken = sampler.get().checkpoint(file).monitor(untilSaved(file)).fit();
        assertTrue(broken.diagnostics().draws() < whole.diagnostics().draws());
        List<String> said = new ArrayList<>();
        Fit resumed = sampler.get()
                .threads(3)
                .checkpoint(file)
                .monitor(new Monitor() {
                    @Override
                    public void chose(String reason) {
                        said.add(reason);
                    }
                })
                .fit();
        assertEquals(1, said.size());
        assertEquals(whole.parameters(), resumed.parameters());
        assertEquals(whole.individuals(), resumed.individuals());
        assertEquals(whole.evidence(), resumed.evidence());
        assertEquals(whole.diagnostics(), resumed.diagnostics());
    }

    /** The second format only adds to the end of the first, so a file can be made to pass for one of the first. */
    @Test
    void aCheckpointOfTheFirstFormatGoesOnAndSaysWhatItLacked() throws IOException {
        Path file = folder.resolve("run");
        Supplier<MixedModelSampler> sampler =
                () -> MixedModelSampler.of(MODEL).burnIn(50).draws(1000);
        Fit whole = sampler.get().fit();
        sampler.get().checkpoint(file).monitor(untilSaved(file)).fit();
        byte[] bytes = Files.readAllBytes(file);
        bytes["CUTSETCK".length() + Integer.BYTES - 1] = 1;
        Files.write(file, bytes);
        Fit resumed = sampler.get().checkpoint(file).fit();
        assertEquals(whole.parameters(), resumed.parameters());
        assertTrue(
                resumed.diagnostics().doubts().toString().contains("earlier release"),
                resumed.diagnostics().doubts().toString());
        SampledValue reliability = resumed.individuals().get(0).reliability().orElseThrow();
        assertEquals(
                whole.individuals().get(0).reliability().orElseThrow().value(),
                reliability.value(),
                reliability.standardError());
        assertEquals(resumed.evidence(), sampler.get().checkpoint(file).fit().evidence());
    }

    @Test
    void aTightLimitLeavesOutTheSearches() {
        Fit fit = MixedModelSampler.of(MODEL).timeLimit(Duration.ofMillis(1)).fit();
        assertEquals("genotypes along lines of descent; effects in sweeps", fit.sampler());
        assertFalse(fit.diagnostics().converged());
    }

    @Test
    void aRunGoesOnAsItWasSetUpWhateverTimeItHasNow() {
        Path hurried = folder.resolve("hurried");
        Fit whole = MixedModelSampler.of(MODEL).draws(400).fit(true);
        MixedModelSampler.of(MODEL)
                .draws(400)
                .checkpoint(hurried)
                .monitor(untilSaved(hurried))
                .fit(true);
        assertEquals(
                whole.parameters(),
                MixedModelSampler.of(MODEL).draws(400).checkpoint(hurried).fit().parameters());

        Path unhurried = folder.resolve("unhurried");
        MixedModelSampler sampler = MixedModelSampler.of(MODEL).draws(400).checkpoint(unhurried);
        assertEquals(
                sampler.fit().sampler(),
                sampler.timeLimit(Duration.ofMillis(1)).fit().sampler());
    }

    private static Monitor untilSaved(Path file) {
        return new Monitor() {
            @Override
            public boolean isCancelled() {
                return Files.exists(file);
            }
        };
    }

    @Test
    void aStrangeCheckpointIsRefusedAndLeftWhole() throws IOException {
        Path file = folder.resolve("run");
        MixedModelSampler.of(MODEL).draws(200).checkpoint(file).fit();
        assertRefused(
                MixedModelSampler.of(new MixedModel(HERD, RECORDS, MajorGene.DOMINANCE))
                        .draws(200),
                file,
                "other data");
        assertRefused(MixedModelSampler.of(MODEL).draws(200).seed(2), file, "seed");
        byte[] bytes = Files.readAllBytes(file);
        Files.write(file, Arrays.copyOf(bytes, bytes.length - 1));
        assertRefused(MixedModelSampler.of(MODEL).draws(200), file, "damaged");
        Files.writeString(file, "id,sire,dam");
        assertRefused(MixedModelSampler.of(MODEL).draws(200), file, "not a checkpoint");
    }

    @Test
    void anInterruptIsNotBlamedOnTheCheckpoint() throws IOException {
        Checkpoint checkpoint = new Checkpoint(Files.writeString(folder.resolve("run"), "CUTSETCK"), MODEL, "");
        Thread.currentThread().interrupt();
        try {
            assertThrows(CancellationException.class, () -> checkpoint.restore(_saved -> {}, _saved -> {}));
        } finally {
            Thread.interrupted();
        }
    }

    @Test
    void aShortRunDoesNotPass() {
        assertFalse(MixedModelSampler.of(MODEL).draws(100).fit().diagnostics().converged());
        assertFalse(MixedModelSampler.of(MODEL).draws(1).fit().diagnostics().converged());
    }

    private static void assertRefused(MixedModelSampler sampler, Path file, String reason) throws IOException {
        byte[] before = Files.readAllBytes(file);
        String message = assertThrows(InvalidInputException.class, sampler.checkpoint(file)::fit)
                .getMessage();
        assertTrue(message.contains(reason), message);
        assertArrayEquals(before, Files.readAllBytes(file));
    }

    @Test
    void aCheckpointThatCannotBeSavedIsOnlyAWarning(@TempDir Path scratch) throws IOException {
        Path gone = Files.createDirectory(scratch.resolve("gone"));
        List<String> warnings = new ArrayList<>();
        Monitor remover = new Monitor() {
            @Override
            public boolean isCancelled() {
                gone.toFile().delete();
                return false;
            }

            @Override
            public void warn(String warning) {
                warnings.add(warning);
            }
        };
        MixedModel model = Traits.readMixedModel(Path.of("../testdata/weights.json"), ReadOptions.defaults());
        Fit fit = MixedModelSampler.of(model)
                .burnIn(5)
                .draws(80)
                .monitor(remover)
                .checkpoint(gone.resolve("run"))
                .fit();
        assertEquals(80, fit.diagnostics().draws());
        assertEquals(1, warnings.size(), warnings::toString);
    }

    @Test
    void aCheckpointKnowsEveryPartOfItsModel() throws IOException {
        List<IntFunction<MixedModel>> parts = List.of(
                n -> additive(RECORDS.withFactor("farm", column(r -> "f" + r % n)), Map.of(), List.of()),
                n -> additive(RECORDS.withRandom("pen", column(r -> "p" + r % n)), Map.of(), List.of()),
                n -> additive(RECORDS.withCovariate("age", column(r -> 1.0 * (r % n))), Map.of(), List.of()),
                n -> additive(RECORDS, Map.of("a", new Prior.Normal(n)), List.of()),
                n -> additive(RECORDS, Map.of(), List.of(new Observation.Genotype("S1", n == 2 ? "A/A" : "a/a"))));
        for (int part = 0; part < parts.size(); part++) {
            Path file = folder.resolve("run" + part);
            MixedModelSampler.of(parts.get(part).apply(2))
                    .draws(80)
                    .burnIn(0)
                    .checkpoint(file)
                    .fit();
            assertRefused(
                    MixedModelSampler.of(parts.get(part).apply(3)).draws(80).burnIn(0), file, "other data");
        }
    }

    private static MixedModel additive(Records records, Map<String, Prior> priors, List<Observation> typed) {
        return new MixedModel(HERD, records, MajorGene.ADDITIVE, priors, typed);
    }

    private static <T> List<T> column(IntFunction<T> byRow) {
        return IntStream.range(0, HERD.size()).mapToObj(byRow).toList();
    }

    /** All offspring are A/a, so either every sire or every dam is A/A. No move crosses, and no parameter differs. */
    @ParameterizedTest
    @ValueSource(ints = {0, 2000})
    void chainsThatDisagreeAboutGenotypesAreDoubtedOrIfFewNamed(int strangers) {
        PedigreeBuilder pedigree = Pedigree.builder();
        IntStream.range(0, strangers).forEach(i -> pedigree.add("stranger" + i, null, null));
        List<String> ids = IntStream.range(0, 81 * 6).mapToObj(i -> "calf" + i).toList();
        IntStream.range(0, ids.size()).forEach(i -> pedigree.add(ids.get(i), "sire" + i % 9, "dam" + i / 9 % 9));
        SplittableRandom random = new SplittableRandom(1);
        MixedModel model = new MixedModel(
                pedigree.build(),
                Records.of(
                        "y", ids, ids.stream().map(_id -> random.nextGaussian()).toList()),
                MajorGene.ADDITIVE,
                Map.of(),
                ids.stream()
                        .<Observation>map(id -> new Observation.Genotype(id, "A/a"))
                        .toList());
        List<String> warnings = new ArrayList<>();
        List<String> doubts = MixedModelSampler.of(model)
                .chains(8)
                .draws(400)
                .burnIn(20)
                .monitor(new Monitor() {
                    @Override
                    public void warn(String warning) {
                        warnings.add(warning);
                    }
                })
                .fit()
                .diagnostics()
                .doubts();
        String said = (strangers == 0 ? doubts : warnings).get(0);
        assertTrue(
                said.matches("the chains disagree about the genotypes of \\d+ of [\\d,]+ individuals .(sire|dam).*"),
                said);
        assertFalse((strangers == 0 ? warnings : doubts).toString().contains("disagree"));
    }
}
