package org.cutset.trait.solve;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cutset.trait.internal.linear.Design;
import org.cutset.trait.internal.sampling.BaseDeviations.Batch;
import org.cutset.trait.internal.sampling.MixedChain;

/**
 * The reliability of each breeding value, as {@link Merit} defines it. Its error is that of its linear approximation,
 * by batch means.
 */
final class Reliabilities {
    /** A reliability is imprecise if its error is over this, or over this share of its distance from 1 if more. */
    private static final double ERROR = 0.05;
    /** The share of the pedigree that may be imprecise, as the families of a few slow sires are. */
    private static final double FEW = 0.01;
    /** Batches count as correlated while their covariance is above this share of the variance. */
    private static final double CORRELATED = 0.1;

    private final Design design;
    private final List<List<Batch>> chains;
    private final List<Batch> all;
    private final long draws;
    private final double additiveVariance;
    /** By number; empty if there are too few draws for a variance. */
    private final List<SampledValue> values;

    Reliabilities(Design design, List<MixedChain> sampled) {
        this.design = design;
        chains = sampled.stream().map(chain -> chain.deviations.batches).toList();
        all = chains.stream().flatMap(List::stream).toList();
        draws = all.stream().mapToLong(batch -> batch.draws).sum();
        additiveVariance = all.stream().mapToDouble(batch -> batch.variances).sum() / (double) draws;
        values = IntStream.range(0, draws < 2 ? 0 : design.lineage.size)
                .mapToObj(this::estimate)
                .toList();
    }

    Optional<SampledValue> of(int individual) {
        return values.isEmpty() ? Optional.empty() : Optional.of(values.get(individual));
    }

    /** How many draws they rest on. */
    long draws() {
        return draws;
    }

    /** Why the run has not converged, if many are imprecise. */
    Optional<String> doubt() {
        DoubleSummaryStatistics imprecise = values.stream()
                .filter(one -> one.standardError() > ERROR * Math.max(1, 1 - one.value()))
                .mapToDouble(SampledValue::standardError)
                .summaryStatistics();
        return imprecise.getCount() < FEW * design.lineage.size
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.ROOT,
                        "the reliabilities of %,d of %,d individuals have standard errors up to %.2f (want under %s)",
                        imprecise.getCount(),
                        design.lineage.size,
                        imprecise.getMax(),
                        ERROR));
    }

    private SampledValue estimate(int individual) {
        double sum = 0;
        double squares = 0;
        for (Batch batch : all) {
            sum += batch.sums[individual];
            squares += batch.squares[individual];
        }
        double mean = sum / (double) draws;
        double ratio = Math.max(0, squares / (double) draws - mean * mean) / additiveVariance;
        double[][] influences = new double[chains.size()][];
        Arrays.setAll(influences, c -> influences(chains.get(c), individual, mean, ratio));
        double inbred = 1 + design.inbreeding[individual];
        return new SampledValue(
                1 - ratio / inbred, errorOfSum(influences) / (inbred * additiveVariance * (double) draws));
    }

    /** By how much each batch's squared deviations exceed the share of its additive variances that all have. */
    private static double[] influences(List<Batch> batches, int individual, double mean, double ratio) {
        double[] excess = new double[batches.size()];
        for (int b = 0; b < excess.length; b++) {
            Batch batch = batches.get(b);
            excess[b] = batch.squares[individual]
                    + mean * (mean * (double) batch.draws - 2 * batch.sums[individual])
                    - ratio * batch.variances;
        }
        return excess;
    }

    /** The terms add up to 0 over all chains, so chains that disagree show as correlation at every lag. */
    private double errorOfSum(double[][] terms) {
        double squares = products(terms, 0);
        double total = squares;
        for (int lag = 1; products(terms, lag) > CORRELATED * squares; lag++) {
            total += 2 * products(terms, lag);
        }
        return Math.sqrt(total * all.size() / (all.size() - 1));
    }

    private static double products(double[][] terms, int lag) {
        double sum = 0;
        for (double[] chain : terms) {
            for (int b = lag; b < chain.length; b++) {
                sum += chain[b] * chain[b - lag];
            }
        }
        return sum;
    }
}
