package org.cutset.internal.modes;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.cutset.internal.core.Core;
import org.cutset.internal.schedule.DrawOrder;
import org.cutset.internal.schedule.EsipProposal;
import org.cutset.internal.schedule.ProposalChoice;
import org.cutset.spi.graph.CutsetLimit;
import org.cutset.spi.graph.FactorGraph;
import org.cutset.spi.graph.FactorScopes;
import org.cutset.spi.mcmc.ChainState;
import org.cutset.spi.mcmc.ImportanceWeights;
import org.cutset.spi.mcmc.Move;
import org.cutset.spi.mcmc.PreparedMove;
import org.cutset.spi.numeric.Categorical;

/**
 * Moves a chain between two modes, after Lin's second sampler (Fernández et al. 2002, section 4.3). One state, the
 * <em>key</em>, tells the modes apart. The variables in which they differ are proposed from the messages of the mode
 * that the chain is not in, given all other variables, and are accepted or rejected.
 */
final class ModeJump implements PreparedMove {
    /** The modes differ in a variable if some belief does by this much. */
    private static final double DIFFERENT = 0.03;

    /** The ratios of the jumps into a mode have weighed it once they are worth so many equal ones. */
    private static final double ENOUGH_RATIOS = 20;

    /** Fewer will do if they give it less than this weight, which may then be a hundred times too low without harm. */
    private static final double NEGLIGIBLE = 1e-4;

    private static final double FEW_RATIOS = 5;

    private final Mode mode;
    private final Key key;
    private final int[] region;
    private final EsipProposal into;
    private final EsipProposal outOf;
    private final List<ImportanceWeights> ratiosOfChains = new CopyOnWriteArrayList<>();

    /** A state of a variable of the core. */
    record Key(int variable, int state) {
        boolean holds(int[] states) {
            return states[variable] == state;
        }
    }

    /** Prepares the jumps into a mode from another, and back, which draw the variables in this order. */
    ModeJump(Core core, Mode mode, Mode other, int[] order, CutsetLimit widest, long memory) {
        this.mode = mode;
        key = key(core, mode, other);
        BitSet differing = new BitSet();
        int[] offsets = core.offsets();
        for (int v = 0; v < core.graph().variables(); v++) {
            differing.set(
                    v,
                    IntStream.range(offsets[v], offsets[v + 1])
                            .anyMatch(i -> Math.abs(mode.beliefs()[i] - other.beliefs()[i]) > DIFFERENT));
        }
        differing.set(key.variable());
        BitSet free = withNeighbours(core.graph(), differing);
        BitSet given = withNeighbours(core.graph(), free);
        given.andNot(free);
        region = IntStream.concat(
                        IntStream.of(key.variable()),
                        Arrays.stream(order).filter(v -> free.get(v) && v != key.variable()))
                .toArray();
        int factors = (int) Arrays.stream(core.graph().scopes())
                .filter(scope -> Arrays.stream(scope).anyMatch(free::get))
                .count();
        CutsetLimit limit = ProposalChoice.bucketLimit(factors, widest, memory);
        into = new EsipProposal(core, mode.messages(), order(core, given, true), limit);
        outOf = new EsipProposal(core, other.messages(), order(core, given, false), limit);
    }

    Mode mode() {
        return mode;
    }

    Key key() {
        return key;
    }

    /**
     * Whether so many jumps into the mode have been tried that the chains would have entered it, if it has any weight.
     */
    boolean hasWeighedMode() {
        ImportanceWeights all = new ImportanceWeights();
        ratiosOfChains.forEach(all::addAll);
        return into.isImpossible()
                || all.effectiveCount() >= (all.logMean() < Math.log(NEGLIGIBLE) ? FEW_RATIOS : ENOUGH_RATIOS);
    }

    @Override
    public double cost() {
        return into.cost() + outOf.cost();
    }

    @Override
    public Move start(ChainState state) {
        int[] states = state.statesUnderFixedNumbers();
        int[] proposed = new int[states.length];
        EsipProposal.Walker entering = into.newWalker();
        EsipProposal.Walker leaving = outOf.newWalker();
        ImportanceWeights ratios = new ImportanceWeights();
        ratiosOfChains.add(ratios);
        return random -> {
            boolean isInside = key.holds(states);
            System.arraycopy(states, 0, proposed, 0, states.length);
            double logRatio = (isInside ? leaving : entering).draw(random, proposed);
            if (logRatio > Double.NEGATIVE_INFINITY) {
                logRatio -= (isInside ? entering : leaving).logWeight(states);
            }
            if (!isInside) {
                ratios.add(logRatio);
            }
            // Barker's rule, since under Metropolis's a chain would alternate between two equal modes.
            boolean accepted = random.nextDouble() < 1 / (1 + Math.exp(-logRatio));
            if (accepted) {
                System.arraycopy(proposed, 0, states, 0, states.length);
            }
            return accepted;
        };
    }

    private DrawOrder order(Core core, BitSet given, boolean withKey) {
        return new DrawOrder(
                IntStream.concat(given.stream(), Arrays.stream(region)).toArray(),
                given.cardinality(),
                IntStream.range(0, core.graph().sizes()[key.variable()])
                        .mapToDouble(state -> (state == key.state()) == withKey ? 1 : 0)
                        .toArray());
    }

    /** The state that the mode finds likelier than the other does by the most. */
    static Key key(Core core, Mode mode, Mode other) {
        double[] gains = new double[mode.beliefs().length];
        Arrays.setAll(gains, i -> mode.beliefs()[i] - other.beliefs()[i]);
        int best = Categorical.mode(gains, 0, gains.length);
        int variable = FactorScopes.variableAt(core.offsets(), best);
        return new Key(variable, best - core.offsets()[variable]);
    }

    private static BitSet withNeighbours(FactorGraph graph, BitSet variables) {
        BitSet wider = (BitSet) variables.clone();
        for (int[] scope : graph.scopes()) {
            if (Arrays.stream(scope).anyMatch(variables::get)) {
                Arrays.stream(scope).forEach(wider::set);
            }
        }
        return wider;
    }
}
