package org.cutset.trait.internal.linear;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.cutset.spi.graph.IntList;

/**
 * A column of the fixed part. Covariates are standardized, which keeps the equations well conditioned.
 *
 * @param factor the factor whose level this is; empty for a covariate
 * @param records those in which the column is not 0
 * @param values the column's value in each of those
 * @param centre what was taken from a covariate, before it was divided by the unit
 */
public record FixedEffect(String name, String factor, int[] records, double[] values, double centre, double unit) {
    /** A column for each level, in the order of their first records. */
    static List<FixedEffect> levels(String factor, List<String> column) {
        Map<String, IntList> byLevel = new LinkedHashMap<>();
        for (int r = 0; r < column.size(); r++) {
            byLevel.computeIfAbsent(column.get(r), _level -> new IntList()).add(r);
        }
        return byLevel.entrySet().stream()
                .map(level -> ones(
                        factor + "[" + level.getKey() + "]",
                        factor,
                        level.getValue().toArray()))
                .toList();
    }

    static FixedEffect ones(String name, String factor, int[] records) {
        double[] values = new double[records.length];
        Arrays.fill(values, 1);
        return new FixedEffect(name, factor, records, values, 0, 1);
    }

    static FixedEffect covariate(String name, List<Double> column) {
        double[] values = column.stream().mapToDouble(Double::doubleValue).toArray();
        double centre = StatUtils.mean(values);
        double spread = Math.sqrt(StatUtils.variance(values, centre));
        double unit = spread > 1e-13 * Math.abs(centre) ? spread : 1;
        Arrays.setAll(values, r -> (values[r] - centre) / unit);
        return new FixedEffect(name, "", IntStream.range(0, values.length).toArray(), values, centre, unit);
    }
}
