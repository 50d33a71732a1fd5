package org.cutset.trait.solve;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.PedigreeBuilder;
import org.cutset.trait.MajorGene;
import org.cutset.trait.MixedModel;
import org.cutset.trait.Prior;
import org.cutset.trait.Records;

/**
 * A mixed model that is small enough for its posterior to be found without a Markov chain. The variances and the gene
 * are drawn from their prior, and weighed by the records' normal density with all other effects integrated out.
 */
final class SmallHerd {
    /** Inbred, with an unknown parent, a selfing, and a last individual that has no record. */
    private static final int[][] PARENTS = {{-1, -1}, {-1, -1}, {0, 1}, {0, 1}, {2, 3}, {2, -1}, {4, 4}, {4, 5}, {3, 5}
    };

    private static final int[] ANIMALS = {0, 1, 2, 3, 3, 4, 5, 6, 7, 7, 7, 6};
    private static final double[] VALUES = {10.6, 14.4, 11.7, 14.6, 13.1, 12.4, 13.0, 11.1, 13.2, 15.0, 13.9, 11.6};
    private static final int PENS = 3;
    private static final int GENES = 30;
    /** So wide a normal prior stands for the flat one of the two seasons. */
    private static final double FLAT = 1e6;

    private static final double[][] RELATIONSHIPS = relationships(PARENTS);

    private final MajorGene majorGene;
    private final SplittableRandom random;
    private final Map<String, Double> sums = new HashMap<>();
    private double total;

    private SmallHerd(MajorGene majorGene, long seed) {
        this.majorGene = majorGene;
        random = new SplittableRandom(seed);
    }

    static MixedModel model(MajorGene gene) {
        PedigreeBuilder builder = Pedigree.builder();
        IntFunction<String> id = i -> i < 0 ? null : "i" + i;
        IntStream.range(0, PARENTS.length)
                .forEach(i -> builder.add(id.apply(i), id.apply(PARENTS[i][0]), id.apply(PARENTS[i][1])));
        Records records = Records.of(
                        "y",
                        Arrays.stream(ANIMALS).mapToObj(id).toList(),
                        Arrays.stream(VALUES).boxed().toList())
                .withFactor(
                        "season",
                        IntStream.range(0, VALUES.length)
                                .mapToObj(r -> "s" + r % 2)
                                .toList())
                .withRandom(
                        "pen",
                        IntStream.range(0, VALUES.length)
                                .mapToObj(r -> "p" + r % PENS)
                                .toList());
        Map<String, Prior> priors = new HashMap<>(Map.of(
                "residualVariance", new Prior.InverseGamma(6, 4),
                "polygenicVariance", new Prior.InverseGamma(5, 6),
                "penVariance", new Prior.InverseGamma(7, 3)));
        if (gene != MajorGene.NONE) {
            priors.putAll(Map.of("a", new Prior.Normal(2), "frequency", new Prior.Beta(2, 3)));
        }
        if (gene == MajorGene.DOMINANCE) {
            priors.put("d", new Prior.Normal(1.5));
        }
        return new MixedModel(builder.build(), records, gene, priors, List.of());
    }

    /** Posterior means by name, from so many draws of the variances. A name that ends in ² is that of a square. */
    static Map<String, Double> moments(MajorGene gene, int draws, long seed) {
        SmallHerd herd = new SmallHerd(gene, seed);
        IntStream.range(0, draws).forEach(_draw -> herd.drawVariances());
        herd.sums.replaceAll((_name, sum) -> sum / herd.total);
        IntStream.range(0, PARENTS.length).forEach(herd::findReliability);
        herd.sums.keySet().removeIf(name -> name.startsWith("base "));
        return herd.sums;
    }

    private void findReliability(int i) {
        double variance = sums.get("base i" + i + "²") - Math.pow(sums.get("base i" + i), 2);
        sums.put("reliability i" + i, 1 - variance / (RELATIONSHIPS[i][i] * sums.get("base variance")));
    }

    /** The tabular method. */
    static double[][] relationships(int[][] parents) {
        double[][] table = new double[parents.length][parents.length];
        for (int i = 0; i < parents.length; i++) {
            for (int j = 0; j < i; j++) {
                for (int parent : parents[i]) {
                    table[i][j] += parent < 0 ? 0 : table[parent][j] / 2;
                }
                table[j][i] = table[i][j];
            }
            table[i][i] = 1 + (parents[i][1] < 0 ? 0 : table[parents[i][0]][parents[i][1]] / 2);
        }
        return table;
    }

    private void drawVariances() {
        double residual = 4 / gamma(6);
        double polygenic = 6 / gamma(5);
        double pen = 3 / gamma(7);
        RealMatrix covariance = MatrixUtils.createRealMatrix(VALUES.length, VALUES.length);
        for (int r = 0; r < VALUES.length; r++) {
            for (int s = 0; s < VALUES.length; s++) {
                covariance.setEntry(
                        r,
                        s,
                        polygenic * RELATIONSHIPS[ANIMALS[r]][ANIMALS[s]]
                                + (r == s ? residual : 0)
                                + (r % PENS == s % PENS ? pen : 0)
                                + (r % 2 == s % 2 ? FLAT : 0));
            }
        }
        CholeskyDecomposition root = new CholeskyDecomposition(covariance);
        RealMatrix precision = root.getSolver().getInverse();
        double determinant = root.getDeterminant();
        // One of several genes stands for them all, with their total weight.
        Gene gene = null;
        double weight = 0;
        for (int tried = 0; tried < (majorGene == MajorGene.NONE ? 1 : GENES); tried++) {
            Gene next = drawGene();
            double[] deviations = next.deviations();
            double own = Math.exp(-dot(deviations, precision.operate(deviations)) / 2) / Math.sqrt(determinant);
            weight += own;
            gene = random.nextDouble() * weight <= own ? next : gene;
        }
        addMoments(gene, new Variances(residual, polygenic, pen), precision, weight);
    }

    private void addMoments(Gene gene, Variances variances, RealMatrix precision, double weight) {
        double polygenic = variances.polygenic;
        double[] solved = precision.operate(gene.deviations());
        total += weight;
        add("residualVariance", weight * variances.residual);
        add("polygenicVariance", weight * polygenic);
        add("penVariance", weight * variances.pen);
        add(
                "season[s1]",
                weight
                        * FLAT
                        * IntStream.range(0, VALUES.length)
                                .mapToDouble(r -> r % 2 == 1 ? solved[r] : -solved[r])
                                .sum());
        addGene(gene, weight);
        add(
                "base variance",
                weight * (polygenic + 2 * gene.frequency * (1 - gene.frequency) * Math.pow(gene.substitution(), 2)));
        for (int i = 0; i < PARENTS.length; i++) {
            double[] row = RELATIONSHIPS[i];
            double[] withRecords = new double[VALUES.length];
            Arrays.setAll(withRecords, r -> polygenic * row[ANIMALS[r]]);
            double mean = dot(withRecords, solved);
            double variance = polygenic * row[i] - dot(withRecords, precision.operate(withRecords));
            addWithSquare("polygenic i" + i, mean, variance, weight);
            addWithSquare("breeding i" + i, mean + gene.substitution() * (gene.copies[i] - 1), variance, weight);
            addWithSquare(
                    "base i" + i, mean + gene.substitution() * (gene.copies[i] - 2 * gene.frequency), variance, weight);
        }
    }

    private void addGene(Gene gene, double weight) {
        if (majorGene != MajorGene.NONE) {
            addWithSquare("a", gene.a, 0, weight);
            addWithSquare("frequency", gene.frequency, 0, weight);
            IntStream.range(0, PARENTS.length).forEach(i -> add("carrier i" + i, gene.copies[i] == 1 ? weight : 0));
        }
        if (majorGene == MajorGene.DOMINANCE) {
            addWithSquare("d", gene.d, 0, weight);
        }
    }

    private Gene drawGene() {
        double high = gamma(2);
        double frequency = high / (high + gamma(3));
        int[] copies = new int[PARENTS.length];
        for (int i = 0; i < copies.length; i++) {
            for (int parent : PARENTS[i]) {
                copies[i] += random.nextDouble() < (parent < 0 ? frequency : copies[parent] / 2.0) ? 1 : 0;
            }
        }
        return new Gene(
                frequency,
                majorGene == MajorGene.NONE ? 0 : Math.abs(2 * random.nextGaussian()),
                majorGene == MajorGene.DOMINANCE ? 1.5 * random.nextGaussian() : 0,
                copies);
    }

    private double gamma(int shape) {
        return shape == 0 ? 0 : random.nextExponential() + gamma(shape - 1);
    }

    private void addWithSquare(String name, double mean, double variance, double weight) {
        add(name, weight * mean);
        add(name + "²", weight * (mean * mean + variance));
    }

    private void add(String name, double term) {
        sums.merge(name, term, Double::sum);
    }

    private static double dot(double[] some, double[] others) {
        return new ArrayRealVector(some, false).dotProduct(new ArrayRealVector(others, false));
    }

    private record Variances(double residual, double polygenic, double pen) {}

    private record Gene(double frequency, double a, double d, int[] copies) {
        double[] deviations() {
            double[] deviations = new double[VALUES.length];
            Arrays.setAll(deviations, r -> VALUES[r] - value(ANIMALS[r]));
            return deviations;
        }

        double value(int individual) {
            return copies[individual] == 1 ? d : a * (copies[individual] - 1);
        }

        double substitution() {
            return a + d * (1 - 2 * frequency);
        }
    }
}
