package org.cutset.internal.maximum;

/** A log-likelihood as a function of the parameters' values. It belongs to one thread. */
public interface Surface {
    /** The log-likelihood, up to a constant. It is not finite where it cannot be had. */
    double at(double[] values);

    /**
     * After a finite {@link #at}, the change of the log-likelihood from one point to another, to the first order. Both
     * lie very close to that call's. The first such call costs about two of {@link #at}, and the others next to
     * nothing.
     */
    double change(double[] from, double[] to);
}
