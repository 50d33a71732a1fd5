package org.cutset.benchmarks.verdicts;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.cutset.ImpossibleDataException;
import org.cutset.LimitExceededException;
import org.cutset.network.Evidence;
import org.cutset.network.Model;
import org.cutset.network.Variable;
import org.cutset.pedigree.PedigreeSpec;
import org.cutset.pedigree.weigh.Hypothesis;
import org.cutset.pedigree.weigh.Rival;
import org.cutset.pedigree.weigh.Weigher;
import org.cutset.pedigree.weigh.Weighing;
import org.cutset.sampling.Diagnostics;
import org.cutset.solve.Method;

/** Each colony or network is weighed against itself, which samples its likelihood twice. */
final class WeighProblems {
    private static final long MOST_BYTES = 1 << 23;

    private WeighProblems() {}

    /** The two sources take turns of twenty seeds, in which each makes all of its designs equally often. */
    static Trial ofPedigrees(long seed) {
        return seed / 20 % 2 == 0
                ? PedigreeProblems.trial(seed, WeighProblems::ofColony)
                : RichLocusProblems.trial(seed, WeighProblems::ofColony);
    }

    static Trial ofNetworks(long seed) {
        return NetworkProblems.trial(
                seed,
                (design, model, random) -> trial(
                        design, name -> new Rival.OfNetwork(name, withData(model)), random.nextInt(2, 6), random));
    }

    /** Rivals need something to explain. */
    private static Model withData(Model model) {
        Variable first = model.network().variables().get(0);
        return model.evidence().findings().isEmpty()
                ? new Model(
                        model.network(),
                        Evidence.of(first.name(), first.states().get(0)))
                : model;
    }

    /** Many alleles make the tables of a wider cutset slow. */
    private static Optional<Trial> ofColony(String design, PedigreeSpec spec, SplittableRandom random) {
        int cutset = spec.locus().alleles().size() > 4 ? 2 : random.nextInt(2, 5);
        return trial(design, name -> new Rival.OfLocus(name, spec), cutset, random);
    }

    /** Empty if the model is too large to solve exactly, or too simple to leave anything to sample. */
    private static Optional<Trial> trial(
            String design, Function<String, Rival> named, int cutset, SplittableRandom random) {
        List<Rival> rivals = List.of(named.apply("first"), named.apply("second"));
        Weighing exact;
        try {
            exact = Weigher.of(rivals)
                    .threads(1)
                    .method(Method.EXACT)
                    .memory(MOST_BYTES)
                    .weigh();
        } catch (LimitExceededException | ImpossibleDataException e) {
            return Optional.empty();
        }
        String label = design + ", esip-" + cutset;
        try {
            Weighing run = Weigher.of(rivals)
                    .threads(1)
                    .method(Method.ESIP)
                    .cutset(cutset)
                    .draws(random.nextBoolean() ? 8000 : 32_000)
                    .seed(random.nextLong())
                    .timeLimit(Duration.ofMinutes(10))
                    .weigh();
            return run.diagnostics().map(verdict -> new Trial(label, verdict, values(run, exact)));
        } catch (LimitExceededException refusal) {
            return Optional.of(new Trial(label, refused(), List.of()));
        }
    }

    private static List<Trial.Value> values(Weighing run, Weighing exact) {
        double truth = exact.hypothesis("first").logLikelihood().estimate();
        return List.of(
                value(run.hypothesis("first").logLikelihood(), truth),
                value(run.hypothesis("second").logLikelihood(), truth),
                value(run.hypothesis("first").log10Ratio(), 0));
    }

    private static Trial.Value value(Hypothesis.Value sampled, double exact) {
        return new Trial.Value(sampled.estimate(), sampled.standardError(), exact, true);
    }

    /** A refusal to answer counts as a run that did not converge. */
    private static Diagnostics refused() {
        return new Diagnostics(0, 0, 0, 0, 0, 0, 0, Diagnostics.Ending.DRAWS, List.of(), List.of("refused"));
    }
}
