package org.cutset.jobs.compare;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.cutset.pedigree.Mating;
import org.cutset.sampling.Sampling;
import org.cutset.solve.Method;
import org.cutset.spi.text.Json;
import org.cutset.trait.FiniteLocusModel;
import org.cutset.trait.solve.Evaluator;
import org.cutset.trait.solve.Prediction;

/**
 * A finite locus model, on which methods are compared as Totir et al. (2003) do.
 *
 * @param shown the individuals and future offspring that count
 */
record ComparedValues(FiniteLocusModel model, List<String> shown) implements ComparedModel {
    /** An individual has one number, which stands under this name where others have states. */
    private static final String STATE = "value";

    @Override
    public String quantities() {
        return "genotypic values, in genetic standard deviations";
    }

    @Override
    public List<String> usualMethods() {
        return List.of("iterative-peeling", "esip", "blocks", "sire-blocks", "scalar-gibbs");
    }

    @Override
    public Supplier<MethodResult> prepare(ComparedMethod candidate, Consumer<Sampling<?>> effort) {
        Evaluator evaluator = Evaluator.of(model).method(Method.of(candidate.method()));
        candidate.cutset().ifPresent(evaluator::cutset);
        effort.accept(evaluator);
        double unit = model.geneticSd();
        return () -> {
            Prediction prediction = evaluator.predict();
            return new MethodResult(
                    prediction.method().label(),
                    reader -> shown.forEach(name -> reader.accept(new Quantity(
                            name,
                            STATE,
                            Objects.requireNonNull(prediction.values().get(name)) / unit))),
                    prediction.exact(),
                    prediction.diagnostics(),
                    Optional.empty(),
                    prediction.compileTime().plus(prediction.solveTime()));
        };
    }

    /** A sampler draws one locus given the others, however much is peeled. */
    @Override
    public boolean peels(String method) {
        Method chosen = Method.of(method);
        return chosen == Method.ITERATIVE_PEELING
                || (model.loci().size() == 1 && (chosen == Method.ESIP || chosen == Method.BLOCKS));
    }

    @Override
    public Map<String, Map<String, Double>> quantitiesOf(SavedResult saved) {
        Set<String> matings = model.matings().stream().map(Mating::name).collect(Collectors.toSet());
        double unit = model.geneticSd();
        Map<String, Map<String, Double>> values = new HashMap<>();
        for (Json value : saved.table("genotypicValues", "evaluate").fields()) {
            if (!model.pedigree().contains(value.key()) && !matings.contains(value.key())) {
                throw saved.foreign("it has '" + value.key() + "', who is not in this pedigree");
            }
            values.put(value.key(), Map.of(STATE, value.number() / unit));
        }
        saved.requireAll(shown, values.keySet());
        return values;
    }
}
