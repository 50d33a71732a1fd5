package org.cutset.pedigree.internal.panel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cutset.internal.problem.ExactDraft;
import org.cutset.internal.problem.NetworkGraph;
import org.cutset.internal.problem.ReducedNetwork;
import org.cutset.internal.propagation.Lanes;
import org.cutset.internal.propagation.Plan;
import org.cutset.internal.propagation.Propagator;
import org.cutset.network.Factor;
import org.cutset.network.Network;
import org.cutset.network.Table;
import org.cutset.network.Variable;

/** The engine's junction tree, with a marker in each lane. Founders get their frequencies as likelihoods. */
final class ExactLanes implements MarkerLanes {
    private static final int WIDEST = 64;
    private static final double LANE_BYTES = 1 << 25;

    private final NuclearFamilies families;
    private final Plan plan;
    private final int width;
    private final Lanes lanes;
    private final double[] law;
    private final double[] weights = new double[3];
    private byte[] calls = {};
    private double[] penetrances = {};
    private double[] solvedAt = {};

    ExactLanes(NuclearFamilies families, Plan plan) {
        this.families = families;
        this.plan = plan;
        width = width((double) plan.bytes());
        lanes = new Lanes(
                new Propagator(plan), IntStream.range(0, families.size).toArray(), width);
        law = new double[3 * width];
    }

    /** A power of two that depends on the plan alone, so that results do too. */
    static int width(double planBytes) {
        return Integer.highestOneBit((int) Math.max(1, Math.min(WIDEST, LANE_BYTES / planBytes)));
    }

    /** The tree of a herd, with its cost known and nothing allocated. */
    static ExactDraft draft(NuclearFamilies families) {
        Table founder = Table.of(1, 1, 1);
        Table trio = Table.of(IntStream.range(0, 27)
                .mapToDouble(i -> mendel(i / 9, i / 3 % 3, i % 3))
                .toArray());
        Table selfed = Table.of(IntStream.range(0, 9)
                .mapToDouble(i -> mendel(i / 3, i / 3, i % 3))
                .toArray());
        List<Factor> factors = new ArrayList<>();
        IntStream.range(0, families.founders).forEach(i -> factors.add(Factor.weights(founder, i)));
        for (int f = 0; f < families.families(); f++) {
            for (int child = families.firstChild[f]; child < families.firstChild[f + 1]; child++) {
                factors.add(
                        families.sires[f] == families.dams[f]
                                ? Factor.conditional(selfed, families.sires[f], child)
                                : Factor.conditional(trio, families.sires[f], families.dams[f], child));
            }
        }
        List<String> states = List.of("0", "1", "2");
        Network network = Network.of(
                IntStream.range(0, families.size)
                        .mapToObj(i -> new Variable(Integer.toString(i), states))
                        .toList(),
                factors);
        return ExactDraft.forOneUse(ReducedNetwork.of(
                NetworkGraph.of(network), List.of(), ReducedNetwork.queried(network, List.of()), new int[0]));
    }

    @Override
    public int width() {
        return width;
    }

    @Override
    public void load(byte[] newCalls, double[] newPenetrances) {
        calls = newCalls;
        penetrances = newPenetrances;
        solvedAt = new double[0];
    }

    @Override
    public void sweep(double[] frequencies, double[] changes) {
        finish(frequencies);
        Arrays.fill(changes, 0);
    }

    @Override
    public void finish(double[] frequencies) {
        if (Arrays.equals(frequencies, solvedAt)) {
            return;
        }
        solvedAt = frequencies.clone();
        MarkerLanes.founderLaw(frequencies, law);
        lanes.findings().clear();
        for (int i = 0; i < families.size; i++) {
            for (int lane = 0; lane < width; lane++) {
                lanes.findings().set(lane, i, weights(i, lane), 0);
            }
        }
        if (!lanes.propagate()) {
            IntStream.range(0, width).forEach(this::solveAlone);
        }
    }

    @Override
    public void beliefs(int individual, double[] probabilities) {
        for (int g = 0; g < 3; g++) {
            double[] marginal = lanes.marginal(3 * individual + g);
            for (int lane = 0; lane < width; lane++) {
                probabilities[3 * lane + g] = marginal[lane];
            }
        }
    }

    /** One case at a time can use logarithms, where a sire's thousands of offspring pass the range of a double. */
    private void solveAlone(int lane) {
        Propagator propagator = new Propagator(plan);
        IntStream.range(0, families.size).forEach(i -> propagator.setLikelihoods(i, weights(i, lane), 0));
        propagator.collect();
        double[] marginals = new double[3 * families.size];
        propagator.distribute(marginals);
        IntStream.range(0, marginals.length).forEach(offset -> lanes.marginal(offset)[lane] = marginals[offset]);
    }

    private double[] weights(int individual, int lane) {
        for (int g = 0; g < 3; g++) {
            weights[g] = penetrances[3 * calls[individual * width + lane] + g]
                    * (individual < families.founders ? law[3 * lane + g] : 1);
        }
        return weights;
    }

    private static double mendel(int sire, int dam, int child) {
        return new int[] {(2 - sire) * (2 - dam), sire * (2 - dam) + dam * (2 - sire), sire * dam}[child] / 4.0;
    }
}
