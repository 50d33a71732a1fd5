package org.cutset.jobs.weigh;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.cutset.InvalidInputException;
import org.cutset.jobs.Context;
import org.cutset.jobs.Request;
import org.cutset.jobs.Stopwatch;
import org.cutset.jobs.options.ChainOptions;
import org.cutset.jobs.options.ModelOptions;
import org.cutset.jobs.options.QueryOptions;
import org.cutset.jobs.report.Quality;
import org.cutset.jobs.report.Report;
import org.cutset.pedigree.weigh.Hypothesis;
import org.cutset.pedigree.weigh.Rival;
import org.cutset.pedigree.weigh.Weigher;
import org.cutset.pedigree.weigh.Weighing;
import org.cutset.solve.Method;
import org.cutset.spi.text.Faults;
import org.cutset.spi.text.InputFile;
import org.jspecify.annotations.Nullable;

/**
 * Rivals against the last of them, or, for a single model, the cosegregation of its variant.
 *
 * @param input the first model, and the options for all
 * @param rivals the other models
 */
public record WeighRequest(
        @JsonUnwrapped ModelOptions input,
        @Nullable List<Path> rivals,
        @JsonUnwrapped QueryOptions query,
        @JsonUnwrapped ChainOptions chains,
        @Nullable String method)
        implements Request<Report> {
    @Override
    public Report run(Context context) {
        if (!query.isEmpty()) {
            throw new InvalidInputException(context.option("query") + " does not apply to weighing");
        }
        Stopwatch stopwatch = new Stopwatch();
        Method chosen = Method.of(Objects.requireNonNullElse(method, "auto"));
        List<Rival> all = read(new OnceContext(context));
        Weigher weigher = all.size() == 1 ? ofCosegregation(all.get(0)) : ofRivals(all, context);
        chains.apply(weigher.method(chosen), context, ChainOptions.USUAL_TIME);
        Optional.ofNullable(chains.cutset()).ifPresent(weigher::cutset);
        Duration read = stopwatch.lap();
        Weighing weighing = weigher.weigh();
        weighing.diagnostics()
                .flatMap(run -> Quality.warning(run, " or " + context.option("cutset") + ".", context))
                .ifPresent(context::warn);
        Hypothesis last = weighing.hypotheses().get(weighing.hypotheses().size() - 1);
        if (!last.isPossible()) {
            context.warn("the data are impossible under '" + last.name()
                    + "', so no ratio against it is finite; put another rival last");
        }
        return new WeighingReport(
                weighing,
                all.size() == 1 ? WeighingReport.Question.COSEGREGATION : WeighingReport.Question.RIVALS,
                read);
    }

    private List<Rival> read(Context context) {
        List<Path> files = new ArrayList<>(List.of(input.model()));
        files.addAll(Objects.requireNonNullElse(rivals, List.of()));
        List<String> names = RivalNames.of(files);
        RivalReader reader = new RivalReader(input, context);
        List<Rival> all = new ArrayList<>();
        for (int i = 0; i < files.size(); i++) {
            all.add(reader.read(names.get(i), files.get(i)));
        }
        return all;
    }

    private Weigher ofCosegregation(Rival model) {
        return Faults.in(InputFile.nameOf(input.model()), () -> {
            if (model instanceof Rival.OfLocus locus) {
                return Weigher.ofCosegregation(locus.spec());
            }
            throw new InvalidInputException("give a rival to weigh this against; "
                    + "a model alone is weighed for cosegregation, which needs a pedigree with one locus");
        });
    }

    private static Weigher ofRivals(List<Rival> all, Context context) {
        Weigher weigher = Weigher.of(all);
        if (all.get(0) instanceof Rival.OfLocus locus
                && !locus.spec().probands().isEmpty()) {
            context.note("each likelihood is conditional on the probands' observations");
        }
        return weigher;
    }
}
