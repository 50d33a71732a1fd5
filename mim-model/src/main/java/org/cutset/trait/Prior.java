package org.cutset.trait;

import java.util.Map;
import java.util.TreeMap;
import org.cutset.InvalidInputException;

/** The prior distribution of one parameter. */
public sealed interface Prior {
    /** The numbers that define it, by their keys in a spec. */
    Map<String, Double> numbers();

    /** The logarithm of the density, less a constant. */
    double logDensity(double value);

    /** Of a variance v: in proportion to v^-(shape + 1) exp(-scale / v). */
    record InverseGamma(double shape, double scale) implements Prior {
        /** Both must be positive. */
        public InverseGamma {
            requirePositive("shape", shape);
            requirePositive("scale", scale);
        }

        @Override
        public Map<String, Double> numbers() {
            return new TreeMap<>(Map.of("shape", shape, "scale", scale)).descendingMap();
        }

        @Override
        public double logDensity(double value) {
            return -(shape + 1) * Math.log(value) - scale / value;
        }
    }

    /** Of an effect, about 0. For {@code a}, only the positive half counts. */
    record Normal(double sd) implements Prior {
        /** It must be positive. */
        public Normal {
            requirePositive("sd", sd);
        }

        @Override
        public Map<String, Double> numbers() {
            return Map.of("sd", sd);
        }

        @Override
        public double logDensity(double value) {
            return -value * value / (2 * sd * sd);
        }
    }

    /** Of the frequency of {@code A}. */
    record Beta(double alpha, double beta) implements Prior {
        /** Both must be positive. */
        public Beta {
            requirePositive("alpha", alpha);
            requirePositive("beta", beta);
        }

        @Override
        public Map<String, Double> numbers() {
            return new TreeMap<>(Map.of("alpha", alpha, "beta", beta));
        }

        @Override
        public double logDensity(double value) {
            return (alpha - 1) * Math.log(value) + (beta - 1) * Math.log1p(-value);
        }
    }

    private static void requirePositive(String name, double value) {
        if (!(value > 0 && Double.isFinite(value))) {
            throw new InvalidInputException("a prior's " + name + " must be positive, not " + value);
        }
    }
}
