package org.cutset.spi.numeric;

/** The logarithm of a product of many positive numbers, at one multiplication each. None may be beyond 1e±200. */
public final class LogProduct {
    private double product = 1;
    private double log;

    public void multiply(double factor) {
        product *= factor;
        if (product < 1e-100 || product > 1e100) {
            log += Math.log(product);
            product = 1;
        }
    }

    public double log() {
        return log + Math.log(product);
    }
}
