package org.cutset.spi.mcmc;

/** Sums of importance weights and of their squares, as shares of the largest, which cannot overflow. */
public final class ImportanceWeights {
    private double logLargest = Double.NEGATIVE_INFINITY;
    private double sum;
    private double squares;
    private long count;
    private double missed;

    public void add(double logWeight) {
        add(logWeight, 1, 1, 1);
    }

    public void addAll(ImportanceWeights other) {
        add(other.logLargest, other.sum, other.squares, other.count);
        missed += other.missed;
    }

    /** Notes the weight of the state that a chain held while it made the latest proposal. */
    public void addHeld(double logWeight) {
        if (logWeight > logLargest) {
            missed -= Math.expm1(logLargest - logWeight);
        }
    }

    /**
     * About what share of P(data) the mean lacks, because no proposal reached it. Weights that are cut off at t have
     * the mean P(data) E[min(1, t / w)], with w from the target. The largest weight so far serves as t, and a chain
     * with other moves supplies w.
     */
    public double missedShare() {
        return missed / (double) Math.max(1, count);
    }

    /** The logarithm of the mean weight, which estimates ln P(data). */
    public double logMean() {
        return logLargest + Math.log(sum / (double) count);
    }

    /** The standard error of {@link #logMean}, by the delta method. */
    public double standardError() {
        return Math.sqrt(Math.max(0, 1 / effectiveCount() - 1.0 / (double) count));
    }

    /** How many equal weights would be as precise (Kong 1992). */
    public double effectiveCount() {
        return sum == 0 ? 0 : sum * sum / squares;
    }

    private void add(double logScale, double moreSum, double moreSquares, long moreCount) {
        count += moreCount;
        if (logScale > logLargest) {
            double shrink = Math.exp(logLargest - logScale);
            sum = sum * shrink + moreSum;
            squares = squares * shrink * shrink + moreSquares;
            logLargest = logScale;
        } else if (logScale > Double.NEGATIVE_INFINITY) {
            double shrink = Math.exp(logScale - logLargest);
            sum += moreSum * shrink;
            squares += moreSquares * shrink * shrink;
        }
    }
}
