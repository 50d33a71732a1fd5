package org.cutset.spi.numeric;

/** The logarithm of a product of many numbers, at about one multiplication each. */
public final class LogProduct {
    private double product = 1;
    private double log;

    public void multiply(double factor) {
        double next = product * factor;
        if (next > 1e-100 && next < 1e100) {
            product = next;
        } else {
            log += Math.log(product);
            product = factor;
        }
    }

    public double log() {
        return log + Math.log(product);
    }
}
