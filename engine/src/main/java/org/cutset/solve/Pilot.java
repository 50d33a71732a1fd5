package org.cutset.solve;

import org.cutset.internal.moves.NetworkKernel;

/**
 * The sampler that {@link Method#AUTO} chooses, by how often ESIP's trial draws would be rejected.
 *
 * @param why the reason, in words
 */
record Pilot(Method method, NetworkKernel kernel, String why) {
    /** Below this rejection rate, ESIP's cheap and nearly independent draws beat any blocks. */
    private static final double EASY = 0.3;

    /** Above this one, proposals between blocks do not earn their cost. */
    private static final double USELESS = 0.97;

    static boolean isEasy(PeeledNetwork peeled) {
        return 1 - peeled.proposalChoice().acceptance() < EASY;
    }

    static Pilot choose(PeeledNetwork peeled) {
        double rejection = 1 - peeled.proposalChoice().acceptance();
        String since = ", since ESIP rejects about " + Math.round(100 * rejection) + "% in a pilot";
        if (isEasy(peeled)) {
            return new Pilot(Method.ESIP, peeled.kernel(Method.ESIP), "chose esip" + since);
        }
        boolean mixed = rejection < USELESS;
        return new Pilot(
                Method.BLOCKS,
                peeled.blocks(mixed),
                "chose blocks" + (mixed ? " with ESIP proposals between them" : "") + since);
    }
}
