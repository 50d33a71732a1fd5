package org.cutset.solve;

import java.util.List;
import java.util.Map;
import org.cutset.network.Marginals;
import org.cutset.sampling.Diagnostics;

/**
 * A count over many variables, as a share of some total: for instance, the copies of an allele in a group of animals,
 * out of all their alleles. Its mean follows from the marginals, but its spread depends on how the variables vary
 * together.
 *
 * @param name how a doubt about it is to name it
 * @param counts what a variable adds if it is in the state of that name; any other state adds 0
 * @param outOf the total, which the count cannot pass
 */
public record Proportion(String name, List<String> variables, Map<String, Integer> counts, int outOf) {
    /** Copies the list and the map. */
    public Proportion {
        variables = List.copyOf(variables);
        counts = Map.copyOf(counts);
    }

    /** The interval with the mean that exact marginals give. */
    Interval withExactMean(Interval drawn, Marginals exact) {
        double sum = 0;
        for (String variable : variables) {
            int position = exact.network().indexOf(variable);
            List<String> states = exact.network().variables().get(position).states();
            for (int state = 0; state < states.size(); state++) {
                sum += counts.getOrDefault(states.get(state), 0) * exact.probability(position, state);
            }
        }
        return new Interval(sum / outOf, 0, drawn.low(), drawn.lowError(), drawn.high(), drawn.highError());
    }

    /**
     * The posterior of a proportion. Each error is a Monte Carlo standard error. That of the mean is 0 if it is exact,
     * and that of an end if all draws of nearly its rank have one count.
     *
     * @param low the 2.5% quantile
     * @param high the 97.5% quantile
     */
    public record Interval(
            double mean, double standardError, double low, double lowError, double high, double highError) {}

    /**
     * A solution, with an interval for each proportion that was asked for, in order.
     *
     * @param diagnostics those of the run that gave the joint draws, which is the solution's own if that was sampled
     */
    public record Solved(Solution solution, List<Interval> intervals, Diagnostics diagnostics) {
        /** Copies the list. */
        public Solved {
            intervals = List.copyOf(intervals);
        }
    }
}
