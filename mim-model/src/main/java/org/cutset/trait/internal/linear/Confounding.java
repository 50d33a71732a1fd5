package org.cutset.trait.internal.linear;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cutset.LimitExceededException;
import org.cutset.spi.threads.Cancellation;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.CommonOps_DSCC;

/**
 * Finds the fixed effects that the records cannot tell from the others, by a Cholesky factorization that skips them.
 */
final class Confounding {
    private static final int MOST_COLUMNS = 4000;
    private static final double TOLERANCE = 1e-9;

    private Confounding() {}

    /**
     * The columns that are combinations of the absorbed ones and of those before them.
     *
     * @param absorbed columns that share no record, and together hold all: the mean, or the largest factor's levels
     */
    static List<FixedEffect> find(List<FixedEffect> absorbed, List<FixedEffect> others, int records) {
        if (others.size() > MOST_COLUMNS) {
            throw new LimitExceededException("beside the largest factor there are " + others.size()
                    + " fixed effects, over the limit of " + MOST_COLUMNS + "; fit a factor of many levels as random");
        }
        double[][] gram = gram(absorbed, others, records);
        List<FixedEffect> confounded = new ArrayList<>();
        for (int j = 0; j < gram.length; j++) {
            Cancellation.check();
            double[] row = gram[j];
            for (int k = 0; k <= j; k++) {
                for (int i = 0; i < k; i++) {
                    row[k] -= row[i] * gram[k][i];
                }
                row[k] = k == j ? row[k] : row[k] / gram[k][k];
            }
            boolean depends = row[j] <= TOLERANCE * others.get(j).records().length;
            // An infinite pivot takes the column out of all later rows.
            row[j] = depends ? Double.POSITIVE_INFINITY : Math.sqrt(row[j]);
            if (depends) {
                confounded.add(others.get(j));
            }
        }
        return confounded;
    }

    /** The lower triangle of the others' cross products, about their means within each absorbed column. */
    private static double[][] gram(List<FixedEffect> absorbed, List<FixedEffect> others, int records) {
        double[][] gram = IntStream.range(0, others.size())
                .mapToObj(j -> new double[j + 1])
                .toArray(double[][]::new);
        if (!others.isEmpty()) {
            DMatrixSparseCSC columns = Design.matrix(others, records);
            DMatrixSparseCSC scaled = Design.matrix(absorbed, records);
            CommonOps_DSCC.divideColumns(
                    scaled,
                    absorbed.stream()
                            .mapToDouble(level -> Math.sqrt(level.records().length))
                            .toArray(),
                    0);
            DMatrixSparseCSC sums = Equations.crossProduct(scaled, columns);
            CommonOps_DSCC.add(
                            1,
                            Equations.crossProduct(columns, columns),
                            -1,
                            Equations.crossProduct(sums, sums),
                            null,
                            null,
                            null)
                    .createCoordinateIterator()
                    .forEachRemaining(entry -> {
                        if (entry.col <= entry.row) {
                            gram[entry.row][entry.col] = entry.value;
                        }
                    });
        }
        return gram;
    }
}
