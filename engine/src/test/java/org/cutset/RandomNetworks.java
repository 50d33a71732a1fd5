package org.cutset;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutset.network.Evidence;
import org.cutset.network.Finding;
import org.cutset.network.Network;
import org.cutset.network.NetworkBuilder;
import org.cutset.network.Variable;

/** Small random networks and findings, with zeros, single states and several parts among them. */
public final class RandomNetworks {
    private RandomNetworks() {}

    public static Network network(SplittableRandom random, int count, int mostParents, double zeros) {
        NetworkBuilder builder = Network.builder();
        List<String> names = IntStream.range(0, count).mapToObj(v -> "v" + v).toList();
        List<String> shuffled = new ArrayList<>(names);
        Collections.shuffle(shuffled, new Random(random.nextLong()));
        for (String name : shuffled) {
            int size = random.nextInt(12) == 0 ? 1 : random.nextInt(2, count > 9 ? 4 : 5);
            builder.variable(
                    name, IntStream.range(0, size).mapToObj(s -> "s" + s).toList());
        }
        for (int v = 0; v < count; v++) {
            List<String> parents = v == 0
                    ? List.of()
                    : random.ints(random.nextInt(mostParents + 1), 0, v)
                            .distinct()
                            .mapToObj(names::get)
                            .toList();
            int rows = parents.stream()
                    .mapToInt(parent -> builder.declared(parent).size())
                    .reduce(1, (a, b) -> a * b);
            int size = builder.declared(names.get(v)).size();
            builder.table(
                    names.get(v),
                    parents,
                    IntStream.range(0, rows)
                            .mapToObj(r -> row(random, size, zeros))
                            .flatMapToDouble(Arrays::stream)
                            .toArray());
        }
        return builder.build();
    }

    private static double[] row(SplittableRandom random, int size, double zeros) {
        double[] row = random.doubles(size)
                .map(u -> random.nextDouble() < zeros ? 0 : u)
                .toArray();
        row[random.nextInt(size)] += 0.1;
        double sum = Arrays.stream(row).sum();
        return Arrays.stream(row).map(p -> p / sum).toArray();
    }

    public static Evidence evidence(SplittableRandom random, Network network, int count) {
        return new Evidence(Stream.generate(() -> finding(
                        random,
                        network.variables()
                                .get(random.nextInt(network.variables().size()))))
                .limit(count)
                .toList());
    }

    public static Finding finding(SplittableRandom random, Variable variable) {
        String state = variable.states().get(random.nextInt(variable.size()));
        return switch (random.nextInt(3)) {
            case 0 -> new Finding.State(variable.name(), state);
            case 1 ->
                new Finding.OneOf(
                        variable.name(),
                        variable.states().stream()
                                .filter(s -> s.equals(state) || random.nextBoolean())
                                .toList());
            default ->
                new Finding.Likelihood(
                        variable.name(),
                        variable.states().stream().collect(Collectors.toMap(s -> s, s -> 3 * random.nextDouble())));
        };
    }
}
