package org.cutset.trait;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.stat.descriptive.moment.Variance;
import org.cutset.InvalidInputException;

/**
 * Measurements of one trait, with what else may explain them. An individual may have any number. Immutable.
 *
 * <pre>{@code
 * Records records = Records.of("milk", ids, yields).withFactor("herd", herds).withCovariate("days", days);
 * }</pre>
 *
 * @param response the trait's name
 * @param factors for each fixed factor, every record's level
 * @param covariates for each covariate, every record's value
 * @param random for each independent random effect, every record's level
 */
public record Records(
        String response,
        List<String> ids,
        List<Double> values,
        Map<String, List<String>> factors,
        Map<String, List<Double>> covariates,
        Map<String, List<String>> random) {
    /** Copies the columns, which must be equally long, and hold no number that is not finite. */
    public Records {
        ids = List.copyOf(ids);
        values = List.copyOf(values);
        factors = copy(factors, ids.size());
        covariates = copy(covariates, ids.size());
        random = copy(random, ids.size());
        checkLength(response, values, ids.size());
        checkFinite(response, values);
        covariates.forEach(Records::checkFinite);
    }

    /** Records with nothing to explain them but a mean. */
    public static Records of(String response, List<String> ids, List<Double> values) {
        return new Records(response, ids, values, Map.of(), Map.of(), Map.of());
    }

    /** These records with one more fixed factor. Its effects are differences from its first level. */
    public Records withFactor(String name, List<String> levels) {
        return new Records(response, ids, values, with(factors, name, levels), covariates, random);
    }

    /** These records with one more covariate. */
    public Records withCovariate(String name, List<Double> column) {
        return new Records(response, ids, values, factors, with(covariates, name, column), random);
    }

    /** These records with one more independent random effect. */
    public Records withRandom(String name, List<String> levels) {
        return new Records(response, ids, values, factors, covariates, with(random, name, levels));
    }

    /** The number of records. */
    public int size() {
        return ids.size();
    }

    /** The sample variance of the values; 0 if there are fewer than two. */
    public double variance() {
        return size() < 2
                ? 0
                : new Variance()
                        .evaluate(
                                values.stream().mapToDouble(Double::doubleValue).toArray());
    }

    private static <T> Map<String, List<T>> with(Map<String, List<T>> columns, String name, List<T> column) {
        Map<String, List<T>> more = new LinkedHashMap<>(columns);
        if (more.put(name, column) != null) {
            throw new InvalidInputException("the column '" + name + "' is named twice");
        }
        return more;
    }

    private static <T> Map<String, List<T>> copy(Map<String, List<T>> columns, int size) {
        Map<String, List<T>> copy = new LinkedHashMap<>();
        columns.forEach((name, column) -> {
            checkLength(name, column, size);
            copy.put(name, List.copyOf(column));
        });
        return Collections.unmodifiableMap(copy);
    }

    private static void checkLength(String name, List<?> column, int size) {
        if (column.size() != size) {
            throw new InvalidInputException("'" + name + "' has " + column.size() + " values for " + size + " records");
        }
    }

    /** Sums of squares must be finite too. */
    private static void checkFinite(String name, List<Double> column) {
        if (!column.stream().allMatch(value -> Math.abs(value) < 1e100)) {
            throw new InvalidInputException("'" + name + "' holds a number that is too large, or is not a number");
        }
    }
}
