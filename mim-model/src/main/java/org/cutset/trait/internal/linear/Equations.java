package org.cutset.trait.internal.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.cutset.spi.graph.CutsetLimit;
import org.cutset.spi.graph.FactorScopes;
import org.cutset.spi.inference.Eliminations;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.csc.CommonOps_DSCC;

/**
 * Henderson's mixed model equations, scaled by the residual variance: the design's cross products, plus each random
 * term's precision over its variance ratio. Immutable.
 */
public final class Equations {
    /** Elimination stops at this many neighbours; what is left is all but dense. */
    private static final int MOST_NEIGHBOURS = 80;
    /** A factorization may take this many operations for each column and record, or else sweeps are quicker. */
    private static final double WORK_PER_UNKNOWN = 3000;

    private static final double LEAST_WORK = 3e7;

    final Design design;
    /** The identity for each random column, and the inverse relationship matrix (Henderson 1976, Quaas 1976). */
    final DMatrixSparseCSC precision;
    /** For each column, its random term, or -1. */
    final int[] termOf;

    public Equations(Design design) {
        this.design = design;
        termOf = new int[design.columns()];
        Arrays.fill(termOf, -1);
        for (int t = 0; t < design.random.size(); t++) {
            Arrays.fill(
                    termOf, design.random.get(t).from(), design.random.get(t).to(), t);
        }
        DMatrixSparseCSC root = precisionRoot();
        precision = crossProduct(root, root);
    }

    /**
     * The equations in an order that keeps their factor sparse; empty if it would be too slow, or need more bytes than
     * these.
     */
    public Optional<OrderedEquations> ordered(double memory) {
        double work = Math.max(LEAST_WORK, WORK_PER_UNKNOWN * (design.columns() + design.response.length));
        DMatrixSparseCSC data = crossProduct(design.matrix, design.matrix);
        return order(CommonOps_DSCC.add(1, data, 1, precision, null, null, null), Math.cbrt(3 * work))
                .map(order -> new OrderedEquations(this, data, order))
                .filter(ordered -> ordered.work <= work && ordered.bytes <= memory);
    }

    static DMatrixSparseCSC crossProduct(DMatrixSparseCSC left, DMatrixSparseCSC right) {
        return CommonOps_DSCC.mult(CommonOps_DSCC.transpose(left, null, null), right, null);
    }

    static double dot(double[] some, double[] others) {
        double sum = 0;
        for (int i = 0; i < some.length; i++) {
            sum += some[i] * others[i];
        }
        return sum;
    }

    /** The product of a column and a vector. */
    static double dot(DMatrixSparseCSC matrix, int column, double[] vector) {
        double sum = 0;
        for (int at = matrix.col_idx[column]; at < matrix.col_idx[column + 1]; at++) {
            sum += matrix.nz_values[at] * vector[matrix.nz_rows[at]];
        }
        return sum;
    }

    /** The matrix that turns random effects into independent deviates: for an individual, its Mendelian sampling. */
    private DMatrixSparseCSC precisionRoot() {
        int first = design.polygenes.from();
        DMatrixSparseTriplet root = new DMatrixSparseTriplet(design.columns(), design.columns(), 3 * design.columns());
        IntStream.range(design.fixed.size(), first).forEach(column -> root.addItem(column, column, 1));
        for (int i = 0; i < design.lineage.informative; i++) {
            double scale = 1 / Math.sqrt(design.mendelian[i]);
            root.addItem(first + i, first + i, scale);
            for (int parent : design.lineage.knownParents(i)) {
                root.addItem(first + i, first + parent, design.lineage.isSelfed(i) ? -scale : -scale / 2);
            }
        }
        return DConvertMatrixStruct.convert(root, (DMatrixSparseCSC) null);
    }

    /** The engine's least fill-in, with the columns that touch nearly everything kept for last. */
    private static Optional<int[]> order(DMatrixSparseCSC pattern, double mostLeft) {
        int count = pattern.numCols;
        IntUnaryOperator degree = column -> pattern.col_idx[column + 1] - pattern.col_idx[column];
        boolean[] sparse = new boolean[count];
        IntStream.range(0, count)
                .forEach(column ->
                        sparse[column] = degree.applyAsInt(column) <= Math.max(MOST_NEIGHBOURS, 10 * Math.sqrt(count)));
        List<int[]> edges = new ArrayList<>();
        pattern.createCoordinateIterator().forEachRemaining(entry -> {
            if (entry.row < entry.col && sparse[entry.row] && sparse[entry.col]) {
                edges.add(new int[] {entry.row, entry.col});
            }
        });
        int[] sizes = new int[count];
        Arrays.fill(sizes, 2);
        FactorScopes graph = FactorScopes.of(sizes, edges.toArray(int[][]::new));
        IntFunction<int[]> peel = limit -> Eliminations.ofVariables(graph, sparse, CutsetLimit.of(limit));
        // A narrow peeling is quick, and shows a hopeless case.
        if (count > 8 * mostLeft && count - peel.apply(MOST_NEIGHBOURS / 5).length > 4 * mostLeft) {
            return Optional.empty();
        }
        int[] peeled = peel.apply(MOST_NEIGHBOURS);
        if (count - peeled.length > 2 * mostLeft) {
            return Optional.empty();
        }
        BitSet done = new BitSet();
        Arrays.stream(peeled).forEach(done::set);
        IntStream rest = IntStream.range(0, count)
                .filter(column -> !done.get(column))
                .boxed()
                .sorted(Comparator.comparingInt(degree::applyAsInt))
                .mapToInt(Integer::intValue);
        return Optional.of(IntStream.concat(Arrays.stream(peeled), rest).toArray());
    }
}
