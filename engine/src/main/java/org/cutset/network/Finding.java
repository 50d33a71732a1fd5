package org.cutset.network;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cutset.InvalidInputException;

/** One piece of data about one variable. */
public sealed interface Finding {
    /** The variable's name. */
    String variable();

    /**
     * The likelihood of this finding for each state of its variable.
     *
     * @throws InvalidInputException if it names a state that the variable lacks
     */
    double[] likelihoods(Variable declared);

    /** The variable is in this state. */
    record State(String variable, String state) implements Finding {
        @Override
        public double[] likelihoods(Variable declared) {
            double[] weights = new double[declared.size()];
            weights[declared.indexOf(state)] = 1;
            return weights;
        }

        @Override
        public String toString() {
            return variable + " = " + state;
        }
    }

    /** The variable is in one of these states. */
    record OneOf(String variable, List<String> states) implements Finding {
        /** Copies the states. */
        public OneOf {
            states = List.copyOf(states);
        }

        @Override
        public double[] likelihoods(Variable declared) {
            double[] weights = new double[declared.size()];
            states.forEach(state -> weights[declared.indexOf(state)] = 1);
            return weights;
        }

        @Override
        public String toString() {
            return variable + " in " + states;
        }
    }

    /** P(data | state), which counts as given, whatever it sums to. A state that is not listed has 0. */
    record Likelihood(String variable, Map<String, Double> byState) implements Finding {
        /** Copies the likelihoods, which must be finite and not negative. */
        public Likelihood {
            byState = Map.copyOf(byState);
            for (double weight : byState.values()) {
                if (!(weight >= 0 && weight < Double.POSITIVE_INFINITY)) {
                    throw new InvalidInputException(
                            "a likelihood of '" + variable + "' is " + weight + "; it must be finite and not negative");
                }
            }
        }

        @Override
        public double[] likelihoods(Variable declared) {
            double[] weights = new double[declared.size()];
            byState.forEach((state, weight) -> weights[declared.indexOf(state)] = weight);
            return weights;
        }

        @Override
        public String toString() {
            return variable + " with likelihoods " + new TreeMap<>(byState);
        }
    }
}
