package org.cutset.internal.maximum;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.MathArrays;
import org.cutset.spi.threads.Cancellation;

/**
 * A {@link Surface} as a function of the places of some parameters, while the others keep theirs.
 *
 * @param free the parameters that may move; every vector and matrix here is over these
 */
record Objective(Surface surface, Coordinates coordinates, int[] free) {
    private static final double SLOPE_STEP = 1e-6;
    private static final double CURVATURE_STEP = 1e-4;
    private static final double LONGEST_STEP = 1e-2;

    /** A function of the parameters that pass a test. */
    static Objective of(Surface surface, Coordinates coordinates, IntPredicate isFree) {
        return new Objective(
                surface,
                coordinates,
                IntStream.range(0, coordinates.size()).filter(isFree).toArray());
    }

    /** The log-likelihood, or minus infinity. */
    double at(double[] places) {
        Cancellation.check();
        double value = surface.at(coordinates.values(places));
        return Double.isFinite(value) ? value : Double.NEGATIVE_INFINITY;
    }

    /** The gradient, at the places of the last call of {@link #at}. */
    RealVector slope(double[] places) {
        return new ArrayRealVector(Arrays.stream(free)
                .mapToDouble(i ->
                        surface.change(valuesAt(places, i, -step(i)), valuesAt(places, i, step(i))) / (2 * step(i)))
                .toArray());
    }

    /** The derivative of each parameter's value, in rows, by each free place. */
    RealMatrix jacobian(double[] places) {
        RealMatrix jacobian = MatrixUtils.createRealMatrix(places.length, free.length);
        for (int j = 0; j < free.length; j++) {
            double step = step(free[j]);
            double[] change = MathArrays.ebeSubtract(valuesAt(places, free[j], step), valuesAt(places, free[j], -step));
            jacobian.setColumn(j, MathArrays.scale(1 / (2 * step), change));
        }
        return jacobian;
    }

    /** Minus the second derivatives, from central differences of the gradient. */
    RealMatrix information(double[] places) {
        RealMatrix rows = MatrixUtils.createRealMatrix(free.length, free.length);
        for (int j = 0; j < free.length; j++) {
            // A rare allele's peak is no wider than its distance from the bound.
            double room = coordinates.scale(free[j]).distanceToEnd(places[free[j]]);
            double step = Math.max(step(free[j]), Math.min(CURVATURE_STEP, room / 100));
            RealVector fall = slopeAfter(places, free[j], -step).subtract(slopeAfter(places, free[j], step));
            rows.setRowVector(j, fall.mapDivide(2 * step));
        }
        return rows.add(rows.transpose()).scalarMultiply(0.5);
    }

    double[] moved(double[] places, RealVector step) {
        double[] moved = places.clone();
        for (int j = 0; j < free.length; j++) {
            moved[free[j]] += step.getEntry(j);
        }
        return moved;
    }

    private double step(int parameter) {
        return Math.max(
                SLOPE_STEP, Math.min(LONGEST_STEP, coordinates.scale(parameter).leastStep()));
    }

    private RealVector slopeAfter(double[] places, int parameter, double step) {
        double[] moved = places.clone();
        moved[parameter] += step;
        return Double.isFinite(at(moved)) ? slope(moved) : new ArrayRealVector(free.length);
    }

    private double[] valuesAt(double[] places, int parameter, double step) {
        double[] moved = places.clone();
        moved[parameter] += step;
        return coordinates.values(moved);
    }
}
