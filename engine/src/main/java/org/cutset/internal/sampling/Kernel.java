package org.cutset.internal.sampling;

import java.util.SplittableRandom;
import org.cutset.internal.problem.Reduced;

/** A way to sample, prepared once and shared by its chains. */
public interface Kernel {
    /** The model whose live states the chains report. */
    Reduced model();

    /** A new chain, from a start of its own. */
    Chain start(SplittableRandom random);

    /** About how many operations a move takes. */
    double drawCost();

    /** About how many operations a flush takes. */
    double flushCost();
}
