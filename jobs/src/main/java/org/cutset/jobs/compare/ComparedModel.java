package org.cutset.jobs.compare;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.cutset.InvalidInputException;
import org.cutset.sampling.Sampling;

/** A model on which methods can be compared. */
interface ComparedModel {
    /** What the values are, such as "probabilities". */
    String quantities();

    /** The methods to compare unless others are named. */
    List<String> usualMethods();

    /** Checks a method's name, and returns its run. */
    Supplier<MethodResult> prepare(ComparedMethod candidate, Consumer<Sampling<?>> effort);

    /** Whether a method has nothing to approximate once the whole model is peeled. */
    boolean peels(String method);

    /**
     * The quantities of a saved result, by variable and state.
     *
     * @throws InvalidInputException if it is plainly of another model or other data, or lacks what is compared
     */
    Map<String, Map<String, Double>> quantitiesOf(SavedResult saved);

    /** About how many times a run's largest standard error these quantities' own are. */
    default double errorScale() {
        return 1;
    }
}
