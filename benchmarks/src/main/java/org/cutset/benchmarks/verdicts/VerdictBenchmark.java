package org.cutset.benchmarks.verdicts;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import org.cutset.benchmarks.measure.Arguments;
import org.cutset.benchmarks.measure.Markdown;
import org.cutset.benchmarks.measure.Timing;

/** Whether "converged" means right, over many seeded problems. Each is sampled on one thread, beside the others. */
public final class VerdictBenchmark {
    private final Map<String, LongFunction<Trial>> kinds = new LinkedHashMap<>();
    private final Arguments arguments;

    /** What is kept of a trial. */
    private record Outcome(boolean converged, boolean wrong, long calibrating, long covered) {}

    public VerdictBenchmark(Arguments arguments) {
        this.arguments = arguments;
        kinds.put("pedigrees", PedigreeProblems::trial);
        kinds.put("loci", RichLocusProblems::trial);
        kinds.put("origins", OriginProblems::trial);
        kinds.put("fits", FitProblems::trial);
        kinds.put("weigh", WeighProblems::ofPedigrees);
        kinds.put("weigh-networks", WeighProblems::ofNetworks);
        kinds.put("suggest", PlanningProblems::suggestions);
        kinds.put("matings", PlanningProblems::matings);
        kinds.put("networks", NetworkProblems::trial);
        kinds.put("evaluate", TraitProblems::trial);
        kinds.put("ibd", LinkageProblems::sharing);
        kinds.put("ibd-x", LinkageProblems::sharingOnX);
        kinds.put("lod", LinkageProblems::scores);
    }

    /** Runs the kinds of problem that are named, with commas between them, or all. */
    public void run(String names) {
        Markdown.header(List.of(
                "Problems", "number", "converged, %", "converged, yet wrong", "within two standard errors, %", "s"));
        for (String name : names.equals("all") ? List.copyOf(kinds.keySet()) : List.of(names.split(",", -1))) {
            LongFunction<Trial> problems = kinds.get(name);
            if (problems == null) {
                throw new IllegalArgumentException("there are no problems '" + name + "', only " + kinds.keySet());
            }
            run(name, problems);
        }
    }

    private void run(String name, LongFunction<Trial> problems) {
        long first = (long) arguments.number("--first", 1);
        long started = System.nanoTime();
        List<Outcome> outcomes = LongStream.range(first, first + (long) arguments.number("--problems", 1000))
                .parallel()
                .mapToObj(seed -> judge(name + " " + seed, problems.apply(seed)))
                .toList();
        Markdown.row(List.of(
                name,
                Markdown.count(outcomes.size()),
                Markdown.figure(100.0
                        * (double) outcomes.stream().filter(Outcome::converged).count()
                        / outcomes.size()),
                Markdown.count((double) outcomes.stream().filter(Outcome::wrong).count()),
                Markdown.figure(100.0
                        * outcomes.stream().mapToDouble(Outcome::covered).sum()
                        / outcomes.stream().mapToDouble(Outcome::calibrating).sum()),
                Markdown.figure(Timing.secondsSince(started))));
    }

    /** Names each problem that was not solved on standard error, so that it can be run again by itself. */
    private static Outcome judge(String name, Trial trial) {
        boolean converged = trial.diagnostics().converged();
        if (trial.isFalselyConverged() || !converged) {
            System.err.println(name + " (" + trial.design() + "): off by " + Markdown.figure(trial.largestDistance())
                    + " after " + trial.diagnostics().draws() + " draws; "
                    + (converged ? "CONVERGED, YET WRONG" : trial.diagnostics().doubts()));
        }
        List<Trial.Value> calibrating = trial.values().stream()
                .filter(value -> converged && value.calibrates())
                .toList();
        return new Outcome(
                converged,
                trial.isFalselyConverged(),
                calibrating.size(),
                calibrating.stream().filter(Trial.Value::isCovered).count());
    }
}
