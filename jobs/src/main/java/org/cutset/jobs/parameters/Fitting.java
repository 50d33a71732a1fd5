package org.cutset.jobs.parameters;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.cutset.fit.ParameterFitter;
import org.cutset.jobs.Context;
import org.cutset.jobs.options.ChainOptions;
import org.cutset.jobs.options.ProgressMonitor;
import org.cutset.jobs.report.Quality;
import org.cutset.jobs.report.TextTable;
import org.cutset.parameters.ParameterFit;
import org.cutset.sampling.Diagnostics;
import org.cutset.solve.Method;
import org.cutset.spi.text.Spelling;

/** Runs fitters with a request's choices, and warns of all that is wrong with a fit. */
public record Fitting(ChainOptions chains, Context context) {
    /** The fit that was asked for. */
    public ParameterFit run(ParameterFitter fitter) {
        Optional.ofNullable(chains.cutset()).ifPresent(fitter::cutset);
        ParameterFit fit = chains.apply(fitter, context, ChainOptions.USUAL_TIME)
                .monitor(monitor())
                .fit();
        warnings(fit).forEach(context::warn);
        return fit;
    }

    /**
     * The fit that another answer needs. The length and the precision that were chosen are those of that answer, and so
     * is a sampler; but for an answer that is asked to be exact, nothing is sampled.
     */
    public ParameterFit first(ParameterFitter fitter, Method ofAnswer) {
        ChainOptions own = new ChainOptions(chains.cutset(), null, null, null, null, chains.timeLimit(), chains.seed());
        ParameterFit fit =
                new Fitting(own, context).run(fitter.method(ofAnswer == Method.EXACT ? Method.EXACT : Method.AUTO));
        context.note("fitted first: "
                + Spelling.list(fit.parameters().entrySet().stream()
                        .map(one -> one.getKey() + " = " + ParameterTable.withInterval(one.getValue()))
                        .toList())
                + "; the answer takes the estimates as known");
        fit.parameters().forEach((name, one) -> {
            if (!Objects.equals(fit.values().get(name), one.estimate())) {
                context.warn(
                        "the probands may need " + name + " to be off its bound, so the answer takes it a tiny step "
                                + "inside, and any log-likelihood of the answer depends on that step");
            }
        });
        return fit;
    }

    private ProgressMonitor monitor() {
        return new ProgressMonitor(
                        context,
                        0,
                        Double.POSITIVE_INFINITY,
                        (double) chains.time(context)
                                        .orElse(ChainOptions.USUAL_TIME)
                                        .toMillis()
                                / 1e3)
                .about("fit");
    }

    private List<String> warnings(ParameterFit fit) {
        List<String> warnings = new ArrayList<>();
        if (!fit.converged()) {
            warnings.add("the fit has NOT CONVERGED: " + String.join("; ", Quality.plain(fit.doubts())) + "."
                    + fit.diagnostics().map(this::advice).orElse(""));
        }
        List<String> unidentified = fit.unidentified();
        if (!unidentified.isEmpty()) {
            warnings.add(
                    unidentified.size() == 1
                            ? "the data cannot tell " + unidentified.get(0)
                                    + ": other values fit just as well, so its estimate means nothing"
                            : "the data cannot separate " + Spelling.list(unidentified)
                                    + ": other values fit just as well, so their estimates mean nothing; "
                                    + "give a number for one of them");
        }
        fit.parameters().forEach((name, one) -> {
            if (one.onBound() && one.identified()) {
                warnings.add("the estimate of " + name + " is on a bound, at " + ParameterTable.withInterval(one)
                        + ", so it has no standard error; go by the interval");
            }
        });
        fit.otherPeaks().stream()
                .findFirst()
                .ifPresent(peak -> warnings.add("the likelihood has another peak that fits about as well or better, at "
                        + peak.entrySet().stream()
                                .map(one -> one.getKey() + " = " + TextTable.significant(one.getValue(), 4))
                                .collect(Collectors.joining(", "))
                        + "; the standard errors describe the reported peak alone"));
        return warnings;
    }

    private String advice(Diagnostics diagnostics) {
        return switch (diagnostics.ending()) {
            case TIME_LIMIT -> " Raise " + context.option("timeLimit") + ".";
            case DRAWS -> " Raise " + context.option("draws") + ".";
            case CANCELLED -> " It was interrupted.";
            case PRECISION -> "";
        };
    }
}
