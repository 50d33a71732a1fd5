package org.cutset.pedigree.weigh;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.cutset.ImpossibleDataException;
import org.cutset.LimitExceededException;
import org.cutset.Remedy;
import org.cutset.Setting;
import org.cutset.network.Factor;
import org.cutset.network.Finding;
import org.cutset.network.Model;
import org.cutset.network.Network;
import org.cutset.pedigree.Observation;
import org.cutset.pedigree.PedigreeSpec;
import org.cutset.pedigree.spi.inference.PedigreeModels;
import org.cutset.pedigree.spi.inheritance.Lumping;
import org.cutset.sampling.Diagnostics;
import org.cutset.sampling.Effort;
import org.cutset.sampling.Monitor;
import org.cutset.solve.Accuracy;
import org.cutset.solve.LogLikelihood;
import org.cutset.solve.Method;
import org.cutset.solve.Solution;
import org.cutset.solve.Solver;
import org.cutset.spi.text.Faults;

/** Finds the likelihoods of one weighing, one after another, and keeps account of how they were found. */
final class LikelihoodSolver {
    /**
     * The solver's error misses the rare large weights that neither proposals nor chains drew, as with rare alleles.
     * Against exact answers, 5 of 1,400 estimates were over three such errors too low, and 1 was as much too high.
     */
    private static final double HEAVY_TAILS = 2;

    /** With more, families are solved apart, since each shows far fewer alleles than all do. */
    private static final int FEW_ALLELES = 10;

    private static final int MOST_DOUBTS = 5;

    private final Effort effort;
    private final Method method;
    private final OptionalInt cutset;
    private final int expected;
    private final SplittableRandom seeds;
    private final List<Diagnostics> runs = new ArrayList<>();
    private final List<String> doubts = new ArrayList<>();
    private final long started = System.nanoTime();
    private Duration compileTime = Duration.ZERO;
    private Method used = Method.EXACT;
    private int done;
    private boolean toldChoice;

    /** So many likelihoods share the time limit equally, which keeps each one's choices apart from the clock. */
    LikelihoodSolver(Effort effort, Method method, OptionalInt cutset, int expected) {
        this.effort = effort;
        this.method = method;
        this.cutset = cutset;
        this.expected = expected;
        seeds = new SplittableRandom(effort.seed());
    }

    /** The chance of some of a spec's observations. */
    LogChance of(String subject, PedigreeSpec spec, List<Observation> observations) {
        if (observations.isEmpty()) {
            return LogChance.CERTAIN;
        }
        PedigreeSpec whole = Lumping.of(new PedigreeSpec(spec.pedigree(), spec.locus(), observations, List.of()));
        List<PedigreeSpec> parts = whole.locus().alleles().size() <= FEW_ALLELES
                ? List.of(whole)
                : new ConnectedFamilies(spec.pedigree()).split(whole.locus(), observations);
        LogChance product = LogChance.CERTAIN;
        for (int i = 0; i < parts.size() && product.isPossible(); i++) {
            PedigreeSpec part = parts.get(i);
            Model model = Faults.in(subject, () -> Lumping.of(part).toCompactModel());
            product = product.times(
                    of(subject, model, parts.size(), conflict -> PedigreeModels.refuseFarMeasurements(part, conflict)));
        }
        effort.monitor().summed(++done, expected);
        return product;
    }

    /** The sum of a model's factors over all that its findings allow. */
    LogChance of(String subject, Model model) {
        LogChance chance = of(subject, model, 1, _conflict -> {});
        effort.monitor().summed(++done, expected);
        return chance;
    }

    /**
     * The model is one of so many parts of a likelihood, which share its time.
     *
     * @param check refuses a conflict among these variables if it proves nothing
     */
    private LogChance of(String subject, Model model, int parts, Consumer<List<String>> check) {
        try {
            Solution solution = Faults.in(subject, () -> solve(model, solver(model, parts)));
            compileTime = compileTime.plus(solution.compileTime());
            return accept(subject, solution);
        } catch (ImpossibleDataException e) {
            return Faults.in(subject, () -> {
                check.accept(e.variables());
                return LogChance.impossible(e.variables());
            });
        }
    }

    Weighing weighing(List<Support> supports) {
        return new Weighing(
                Support.compare(supports),
                used,
                runs.isEmpty() ? Optional.empty() : Optional.of(verdict()),
                compileTime,
                Duration.ofNanos(System.nanoTime() - started).minus(compileTime));
    }

    /** The tree need give no more than one marginal, but a sampler is judged on all that the data depend on. */
    private Solution solve(Model model, Solver solver) {
        if (method != Method.ESIP) {
            String any = model.evidence().findings().stream()
                    .map(Finding::variable)
                    .findFirst()
                    .orElseGet(() -> model.network().variables().get(0).name());
            try {
                return solver.query(List.of(any))
                        .method(method == Method.AUTO ? Method.EXACT : method)
                        .solve();
            } catch (LimitExceededException tooLarge) {
                if (method != Method.AUTO) {
                    throw tooLarge;
                }
            }
        }
        return solver.query(aboveData(model)).method(method).solve();
    }

    private Solver solver(Model model, int parts) {
        Solver solver = Solver.of(model.network()).given(model.evidence());
        effort.copyTo(solver);
        cutset.ifPresent(solver::cutset);
        if (Double.isFinite(effort.seconds())) {
            solver.timeLimit(Duration.ofMillis(Math.max(1, Math.round(1e3 * effort.seconds() / expected / parts))));
        }
        return solver.seed(seeds.nextLong()).monitor(new PartMonitor());
    }

    /** The observed variables with their ancestors; none, which a solver takes for all, if a factor has no child. */
    private static List<String> aboveData(Model model) {
        Network network = model.network();
        if (!network.factors().stream().allMatch(Factor::isConditional)) {
            return List.of();
        }
        Map<Integer, int[]> families = new HashMap<>();
        network.factors().stream().map(Factor::scope).forEach(scope -> families.put(scope[scope.length - 1], scope));
        Set<Integer> found = new TreeSet<>();
        Deque<Integer> waiting = new ArrayDeque<>();
        model.evidence().findings().forEach(finding -> waiting.add(network.indexOf(finding.variable())));
        while (!waiting.isEmpty()) {
            int variable = waiting.pop();
            if (found.add(variable)) {
                Arrays.stream(families.getOrDefault(variable, new int[0])).forEach(waiting::add);
            }
        }
        return found.stream().map(v -> network.variables().get(v).name()).toList();
    }

    private LogChance accept(String subject, Solution solution) {
        LogLikelihood log = solution.logLikelihood();
        if (log.exact()) {
            used = used == Method.EXACT && solution.method() == Method.SLICED ? Method.SLICED : used;
            return new LogChance(log.value(), 0, List.of());
        }
        if (log.standardError().isEmpty() || !(solution.accuracy() instanceof Accuracy.Sampled sampled)) {
            throw new LimitExceededException(subject + ": the likelihood is out of the reach of exact work, and "
                            + "sampling gave no estimate whose error is known")
                    .withRemedy(Remedy.of(
                            "allow more time, or raise %s or %s", Setting.MEMORY.any(), Setting.CUTSET.any()));
        }
        used = solution.method();
        runs.add(sampled.diagnostics());
        sampled.diagnostics().doubts().forEach(doubt -> doubts.add("for " + subject + ", " + doubt));
        return new LogChance(
                log.value(), Math.pow(HEAVY_TAILS * log.standardError().getAsDouble(), 2), List.of());
    }

    private Diagnostics verdict() {
        Diagnostics blamed =
                runs.stream().filter(run -> !run.converged()).findFirst().orElse(runs.get(0));
        return new Diagnostics(
                runs.stream().mapToLong(Diagnostics::draws).sum(),
                blamed.chains(),
                largest(Diagnostics::maxMcse),
                -largest(run -> -run.minEss()),
                largest(Diagnostics::maxRhat),
                largest(Diagnostics::rejectionRate),
                effort.seed(),
                blamed.ending(),
                blamed.worst(),
                firstDoubts());
    }

    private List<String> firstDoubts() {
        int more = doubts.size() - MOST_DOUBTS;
        return more <= 0
                ? doubts
                : Stream.concat(doubts.stream().limit(MOST_DOUBTS), Stream.of("and " + more + " more"))
                        .toList();
    }

    private double largest(ToDoubleFunction<Diagnostics> figure) {
        return runs.stream().mapToDouble(figure).max().orElseThrow();
    }

    /** Keeps back one part's progress, and all but the first of the parts' like choices. */
    private final class PartMonitor implements Monitor {
        @Override
        public void chose(String reason) {
            if (!toldChoice) {
                effort.monitor().chose(reason);
            }
            toldChoice = true;
        }

        @Override
        public void warn(String warning) {
            effort.monitor().warn(warning);
        }

        @Override
        public boolean isCancelled() {
            return effort.monitor().isCancelled();
        }
    }
}
