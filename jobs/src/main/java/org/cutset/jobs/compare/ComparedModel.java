package org.cutset.jobs.compare;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.cutset.sampling.Sampling;

/** A model on which methods can be compared. */
interface ComparedModel {
    /** What the values are, such as "probabilities". */
    String quantities();

    /** The methods to compare unless others are named. */
    List<String> usualMethods();

    /** Checks a method's name, and returns its run. */
    Supplier<MethodResult> prepare(ComparedMethod candidate, Consumer<Sampling<?>> effort);
}
