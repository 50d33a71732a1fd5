package org.cutset.jobs.compare;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.cutset.jobs.model.LoadedModel;
import org.cutset.network.Finding;
import org.cutset.network.Marginals;
import org.cutset.network.Variable;
import org.cutset.sampling.Sampling;
import org.cutset.solve.Accuracy;
import org.cutset.solve.Method;
import org.cutset.solve.Solution;
import org.cutset.solve.Solver;
import org.cutset.spi.text.Json;
import org.cutset.spi.text.Spelling;

/** Compares the marginals of a network or a pedigree. */
record ComparedMarginals(LoadedModel loaded, List<String> query) implements ComparedModel {
    static final List<String> USUAL_METHODS = List.of("iterative-peeling", "esip", "blocks", "scalar-gibbs");

    private static final Set<Method> PEELING =
            Set.of(Method.ITERATIVE_PEELING, Method.ESIP, Method.BLOCKS, Method.TEMPERED);
    private static final double ROUNDING = 1e-9;
    private static final double LOOSEST_SUM = 0.01;

    @Override
    public String quantities() {
        return "probabilities";
    }

    @Override
    public List<String> usualMethods() {
        return USUAL_METHODS;
    }

    @Override
    public Supplier<MethodResult> prepare(ComparedMethod candidate, Consumer<Sampling<?>> effort) {
        Solver solver = loaded.solver(query).method(Method.of(candidate.method()));
        candidate.cutset().ifPresent(solver::cutset);
        effort.accept(solver);
        return () -> result(loaded.solving(solver::solve));
    }

    @Override
    public boolean peels(String method) {
        return PEELING.contains(Method.of(method));
    }

    private MethodResult result(Solution solution) {
        return new MethodResult(
                solution.method().label(),
                reader -> read(solution.marginals(), reader),
                solution.accuracy() instanceof Accuracy.Exact,
                solution.accuracy() instanceof Accuracy.Sampled sampled
                        ? Optional.of(sampled.diagnostics())
                        : Optional.empty(),
                Optional.of(solution.logLikelihood()),
                solution.compileTime().plus(solution.solveTime()));
    }

    private void read(Marginals marginals, Consumer<Quantity> reader) {
        for (int v : loaded.shown(query).positions()) {
            Variable variable = loaded.network().variables().get(v);
            for (int state = 0; state < variable.size(); state++) {
                reader.accept(
                        new Quantity(variable.name(), variable.states().get(state), marginals.probability(v, state)));
            }
        }
    }

    @Override
    public Map<String, Map<String, Double>> quantitiesOf(SavedResult saved) {
        Map<String, Map<String, Double>> marginals = new HashMap<>();
        for (Json marginal : saved.table("marginals", "infer").fields()) {
            marginals.put(marginal.key(), distribution(marginal, saved));
        }
        saved.requireAll(loaded.shown(query).names(), marginals.keySet());
        if (!saved.interventions().equals(loaded.interventions())) {
            throw saved.foreign("its interventions are " + saved.interventions() + ", not " + loaded.interventions());
        }
        for (Finding finding : loaded.evidence().findings()) {
            checkFinding(finding, marginals.getOrDefault(finding.variable(), Map.of()), saved);
        }
        return marginals;
    }

    private Map<String, Double> distribution(Json marginal, SavedResult saved) {
        if (!loaded.network().contains(marginal.key())) {
            throw saved.foreign("it has '" + marginal.key() + "', which this model lacks");
        }
        Map<String, Double> byState = marginal.numbersByKey();
        List<String> states = loaded.network().variable(marginal.key()).states();
        if (!byState.keySet().equals(Set.copyOf(states))) {
            throw saved.foreign("its states of '" + marginal.key() + "' are "
                    + Spelling.list(List.copyOf(byState.keySet())) + ", not " + Spelling.list(states));
        }
        DoubleSummaryStatistics chances =
                byState.values().stream().mapToDouble(Double::doubleValue).summaryStatistics();
        if (chances.getMin() < -ROUNDING || Math.abs(chances.getSum() - 1) > LOOSEST_SUM) {
            throw marginal.fault("the numbers of '" + marginal.key() + "' are no probabilities that sum to 1");
        }
        return byState;
    }

    /** No method, however rough, gives a chance to a state that a finding rules out. */
    private void checkFinding(Finding finding, Map<String, Double> marginal, SavedResult saved) {
        Variable variable = loaded.network().variable(finding.variable());
        double[] likelihoods = finding.likelihoods(variable);
        for (int state = 0; state < variable.size(); state++) {
            String name = variable.states().get(state);
            if (likelihoods[state] == 0 && marginal.getOrDefault(name, 0.0) > ROUNDING) {
                throw saved.foreign("it allows " + variable.name() + " = " + name + ", which these data rule out");
            }
        }
    }
}
