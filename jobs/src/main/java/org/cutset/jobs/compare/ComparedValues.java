package org.cutset.jobs.compare;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.cutset.sampling.Sampling;
import org.cutset.solve.Method;
import org.cutset.trait.FiniteLocusModel;
import org.cutset.trait.solve.Evaluator;
import org.cutset.trait.solve.Prediction;

/**
 * A finite locus model, on which methods are compared as Totir et al. (2003) do.
 *
 * @param shown the individuals and future offspring that count
 */
record ComparedValues(FiniteLocusModel model, List<String> shown) implements ComparedModel {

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
        return () -> {
            Prediction prediction = evaluator.predict();
            double[] values = shown.stream()
                    .mapToDouble(
                            name -> Objects.requireNonNull(prediction.values().get(name)) / model.geneticSd())
                    .toArray();
            return new MethodResult(
                    prediction.method().label(),
                    values,
                    prediction.exact(),
                    prediction.diagnostics(),
                    prediction.compileTime().plus(prediction.solveTime()));
        };
    }
}
