package org.cutset.trait.spi.format;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.cutset.spi.text.Spelling;
import org.cutset.trait.FiniteLocusModel;

/** Warns of records that a finite locus model could hardly have given, as when its mean or their unit is wrong. */
final class OutlyingRecords {
    /** In standard deviations. Among a million sound records, one lies so far out in a thousand data sets. */
    private static final double FAR = 6;

    private OutlyingRecords() {}

    static void check(FiniteLocusModel model, Consumer<String> warnings) {
        double least = model.mean()
                + model.loci().stream()
                        .mapToDouble(locus -> Math.min(-Math.abs(locus.a()), locus.d()))
                        .sum();
        double most = model.mean()
                + model.loci().stream()
                        .mapToDouble(locus -> Math.max(Math.abs(locus.a()), locus.d()))
                        .sum();
        double sd = Math.sqrt(model.residualVariance());
        List<Double> values = model.records().values();
        List<String> outlying = IntStream.range(0, values.size())
                .filter(r -> Math.max(least - values.get(r), values.get(r) - most) > FAR * sd)
                .mapToObj(r -> model.records().ids().get(r) + " (" + values.get(r) + ")")
                .toList();
        double mean = values.stream().mapToDouble(Double::doubleValue).average().orElse(model.mean());
        String range = String.format(
                Locale.ROOT,
                "its genotypes give %.6g to %.6g, with a residual standard deviation of %.3g",
                least,
                most,
                sd);
        if (!outlying.isEmpty()) {
            warnings.accept(outlying.size() + " of " + values.size() + " records lie far outside the model, since "
                    + range + "; check the mean, the unit and any code for a missing record: "
                    + Spelling.list(outlying));
        } else if (Math.max(least - mean, mean - most) > FAR * sd / Math.sqrt(values.size())) {
            warnings.accept(String.format(
                    Locale.ROOT,
                    "the records' mean of %.6g lies far outside the model, since %s; check the mean",
                    mean,
                    range));
        }
    }
}
