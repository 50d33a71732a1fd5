package org.cutset.internal.maximum;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.StatUtils;

/** Standard errors from the observed information at a peak, with the parameters that are on a bound held there. */
public final class StandardErrors {
    /** An axis with less of the curvature of its parameters is flat. */
    private static final double FLAT = 1e-6;

    private StandardErrors() {}

    /**
     * Each parameter's standard error; NaN on a bound, and for all if the peak is not one in every direction.
     *
     * @param hasRidge whether some parameters are not identified. Flat axes are then left out, which is right for those
     *     that are
     */
    public static double[] at(Surface surface, Peak peak, boolean hasRidge) {
        double[] errors = new double[peak.places().length];
        Arrays.fill(errors, Double.NaN);
        Objective objective = Objective.of(surface, peak.coordinates(), i -> !peak.isAtEnd(i));
        if (objective.free().length > 0) {
            RealMatrix jacobian = objective.jacobian(peak.places());
            inverse(objective.information(peak.places()), hasRidge)
                    .map(inverse -> jacobian.multiply(inverse).multiply(jacobian.transpose()))
                    .ifPresent(covariance -> Arrays.setAll(
                            errors, i -> peak.isOnBound(i) ? Double.NaN : Math.sqrt(covariance.getEntry(i, i))));
        }
        return errors;
    }

    /** It is scaled to a diagonal of ones first, so that what is flat does not depend on the units. */
    private static Optional<RealMatrix> inverse(RealMatrix information, boolean hasRidge) {
        RealMatrix units = MatrixUtils.createRealDiagonalMatrix(IntStream.range(0, information.getRowDimension())
                .mapToDouble(i -> information.getEntry(i, i))
                .map(curvature -> curvature > FLAT ? 1 / Math.sqrt(curvature) : 0)
                .toArray());
        RealMatrix scaled = units.multiply(information).multiply(units);
        EigenDecomposition axes =
                new EigenDecomposition(scaled.add(scaled.transpose()).scalarMultiply(0.5));
        double[] curvatures = axes.getRealEigenvalues();
        if (!hasRidge && !(StatUtils.min(curvatures) > 0)) {
            return Optional.empty();
        }
        double least = hasRidge ? 100 * FLAT : 0;
        RealMatrix inverted = MatrixUtils.createRealDiagonalMatrix(Arrays.stream(curvatures)
                .map(curvature -> curvature > least ? 1 / curvature : 0)
                .toArray());
        return Optional.of(units.multiply(axes.getV())
                .multiply(inverted)
                .multiply(axes.getVT())
                .multiply(units));
    }
}
