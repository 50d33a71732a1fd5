package org.cutset.benchmarks.verdicts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.cutset.network.Evidence;
import org.cutset.network.Factor;
import org.cutset.network.Finding;
import org.cutset.network.Model;
import org.cutset.network.Network;
import org.cutset.network.Table;
import org.cutset.network.Variable;
import org.cutset.spi.numeric.Categorical;

/** Networks with strong couplings or many zeros, of the kinds that the UAI competitions use. */
final class NetworkProblems {
    private enum Design {
        GRID,
        DENSE,
        POTTS,
        DIAGNOSIS,
        DETERMINISTIC,
        CODE,
        SPIN_GLASS,
        MAGNET,
        COLOURING
    }

    private final SplittableRandom random;
    private final List<Variable> variables = new ArrayList<>();
    private final List<Factor> factors = new ArrayList<>();
    private final List<Finding> findings = new ArrayList<>();

    /** One forward draw, from which the findings are taken. */
    private final List<Integer> truth = new ArrayList<>();

    private NetworkProblems(SplittableRandom random) {
        this.random = random;
    }

    /** What is asked of a network. */
    interface Question {
        /** Empty if the network does not suit it. */
        Optional<Trial> ask(String design, Model model, SplittableRandom random);
    }

    static Trial trial(long seed) {
        return trial(
                seed,
                (design, model, random) -> SampledMarginals.trial(
                        design, model, model.network().variables().size(), random));
    }

    static Trial trial(long seed, Question question) {
        SplittableRandom random = new SplittableRandom(seed).split();
        Design design = Design.values()[Math.floorMod(seed, Design.values().length)];
        while (true) {
            Model model = new NetworkProblems(random).make(design);
            Optional<Trial> trial = question.ask(design.name().toLowerCase(Locale.ROOT), model, random);
            if (trial.isPresent()) {
                return trial.get();
            }
        }
    }

    private Model make(Design design) {
        switch (design) {
            case GRID -> grid(1);
            case DENSE -> dense(1);
            case POTTS -> potts();
            case DIAGNOSIS -> diagnosis();
            case DETERMINISTIC -> deterministic();
            case CODE -> code();
            case SPIN_GLASS -> spinGlass();
            case MAGNET -> magnet();
            case COLOURING -> colouring();
        }
        return new Model(Network.of(variables, factors), new Evidence(findings));
    }

    /** An Ising model whose couplings have either sign, or all attract. */
    private void grid(double scale) {
        int side = random.nextInt(6, 10);
        double strength = scale * random.nextDouble(1, 5);
        double least = scale > 1 || random.nextBoolean() ? -strength : 0;
        addSites(side * side, 2, random.nextDouble(0.05, 1));
        for (int v = 0; v < side * side; v++) {
            if (v % side > 0) {
                couple(v - 1, v, random.nextDouble(least, strength));
            }
            if (v >= side) {
                couple(v - side, v, random.nextDouble(least, strength));
            }
        }
    }

    /** Two layers, with every pair between them coupled. */
    private void dense(double scale) {
        int layer = random.nextInt(7, 13);
        double strength = scale * random.nextDouble(0.5, 3);
        double least = scale > 1 || random.nextBoolean() ? -strength : 0;
        addSites(2 * layer, 2, random.nextDouble(0.05, 1));
        for (int pair = 0; pair < layer * layer; pair++) {
            couple(pair / layer, layer + pair % layer, random.nextDouble(least, strength));
        }
    }

    /** Couplings of either sign that are so strong that loopy messages seldom settle. */
    private void spinGlass() {
        if (random.nextBoolean()) {
            grid(6);
        } else {
            dense(4);
        }
    }

    /** Sites of several states on a random graph, which attract or repel. */
    private void potts() {
        int count = random.nextInt(16, 28);
        double strength = random.nextDouble(1, 3) * (random.nextInt(3) == 0 ? -1 : 1);
        addSites(count, random.nextInt(3, 5), random.nextDouble(0.05, 0.6));
        for (int edge = 0; edge < 2.2 * count; edge++) {
            int[] ends = distinct(2, count);
            couple(ends[0], ends[1], strength);
        }
    }

    /** Every pair attracts a little, so that each of two modes holds some spins of the other. */
    private void magnet() {
        int count = random.nextInt(12, 18);
        double strength = random.nextDouble(2.5, 6) / count;
        addSites(count, 2, random.nextDouble(0.02, 0.4));
        IntStream.range(0, count).forEach(v -> IntStream.range(0, v).forEach(other -> couple(other, v, strength)));
    }

    /** Neighbours must differ, in a graph so dense that few colourings are left. */
    private void colouring() {
        int colours = random.nextInt(3, 5);
        int count = random.nextInt(12, colours == 3 ? 30 : 16);
        addSites(count, colours, random.nextDouble(0.05, 1.5));
        for (int edge = 0; edge < (colours == 3 ? 2.2 : 4) * count; edge++) {
            int[] ends = distinct(2, count);
            couple(ends[0], ends[1], Double.NEGATIVE_INFINITY);
        }
    }

    /** Rare diseases, and symptoms that are noisy ORs of a few. More diseases are present than the model expects. */
    private void diagnosis() {
        int diseases = random.nextInt(15, 30);
        for (int d = 0; d < diseases; d++) {
            double prior = Math.pow(10, random.nextDouble(-4, -1.5));
            addChild(2, new int[0], _row -> new double[] {1 - prior, prior});
            truth.set(d, random.nextInt(5) == 0 ? 1 : 0);
        }
        double leak = random.nextBoolean() ? 0 : 1e-4;
        for (int symptom = random.nextInt(20, 40); symptom > 0; symptom--) {
            double[] spared = random.doubles(random.nextInt(2, 6), 0.02, 0.7).toArray();
            observe(addChild(2, distinct(spared.length, diseases), row -> {
                double absent = IntStream.range(0, spared.length)
                        .filter(cause -> (row >> cause & 1) == 1)
                        .mapToDouble(cause -> spared[cause])
                        .reduce(1 - leak, (a, b) -> a * b);
                return new double[] {absent, 1 - absent};
            }));
        }
    }

    /** A random directed graph, most of whose rows are certain or have zeros. */
    private void deterministic() {
        int count = random.nextInt(40, 80);
        double zeros = random.nextDouble(0.3, 0.8);
        for (int v = 0; v < count; v++) {
            int size = random.nextInt(2, 4);
            addChild(size, v < 8 ? new int[0] : distinct(random.nextInt(2, 4), v), _row -> {
                double[] row = random.doubles(size)
                        .map(u -> random.nextDouble() < zeros ? 0 : u * u)
                        .toArray();
                row[random.nextInt(size)] += 0.1;
                double total = Arrays.stream(row).sum();
                return Arrays.stream(row).map(weight -> weight / total).toArray();
            });
            if (v > count / 2 && random.nextInt(3) == 0) {
                observe(v);
            }
        }
    }

    /** Noisy bits, and parity checks on them that are known for certain. */
    private void code() {
        int bits = random.nextInt(20, 36);
        double signal = random.nextDouble(0.5, 1.2);
        for (int bit = 0; bit < bits; bit++) {
            double one = 1 / (1 + Math.exp(2 * signal * (signal + random.nextGaussian())));
            addChild(2, new int[0], _row -> new double[] {1 - one, one});
        }
        for (int check = 0; check < bits / 2; check++) {
            observe(addChild(2, distinct(random.nextInt(3, 6), bits), row ->
                    new double[] {1 - Integer.bitCount(row) % 2, Integer.bitCount(row) % 2}));
        }
    }

    private void addSites(int count, int size, double field) {
        for (int v = 0; v < count; v++) {
            addVariable(size);
            factors.add(Factor.weights(
                    Table.of(random.doubles(size, -field, field).map(Math::exp).toArray()), v));
        }
    }

    /** Equal states are favoured by this many powers of e. */
    private void couple(int first, int second, double strength) {
        int size = variables.get(first).size();
        factors.add(Factor.weights(
                Table.of(IntStream.range(0, size * size)
                        .mapToDouble(entry -> entry / size == entry % size ? Math.exp(strength) : 1)
                        .toArray()),
                first,
                second));
    }

    private int addChild(int size, int[] parents, IntFunction<double[]> rows) {
        int child = addVariable(size);
        int count = 1;
        int drawn = 0;
        for (int parent : parents) {
            count *= variables.get(parent).size();
            drawn = drawn * variables.get(parent).size() + truth.get(parent);
        }
        double[] table = IntStream.range(0, count)
                .mapToObj(rows)
                .flatMapToDouble(Arrays::stream)
                .toArray();
        factors.add(Factor.conditional(
                Table.of(table),
                IntStream.concat(Arrays.stream(parents), IntStream.of(child)).toArray()));
        truth.add(Categorical.draw(table, drawn * size, size, 1, random));
        return child;
    }

    private int addVariable(int size) {
        variables.add(new Variable(
                "v" + variables.size(),
                IntStream.range(0, size).mapToObj(Integer::toString).toList()));
        return variables.size() - 1;
    }

    private void observe(int variable) {
        findings.add(new Finding.State("v" + variable, "" + truth.get(variable)));
    }

    private int[] distinct(int count, int below) {
        return random.ints(0, below).distinct().limit(count).toArray();
    }
}
