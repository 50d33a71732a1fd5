package org.cutset.pedigree.internal.multilocus;

import org.cutset.pedigree.internal.calls.Calls;
import org.cutset.pedigree.internal.calls.Likelihoods;

/** One individual's own data at the markers of a window. */
public sealed interface Typing {
    /** The number of markers at which it has data. */
    int typed();

    /** The copies of the counted allele that fit its data best, or {@link Calls#MISSING}. */
    int likeliest(int marker);

    /** The same, if its data leave little doubt. */
    default int call(int marker) {
        return likeliest(marker);
    }

    /**
     * The calls of a chip.
     *
     * @param calls copies of the counted allele, or {@link Calls#MISSING}
     */
    record Called(byte[] calls, int typed) implements Typing {
        @Override
        public int likeliest(int marker) {
            return calls[marker];
        }
    }

    /**
     * Sequence data.
     *
     * @param likelihoods as {@link Likelihoods} packs them
     */
    record Sequenced(int[] likelihoods, int typed) implements Typing {
        @Override
        public int likeliest(int marker) {
            return Likelihoods.likeliest(likelihoods[marker]);
        }

        @Override
        public int call(int marker) {
            return Likelihoods.call(likelihoods[marker]);
        }
    }
}
