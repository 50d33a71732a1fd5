package org.cutset.trait.internal.linear;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cutset.spi.numeric.LogProduct;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.decomposition.chol.CholeskyUpLooking_DSCC;
import org.ejml.sparse.csc.misc.ColumnCounts_DSCC;
import org.ejml.sparse.csc.misc.TriangularSolver_DSCC;

/** The upper triangle of the {@link Equations} in a fill-reducing order. Immutable; each chain has its own factors. */
public final class OrderedEquations {
    /** Two factors, each with a value and a row for every entry. */
    private static final int BYTES_PER_ENTRY = 2 * (Double.BYTES + Integer.BYTES);

    final Design design;
    /** The design's column at each place. */
    final int[] order;
    /** The operations of one factorization, and the memory of one chain. */
    final double work;

    final double bytes;

    private final int[] termOf;
    private final DMatrixSparseCSC upper;
    private final double[] precisions;

    OrderedEquations(Equations equations, DMatrixSparseCSC data, int[] order) {
        this.order = order;
        design = equations.design;
        termOf = equations.termOf;
        int count = order.length;
        int[] placeOf = new int[count];
        IntStream.range(0, count).forEach(place -> placeOf[order[place]] = place);
        upper = new DMatrixSparseCSC(count, count, data.nz_length + equations.precision.nz_length);
        precisions = new double[upper.nz_values.length];
        int[] slotOf = new int[count];
        Arrays.fill(slotOf, -1);
        for (int place = 0; place < count; place++) {
            gather(data, place, placeOf, slotOf, upper.nz_values);
            gather(equations.precision, place, placeOf, slotOf, precisions);
            upper.col_idx[place + 1] = upper.nz_length;
        }
        int[] counts = factorCounts();
        work = Arrays.stream(counts)
                .mapToDouble(entries -> (double) entries * entries)
                .sum();
        bytes = BYTES_PER_ENTRY * Arrays.stream(counts).asDoubleStream().sum();
    }

    /** Whether a factorization takes longer than a draw of the genotypes. */
    public boolean isCostly() {
        return workPerColumn() > 200;
    }

    /** The operations of one factorization, for each column of the design. */
    public double workPerColumn() {
        return work / order.length;
    }

    /** Writes the design's transpose times a vector over the records, in this order. */
    void project(double[] byRecord, double[] byPlace) {
        for (int place = 0; place < order.length; place++) {
            byPlace[place] = Equations.dot(design.matrix, order[place], byRecord);
        }
    }

    private void gather(DMatrixSparseCSC source, int place, int[] placeOf, int[] slotOf, double[] values) {
        for (int at = source.col_idx[order[place]]; at < source.col_idx[order[place] + 1]; at++) {
            int row = placeOf[source.nz_rows[at]];
            if (row <= place) {
                if (slotOf[row] < upper.col_idx[place]) {
                    slotOf[row] = upper.nz_length++;
                    upper.nz_rows[slotOf[row]] = row;
                }
                values[slotOf[row]] = source.nz_values[at];
            }
        }
    }

    private int[] factorCounts() {
        int[] parents = new int[order.length];
        int[] postOrder = new int[order.length];
        int[] counts = new int[order.length];
        TriangularSolver_DSCC.eliminationTree(upper, false, parents, null);
        TriangularSolver_DSCC.postorder(parents, order.length, postOrder, null);
        new ColumnCounts_DSCC(false).process(upper, parents, postOrder, counts);
        return counts;
    }

    /** The Cholesky factor L at some variance ratios. Its structure is analysed once. */
    final class Factorization {
        private final DMatrixSparseCSC matrix = upper.copy();
        private final CholeskyUpLooking_DSCC cholesky = new CholeskyUpLooking_DSCC();
        final double[] ratios = new double[design.random.size()];
        /** The logarithm of L's determinant; not finite if rounding has broken the factorization. */
        double logDeterminant;

        /** Factorizes, unless these are the ratios that it has. */
        void setRatios(double[] wanted) {
            if (Arrays.equals(wanted, ratios)) {
                return;
            }
            System.arraycopy(wanted, 0, ratios, 0, ratios.length);
            for (int place = 0; place < order.length; place++) {
                int term = termOf[order[place]];
                double weight = term < 0 ? 0 : 1 / ratios[term];
                for (int at = upper.col_idx[place]; at < upper.col_idx[place + 1]; at++) {
                    matrix.nz_values[at] = upper.nz_values[at] + weight * precisions[at];
                }
            }
            boolean done = cholesky.decompose(matrix);
            cholesky.setStructureLocked(true);
            LogProduct determinant = new LogProduct();
            for (int place = 0; place < order.length; place++) {
                determinant.multiply(cholesky.getL().nz_values[cholesky.getL().col_idx[place]]);
            }
            logDeterminant = done ? determinant.log() : Double.NaN;
        }

        /** Overwrites a vector with L's inverse times it. */
        void forward(double[] vector) {
            TriangularSolver_DSCC.solveL(cholesky.getL(), vector);
        }

        /** As {@link #forward}, with L's transpose. */
        void backward(double[] vector) {
            TriangularSolver_DSCC.solveTranL(cholesky.getL(), vector);
        }
    }
}
