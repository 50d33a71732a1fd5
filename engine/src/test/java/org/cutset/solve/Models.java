package org.cutset.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutset.internal.core.Core;
import org.cutset.internal.problem.NetworkGraph;
import org.cutset.internal.problem.ReducedNetwork;
import org.cutset.network.Evidence;
import org.cutset.network.Factor;
import org.cutset.network.Finding;
import org.cutset.network.Marginals;
import org.cutset.network.Model;
import org.cutset.network.Network;
import org.cutset.network.NetworkBuilder;
import org.cutset.network.Table;
import org.cutset.network.Variable;
import org.cutset.sampling.Diagnostics;
import org.cutset.sampling.Effort;
import org.cutset.sampling.Sampling;

/** Small models that are hard for samplers. */
final class Models {
    private static final int[][] GENOTYPES = {{0, 0}, {0, 1}, {0, 2}, {1, 1}, {1, 2}, {2, 2}};

    private Models() {}

    static Diagnostics diagnostics(Solution solution) {
        return ((Accuracy.Sampled) solution.accuracy()).diagnostics();
    }

    static void assertWithinErrors(Marginals exact, Solution run) {
        Marginals errors = ((Accuracy.Sampled) run.accuracy()).standardErrors();
        for (int v = 0; v < exact.network().variables().size(); v++) {
            for (int s = 0; s < exact.network().variables().get(v).size(); s++) {
                // A state that is expected a few times in the whole run has no reliable standard error.
                assertEquals(
                        exact.probability(v, s),
                        run.marginals().probability(v, s),
                        5.5 * errors.probability(v, s) + 10.0 / diagnostics(run).draws(),
                        run.method() + ", variable " + v);
            }
        }
    }

    /** A whole network as a core. */
    static Core core(Network network) {
        return Core.unpeeled(
                ReducedNetwork.of(
                        NetworkGraph.of(network), List.of(), ReducedNetwork.queried(network, List.of()), new int[0]),
                1 << 30);
    }

    /** The usual effort, for a run of fixed length. */
    static Effort effort(long draws) {
        class Choices extends Sampling<Choices> {
            Choices() {
                super(Duration.ofMinutes(1));
            }

            @Override
            protected Choices self() {
                return this;
            }

            Effort chosen() {
                return effort();
            }
        }
        return new Choices().draws(draws).chosen();
    }

    static List<int[]> thinned(Solution run, int step) {
        return IntStream.range(0, run.draws().size() / step)
                .mapToObj(i -> run.draws().get(i * step))
                .map(draw -> IntStream.range(
                                0, run.marginals().network().variables().size())
                        .map(draw::state)
                        .toArray())
                .toList();
    }

    /** Blood groups. Children AB and OO make one parent AO and the other BO, and no single change swaps them. */
    static Model threeAlleles() {
        List<String> names = List.of("AA", "AB", "AO", "BB", "BO", "OO");
        double[] founder = {0.09, 0.12, 0.30, 0.04, 0.20, 0.25};
        double[] trio = new double[216];
        for (int row = 0; row < 36; row++) {
            for (int gametes = 0; gametes < 4; gametes++) {
                int paternal = GENOTYPES[row / 6][gametes / 2];
                int maternal = GENOTYPES[row % 6][gametes % 2];
                trio[
                        6 * row
                                + names.indexOf("" + "ABO".charAt(Math.min(paternal, maternal))
                                        + "ABO".charAt(Math.max(paternal, maternal)))] += 0.25;
            }
        }
        NetworkBuilder builder = Network.builder();
        List.of("sire", "dam", "first", "second", "daughter", "inbred", "last")
                .forEach(name -> builder.variable(name, names));
        builder.table("sire", List.of(), founder).table("dam", List.of(), founder);
        List.of("first", "second", "daughter").forEach(child -> builder.table(child, List.of("sire", "dam"), trio));
        builder.table("inbred", List.of("sire", "daughter"), trio).table("last", List.of("inbred", "dam"), trio);
        return new Model(
                builder.build(),
                Evidence.of("first", "AB")
                        .and("second", "OO")
                        .and(Evidence.of(new Finding.OneOf("last", List.of("AA", "AO")))));
    }

    /** A square of binary variables, each joined to its neighbours by random weights. */
    static Model grid(int side, double strength) {
        SplittableRandom random = new SplittableRandom(side);
        List<Factor> factors = new ArrayList<>();
        for (int v = 0; v < side * side; v++) {
            for (int next : new int[] {v % side + 1 < side ? v + 1 : side * side, v + side}) {
                if (next < side * side) {
                    factors.add(Factor.weights(
                            Table.of(random.doubles(4)
                                    .map(u -> 0.5 + strength * u)
                                    .toArray()),
                            v,
                            next));
                }
            }
        }
        return markov(side * side, 2, factors);
    }

    /** A random graph that three colours are known to suit. */
    static Model colouring(int vertices, int edges) {
        SplittableRandom random = new SplittableRandom(1);
        return markov(
                vertices,
                3,
                Stream.generate(() -> random.ints(2, 0, vertices).toArray())
                        .filter(ends -> ends[0] % 3 != ends[1] % 3)
                        .limit(edges)
                        .map(ends -> Factor.weights(different(3), ends))
                        .toList());
    }

    /** Pigeons that must each have a hole of their own. */
    static Model pigeons(int pigeons, int holes) {
        return markov(
                pigeons,
                holes,
                IntStream.range(0, pigeons)
                        .boxed()
                        .flatMap(a -> IntStream.range(0, a).mapToObj(b -> Factor.weights(different(holes), b, a)))
                        .toList());
    }

    private static Table different(int size) {
        return Table.of(IntStream.range(0, size * size)
                .mapToDouble(i -> i / size == i % size ? 0 : 1)
                .toArray());
    }

    private static Model markov(int count, int size, List<Factor> factors) {
        List<String> states = IntStream.range(0, size).mapToObj(s -> "s" + s).toList();
        return new Model(
                Network.of(
                        IntStream.range(0, count)
                                .mapToObj(v -> new Variable("v" + v, states))
                                .toList(),
                        factors),
                Evidence.none());
    }
}
