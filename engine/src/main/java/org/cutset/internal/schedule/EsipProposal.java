package org.cutset.internal.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.cutset.internal.core.Core;
import org.cutset.spi.graph.CutsetLimit;
import org.cutset.spi.graph.IntList;
import org.cutset.spi.numeric.Categorical;
import org.jspecify.annotations.Nullable;

/**
 * The proposal of ESIP (Fernández et al. 2001, 2002). It draws the core's variables in order, each from the product of
 * its {@link MiniBuckets} given those before it. The ratio of target to proposal is the product of the totals from
 * which the variables were drawn, so the correction costs nothing more.
 */
public final class EsipProposal {
    private static final double LEAST_TOTAL = 1e-100;
    private static final double MOST_TOTAL = 1e100;

    private final int[] order;
    private final int given;
    private final int[] sizes;
    private final Core core;
    private final double[] beliefs;

    /**
     * The tables of all mini-buckets; those of a place in the order run from {@link #firstBucket} to the next place's.
     */
    private final double[][] tables;

    private final int[] firstBucket;

    /** For each place, pairs of a later mini-bucket and the variable's stride in it. */
    private final int[][] uses;

    private final double logScale;
    private final double cost;
    private final boolean isImpossible;

    /** Tabulates the proposal. Where variables are given, its weights leave out the factors that hold only those. */
    public EsipProposal(Core core, IterativePeeling messages, DrawOrder drawn, CutsetLimit limit) {
        this.core = core;
        order = drawn.variables();
        given = drawn.given();
        beliefs = messages.beliefs();
        sizes = Arrays.stream(order).map(v -> core.graph().sizes()[v]).toArray();
        MiniBuckets miniBuckets = new MiniBuckets(core, messages, drawn, limit);
        logScale = miniBuckets.logScale();
        isImpossible = miniBuckets.isImpossible();
        firstBucket = new int[order.length + 1];
        List<double[]> all = new ArrayList<>();
        List<IntList> pairs = Stream.generate(IntList::new).limit(order.length).toList();
        for (int place = 0; place < order.length; place++) {
            for (MiniBuckets.MiniBucket bucket : miniBuckets.at(place)) {
                for (int axis = bucket.scope().length - 2, stride = sizes[place];
                        axis >= 0;
                        stride *= sizes[bucket.scope()[axis--]]) {
                    pairs.get(bucket.scope()[axis]).addAll(new int[] {all.size(), stride});
                }
                all.add(bucket.values());
            }
            firstBucket[place + 1] = all.size();
        }
        tables = all.toArray(double[][]::new);
        uses = pairs.stream().map(IntList::toArray).toArray(int[][]::new);
        cost = 10
                + 20.0 * order.length
                + 10.0 * tables.length
                + Arrays.stream(uses).mapToDouble(list -> list.length).sum() / 2;
    }

    /** About how many operations a draw takes. */
    public double cost() {
        return cost;
    }

    /** The variables in their order, which the caller must not write. */
    public int[] order() {
        return order;
    }

    /** Whether the tables prove that no legal configuration meets the restriction. */
    public boolean isImpossible() {
        return isImpossible;
    }

    /** A walker for one thread. */
    public Walker newWalker() {
        return new Walker();
    }

    /** Walks the variables in order, drawing their states or following given ones. */
    public final class Walker {
        /** For each mini-bucket, the start of the row that the states so far choose. */
        private final int[] rows = new int[tables.length];

        private final double[] weights =
                new double[Math.max(3, Arrays.stream(sizes).max().orElse(0))];
        private double logWeight;

        /** Draws the states, and returns ln P(states, data) - ln q(states); minus infinity at a dead end. */
        public double draw(RandomGenerator random, int[] states) {
            return walk(random, states, false);
        }

        /** As {@link #draw}, but guesses at a dead end and goes on, so that every variable gets a state. */
        public double drawToTheEnd(RandomGenerator random, int[] states) {
            return walk(random, states, true);
        }

        /** What {@link #draw} would return for these legal states. */
        public double logWeight(int[] states) {
            return walk(null, states, false);
        }

        private double walk(@Nullable RandomGenerator random, int[] states, boolean toTheEnd) {
            Arrays.fill(rows, 0);
            logWeight = logScale;
            double product = 1;
            for (int place = 0; place < order.length && (product > 0 || toTheEnd); place++) {
                int size = sizes[place];
                int variable = order[place];
                double total = size == 3 ? weighThree(place) : weigh(place, size);
                if (place < given) {
                    total = weighGiven(place, states[variable]);
                } else if (!(total > LEAST_TOTAL && total < MOST_TOTAL)) {
                    total = weighInLogs(place, size);
                }
                if (random != null && place >= given) {
                    states[variable] = total > 0
                            ? Categorical.draw(weights, 0, size, total, random)
                            : Categorical.draw(beliefs, core.offsets()[variable], size, 1, random);
                }
                fix(uses[place], states[variable]);
                product *= total;
                if (product > 0 && (product < LEAST_TOTAL || product > MOST_TOTAL)) {
                    logWeight += Math.log(product);
                    product = 1;
                }
            }
            return logWeight + Math.log(product);
        }

        /** The weight of a state that is not drawn, which {@link #weights} hold unless it is out of their range. */
        private double weighGiven(int place, int state) {
            if (weights[state] > LEAST_TOTAL) {
                return weights[state];
            }
            for (int s = firstBucket[place]; s < firstBucket[place + 1]; s++) {
                logWeight += Math.log(tables[s][rows[s] + state]);
            }
            return logWeight > Double.NEGATIVE_INFINITY ? 1 : 0;
        }

        private void fix(int[] pairs, int state) {
            for (int i = 0; state != 0 && i < pairs.length; i += 2) {
                rows[pairs[i]] += state * pairs[i + 1];
            }
        }

        /** Two alleles make three genotypes, which stay in registers here. */
        private double weighThree(int place) {
            double first = 1;
            double second = 1;
            double third = 1;
            for (int s = firstBucket[place]; s < firstBucket[place + 1]; s++) {
                first *= tables[s][rows[s]];
                second *= tables[s][rows[s] + 1];
                third *= tables[s][rows[s] + 2];
            }
            weights[0] = first;
            weights[1] = second;
            weights[2] = third;
            return first + second + third;
        }

        private double weigh(int place, int size) {
            for (int state = 0; state < size; state++) {
                double weight = 1;
                for (int s = firstBucket[place]; s < firstBucket[place + 1]; s++) {
                    weight *= tables[s][rows[s] + state];
                }
                weights[state] = weight;
            }
            return Categorical.total(weights, size);
        }

        private double weighInLogs(int place, int size) {
            for (int state = 0; state < size; state++) {
                weights[state] = 0;
                for (int s = firstBucket[place]; s < firstBucket[place + 1]; s++) {
                    weights[state] += Math.log(tables[s][rows[s] + state]);
                }
            }
            logWeight += Categorical.exponentiate(weights, 0, size);
            return Categorical.total(weights, size);
        }
    }
}
