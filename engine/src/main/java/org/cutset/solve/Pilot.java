package org.cutset.solve;

/**
 * The sampler that {@link Method#AUTO} chooses, by how often ESIP's trial draws would be rejected.
 *
 * @param why the reason, in words
 */
record Pilot(Method method, CoreSamplers.Sampler sampler, String why) {
    /** Below this rejection rate, ESIP's cheap and nearly independent draws beat any blocks. */
    private static final double EASY = 0.3;

    /** Above this one, proposals between blocks do not earn their cost. */
    private static final double USELESS = 0.97;

    static boolean isEasy(CoreSamplers samplers) {
        return 1 - samplers.acceptance() < EASY && samplers.hasOneMode();
    }

    static Pilot choose(CoreSamplers samplers) {
        double rejection = 1 - samplers.acceptance();
        String since = (samplers.hasOneMode() ? ", since" : ", since there are several modes, and in one")
                + " ESIP rejects about " + Math.round(100 * rejection) + "% in a pilot";
        if (isEasy(samplers)) {
            return new Pilot(Method.ESIP, samplers.sampler(Method.ESIP), "chose esip" + since);
        }
        boolean mixed = rejection < USELESS;
        return new Pilot(
                Method.BLOCKS,
                samplers.blocks(mixed),
                "chose blocks" + (mixed ? " with ESIP proposals between them" : "") + since);
    }
}
