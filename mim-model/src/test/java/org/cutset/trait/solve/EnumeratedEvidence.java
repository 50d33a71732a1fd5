package org.cutset.trait.solve;

import static org.apache.commons.math3.special.Beta.logBeta;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.stat.StatUtils;
import org.cutset.pedigree.Observation;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.PedigreeBuilder;
import org.cutset.trait.MajorGene;
import org.cutset.trait.MixedModel;
import org.cutset.trait.Prior;
import org.cutset.trait.Records;

/**
 * The Bayes factor of a small inbred family, with no random draw. It sums over all genotypes, and over a grid of the
 * two variances; the frequency, the mean, the polygenic values and the gene's effects have closed forms.
 *
 * @param values a record for each individual
 * @param typed the copies of {@code A} of those whose genotypes are known
 */
record EnumeratedEvidence(MajorGene gene, List<Double> values, Map<Integer, Integer> typed) {
    private static final int[][] PARENTS = {{-1, -1}, {-1, -1}, {0, 1}, {0, 1}, {0, 1}, {2, 3}, {2, 3}};
    private static final int SIZE = PARENTS.length;
    private static final Prior.InverseGamma RESIDUAL = new Prior.InverseGamma(4, 6);
    private static final Prior.InverseGamma POLYGENIC = new Prior.InverseGamma(5, 8);
    private static final Prior.Beta FREQUENCY = new Prior.Beta(2, 3);
    private static final double SD_OF_A = 8;
    private static final double SD_OF_D = 4;

    MixedModel model() {
        PedigreeBuilder pedigree = Pedigree.builder();
        IntFunction<String> id = i -> i < 0 ? null : "i" + i;
        IntStream.range(0, SIZE)
                .forEach(i -> pedigree.add(id.apply(i), id.apply(PARENTS[i][0]), id.apply(PARENTS[i][1])));
        Map<String, Prior> priors = new HashMap<>(Map.of(
                "residualVariance",
                RESIDUAL,
                "polygenicVariance",
                POLYGENIC,
                "frequency",
                FREQUENCY,
                "a",
                new Prior.Normal(SD_OF_A)));
        if (gene == MajorGene.DOMINANCE) {
            priors.put("d", new Prior.Normal(SD_OF_D));
        }
        List<Observation> known = typed.keySet().stream()
                .sorted()
                .<Observation>map(i -> new Observation.Genotype(id.apply(i), MajorGene.GENOTYPES.get(2 - typed.get(i))))
                .toList();
        Records records = Records.of("y", IntStream.range(0, SIZE).mapToObj(id).toList(), values);
        return new MixedModel(pedigree.build(), records, gene, priors, known);
    }

    double bayesFactor() {
        List<double[]> legal = IntStream.range(0, (int) Math.pow(3, SIZE))
                .mapToObj(code -> IntStream.range(0, SIZE)
                        .mapToDouble(i -> code / (int) Math.pow(3, i) % 3)
                        .toArray())
                .filter(copies -> chance(copies) > 0)
                .toList();
        double[] chances = legal.stream().mapToDouble(this::chance).toArray();
        double with = 0;
        double without = 0;
        for (int e = -4; e < 20; e++) {
            for (int u = -4; u < 20; u++) {
                Variances variances = new Variances(Math.exp(e / 3.0 - 1), Math.exp(u / 3.0 - 1));
                RealMatrix projection = variances.projection();
                double log = variances.logWeight(records());
                without += Math.exp(log) * StatUtils.sum(chances);
                for (int g = 0; g < chances.length; g++) {
                    with += chances[g] * Math.exp(log + logGain(legal.get(g), projection));
                }
            }
        }
        return with / without;
    }

    private RealVector records() {
        return new ArrayRealVector(values.toArray(Double[]::new));
    }

    /** In proportion to the chance of these genotypes and the typing. */
    private double chance(double[] copies) {
        if (typed.entrySet().stream().anyMatch(known -> copies[known.getKey()] != known.getValue())) {
            return 0;
        }
        double high = copies[0] + copies[1];
        double chance = Math.exp(logBeta(FREQUENCY.alpha() + high, FREQUENCY.beta() + 4 - high));
        for (int i = 0; i < SIZE; i++) {
            if (PARENTS[i][0] < 0) {
                chance *= copies[i] == 1 ? 2 : 1;
            } else {
                double sire = copies[PARENTS[i][0]] / 2;
                double dam = copies[PARENTS[i][1]] / 2;
                double[] law = {(1 - sire) * (1 - dam), sire + dam - 2 * sire * dam, sire * dam};
                chance *= law[(int) copies[i]];
            }
        }
        return chance;
    }

    /** Of the likelihood ratio of a gene with these genotypes against none, averaged over its effects' priors. */
    private double logGain(double[] copies, RealMatrix projection) {
        RealVector additive = new ArrayRealVector(copies).mapSubtract(1);
        RealVector dominant = additive.map(x -> x == 0 && gene == MajorGene.DOMINANCE ? 1 : 0);
        RealVector ofA = projection.operate(additive);
        RealVector ofD = projection.operate(dominant);
        double precisionD = ofD.dotProduct(dominant) + 1 / (SD_OF_D * SD_OF_D);
        double pullD = ofD.dotProduct(records());
        double cross = ofD.dotProduct(additive);
        double precision = ofA.dotProduct(additive) + 1 / (SD_OF_A * SD_OF_A) - cross * cross / precisionD;
        double pull = ofA.dotProduct(records()) - cross * pullD / precisionD;
        return pullD * pullD / precisionD / 2
                + pull * pull / precision / 2
                + Math.log(Erf.erfc(-pull / Math.sqrt(2 * precision)))
                - Math.log(SD_OF_A * SD_OF_D * Math.sqrt(precision * precisionD));
    }

    private record Variances(double residual, double polygenic) {
        RealMatrix covariance() {
            return MatrixUtils.createRealMatrix(SmallHerd.relationships(PARENTS))
                    .scalarMultiply(polygenic)
                    .add(MatrixUtils.createRealIdentityMatrix(SIZE).scalarMultiply(residual));
        }

        RealVector rowSums() {
            return MatrixUtils.inverse(covariance()).operate(new ArrayRealVector(SIZE, 1));
        }

        /** The records' precision, with the mean integrated out. */
        RealMatrix projection() {
            RealVector sums = rowSums();
            return MatrixUtils.inverse(covariance())
                    .subtract(sums.outerProduct(sums).scalarMultiply(1 / StatUtils.sum(sums.toArray())));
        }

        /** Of the density of the variances' logarithms and the records, with no gene. */
        double logWeight(RealVector records) {
            double determinant = new CholeskyDecomposition(covariance()).getDeterminant()
                    * StatUtils.sum(rowSums().toArray());
            double squares = projection().operate(records).dotProduct(records);
            return Math.log(residual * polygenic / Math.sqrt(determinant))
                    + RESIDUAL.logDensity(residual)
                    + POLYGENIC.logDensity(polygenic)
                    - squares / 2;
        }
    }
}
