package org.cutset.internal.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cutset.internal.core.Core;
import org.cutset.spi.graph.CutsetLimit;
import org.cutset.spi.graph.FactorGraph;
import org.cutset.spi.numeric.Categorical;

/**
 * The best of a few proposals, which differ in their order. Trials count operations, so the choice repeats.
 *
 * @param acceptance about what share of its draws a chain would accept
 */
public record ProposalChoice(EsipProposal proposal, double acceptance) {
    /** Pairs of the power and the seniority in {@link DrawOrders#informedFirst}. */
    private static final double[][] RULES = {{1, 10}, {0.5, 0}, {1, 30}, {0.5, 3}, {1, 0}, {0.5, 10}};

    private static final double GOOD_ENOUGH = 0.9;

    /** The powers of the messages in the defensive proposals, each of which is dropped below this acceptance. */
    private static final double[] POWERS = {0.6, 0.3, 0};

    private static final double WORTH_PROPOSING = 0.01;

    /** The table entries that all trials together may build. */
    private static final double MOST_ENTRIES = 2e7;

    private static final double TRIAL_WORK = 1e7;
    private static final int LEAST_DRAWS = 50;
    private static final int MOST_DRAWS = 2000;

    /**
     * Tries ancestors first, which is exact where there are no data, and then the informed orders.
     *
     * @param effort from 0 to 1, scales the work of the trials
     */
    public static ProposalChoice of(
            Core core, IterativePeeling messages, CutsetLimit limit, long memory, double effort) {
        FactorGraph graph = core.graph();
        CutsetLimit bucketLimit = bucketLimit(graph.factors(), limit, memory);
        double entries = Arrays.stream(graph.tables())
                .mapToDouble(table -> 3.0 * table.length)
                .sum();
        ProposalChoice best =
                trial(core, messages, IntStream.range(0, graph.variables()).toArray(), bucketLimit);
        int rules = (int) Math.min(RULES.length, effort * MOST_ENTRIES / (1 + entries));
        if (rules > 0 && best.acceptance < GOOD_ENOUGH) {
            DrawOrders orders = new DrawOrders(core, messages);
            SplittableRandom random = new SplittableRandom(1);
            for (int r = 0; r < rules && best.acceptance < GOOD_ENOUGH; r++) {
                ProposalChoice next =
                        trial(core, messages, orders.informedFirst(RULES[r][0], RULES[r][1], random), bucketLimit);
                best = next.acceptance > best.acceptance ? next : best;
            }
        }
        return best;
    }

    /**
     * Proposals from less confident messages, in other orders, as far as chains would accept them. They reach the many
     * small modes that the best proposal underrates.
     */
    public static List<EsipProposal> defensive(Core core, IterativePeeling messages, CutsetLimit limit, long memory) {
        CutsetLimit bucketLimit = bucketLimit(core.graph().factors(), limit, memory / POWERS.length);
        SplittableRandom random = new SplittableRandom(2);
        List<EsipProposal> found = new ArrayList<>();
        for (double power : POWERS) {
            IterativePeeling soft = messages.softened(power);
            ProposalChoice choice =
                    trial(core, soft, new DrawOrders(core, soft).informedFirst(0.5, 3, random), bucketLimit);

            if (choice.acceptance < WORTH_PROPOSING) {
                break;
            }
            found.add(choice.proposal);
        }
        return found;
    }

    /** The limit on a mini-bucket, under which those of so many factors fit an eighth of the memory. */
    public static CutsetLimit bucketLimit(int factors, CutsetLimit limit, long memory) {
        double room = Math.min(MOST_ENTRIES, (double) memory / 8 / Double.BYTES);
        return new CutsetLimit(limit.variables(), Math.min(limit.entries(), room / (1 + factors)));
    }

    /** A chain accepts the mean of the lesser of two weights, as a share of the mean weight. */
    private static ProposalChoice trial(Core core, IterativePeeling messages, int[] order, CutsetLimit limit) {
        EsipProposal proposal = new EsipProposal(core, messages, DrawOrder.ofAll(order), limit);
        EsipProposal.Walker walker = proposal.newWalker();
        SplittableRandom random = new SplittableRandom(1);
        int[] states = new int[order.length];
        double[] weights = new double[(int) Math.max(LEAST_DRAWS, Math.min(MOST_DRAWS, TRIAL_WORK / proposal.cost()))];
        Arrays.setAll(weights, _draw -> walker.draw(random, states));
        Categorical.exponentiate(weights, 0, weights.length);
        Arrays.sort(weights);
        double lesser = 0;
        for (int i = 0; i < weights.length; i++) {
            lesser += weights[i] * 2 * (weights.length - 1 - i) / (weights.length - 1);
        }
        return new ProposalChoice(proposal, lesser / (Categorical.total(weights, weights.length) + Double.MIN_NORMAL));
    }
}
