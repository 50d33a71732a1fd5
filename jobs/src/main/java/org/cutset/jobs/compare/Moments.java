package org.cutset.jobs.compare;

/** The range, mean and spread of some numbers, in one pass by Welford's updates. */
final class Moments {
    private long count;
    private double min = Double.POSITIVE_INFINITY;
    private double max = Double.NEGATIVE_INFINITY;
    private double mean;
    private double squares;

    void add(double value) {
        count++;
        min = Math.min(min, value);
        max = Math.max(max, value);
        double step = value - mean;
        mean += step / (double) count;
        squares += step * (value - mean);
    }

    /** 0 if there are no numbers, as for the others. */
    double min() {
        return count == 0 ? 0 : min;
    }

    double max() {
        return count == 0 ? 0 : max;
    }

    double mean() {
        return mean;
    }

    /** The sample standard deviation, with n - 1; 0 for one number. */
    double sd() {
        return count < 2 ? 0 : Math.sqrt(squares / (double) (count - 1));
    }

    /** The standard error of the mean of independent numbers. */
    double standardError() {
        return count < 2 ? 0 : sd() / Math.sqrt((double) count);
    }
}
