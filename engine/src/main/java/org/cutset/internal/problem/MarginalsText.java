package org.cutset.internal.problem;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cutset.network.Marginals;
import org.cutset.network.Variable;
import org.cutset.spi.text.Brief;

/** Marginals as people read them. */
public final class MarginalsText {
    private MarginalsText() {}

    /** A line for each of the first few variables that are covered. */
    public static String of(Marginals marginals) {
        List<Variable> variables = marginals.network().variables();
        int[] covered =
                IntStream.range(0, variables.size()).filter(marginals::covers).toArray();
        return Brief.list(
                Arrays.stream(covered)
                        .mapToObj(v -> marginals.marginal(variables.get(v).name())),
                covered.length,
                "\n");
    }
}
