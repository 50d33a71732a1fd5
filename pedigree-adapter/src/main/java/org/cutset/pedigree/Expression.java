package org.cutset.pedigree;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cutset.InvalidInputException;
import org.cutset.spi.text.Spelling;

/**
 * How the genotypes of a locus show. The innermost keys are their names.
 *
 * @param penetrances by class and then by phenotype; the empty class is for observations that have none
 */
record Expression(
        Map<String, Map<String, Map<String, Double>>> penetrances,
        Map<String, Map<String, Locus.Normal>> measurements) {
    static final Expression NONE = new Expression(Map.of("", Map.of()), Map.of());

    Expression withPenetrance(String liabilityClass, String phenotype, Map<String, Double> byGenotype) {
        Map<String, Map<String, Double>> own = penetrances.getOrDefault(liabilityClass, Map.of());
        return new Expression(with(penetrances, liabilityClass, with(own, phenotype, byGenotype)), measurements);
    }

    Expression withMeasurement(String name, Map<String, Locus.Normal> byGenotype) {
        return new Expression(penetrances, with(measurements, name, byGenotype));
    }

    List<String> classes() {
        return penetrances.keySet().stream().filter(name -> !name.isEmpty()).toList();
    }

    Map<String, Map<String, Double>> inClass(String name) {
        Map<String, Map<String, Double>> own = penetrances.get(name);
        if (own == null) {
            throw new InvalidInputException(
                    "the class '" + name + "' has no penetrances" + Spelling.suggest(name, classes()));
        }
        return own;
    }

    Map<String, Double> penetrance(String liabilityClass, String phenotype) {
        Map<String, Map<String, Double>> own = inClass(liabilityClass);
        Map<String, Double> byGenotype = own.get(phenotype);
        if (byGenotype != null) {
            return byGenotype;
        }
        if (penetrances.values().stream().anyMatch(other -> other.containsKey(phenotype))) {
            throw new InvalidInputException("'" + phenotype + "' has no penetrance "
                    + (liabilityClass.isEmpty() ? "outside a class" : "in the class '" + liabilityClass + "'"));
        }
        throw new InvalidInputException("unknown phenotype '" + phenotype + "'"
                + (own.isEmpty() ? "; the locus has no penetrance" : Spelling.suggest(phenotype, own.keySet())));
    }

    Map<String, Locus.Normal> measurement(String name) {
        Map<String, Locus.Normal> byGenotype = measurements.get(name);
        if (byGenotype == null) {
            throw new InvalidInputException(
                    "the locus has no measurement '" + name + "'" + Spelling.suggest(name, measurements.keySet()));
        }
        return byGenotype;
    }

    private static <T> Map<String, T> with(Map<String, T> map, String key, T value) {
        Map<String, T> more = new LinkedHashMap<>(map);
        more.put(key, value);
        return more;
    }
}
