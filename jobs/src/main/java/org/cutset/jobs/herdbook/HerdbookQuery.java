package org.cutset.jobs.herdbook;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutset.InvalidInputException;
import org.cutset.jobs.Context;
import org.cutset.jobs.options.PopulationOptions;
import org.cutset.jobs.report.Quality;
import org.cutset.jobs.report.Report;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.PedigreeSpec;
import org.cutset.pedigree.solve.PedigreeSolver;
import org.cutset.pedigree.spi.columns.Groups;
import org.cutset.pedigree.spi.inference.GroupAlleles;
import org.cutset.solve.Solution;
import org.cutset.solve.Solver;
import org.cutset.spi.text.Spelling;

/** All that one run of {@code infer} asks of a pedigree beyond its marginals. All is checked before any solving. */
public final class HerdbookQuery {
    private static final List<String> TABLES = List.of("individuals", "frequencies", "origins");

    private final Herdbook herdbook;
    private final Context context;
    private final Shortlist shortlist;
    private final PopulationOptions options;
    private final Optional<Groups> groups;
    private final Optional<CohortParents> cohorts;
    private Optional<FrequencyReport> frequencies = Optional.empty();

    public HerdbookQuery(
            Herdbook herdbook, Shortlist shortlist, PopulationOptions options, Optional<CohortParents> cohorts) {
        this.herdbook = herdbook;
        this.shortlist = shortlist;
        this.options = options;
        this.cohorts = cohorts;
        context = herdbook.context();
        groups = Optional.ofNullable(options.by()).map(column -> herdbook.groups("by", column));
        String table = table();
        if (!TABLES.contains(table)) {
            throw new InvalidInputException(
                    context.option("table") + ": there is no table '" + table + "'" + Spelling.suggest(table, TABLES));
        }
        if (table.equals("frequencies") ? groups.isEmpty() : table.equals("origins") && !options.wantsOrigin()) {
            throw new InvalidInputException(context.option("table") + " " + table + " needs "
                    + context.option(table.equals("origins") ? "origin" : "by"));
        }
    }

    public Shortlist shortlist() {
        return shortlist;
    }

    /** Solves the model, with the frequencies among those whom a query names if they are wanted. */
    public Solution solve(Solver solver, List<String> query) {
        if (groups.isEmpty()) {
            return solver.solve();
        }
        Pedigree pedigree = herdbook.spec().pedigree();
        int[] individuals = query.isEmpty()
                ? IntStream.range(0, pedigree.size()).toArray()
                : query.stream()
                        .filter(pedigree::contains)
                        .mapToInt(pedigree::indexOf)
                        .distinct()
                        .toArray();
        if (individuals.length == 0) {
            throw new InvalidInputException(
                    context.option("by") + " groups individuals, and " + context.option("query") + " names none");
        }
        Map<String, List<String>> members = groups.get().members(Arrays.stream(individuals), pedigree.ids());
        FrequencyReport found = new FrequencyReport(
                groups.get().column(),
                members,
                individuals.length < pedigree.size(),
                new GroupAlleles(herdbook.spec(), members).solve(solver));
        if (found.hasOwnRun()) {
            Quality.warning(found.frequencies().diagnostics(), ".", context).ifPresent(context::warn);
        }
        frequencies = Optional.of(found);
        return found.frequencies().solution();
    }

    /**
     * Adds the further parts to the report of a solution.
     *
     * @param solvers gives the solver of a spec, with the request's choices
     */
    public Report complete(Report individuals, Solution solution, Function<PedigreeSpec, PedigreeSolver> solvers) {
        if (cohorts.isEmpty()) {
            new MissingPapers(herdbook, solution.marginals()).warning().ifPresent(context::warn);
        }
        Optional<Report> origins = options.wantsOrigin() ? Optional.of(origins(solvers, solution)) : Optional.empty();
        return new HerdbookReport(
                individuals,
                cohorts,
                Stream.<Report>concat(frequencies.stream(), origins.stream()).toList(),
                switch (table()) {
                    case "frequencies" -> frequencies.orElseThrow();
                    case "origins" -> origins.orElseThrow();
                    default -> individuals;
                });
    }

    /** Frequencies that were fitted to the data must not make one founder a likelier source than another. */
    private Report origins(Function<PedigreeSpec, PedigreeSolver> solvers, Solution usual) {
        PedigreeSpec spec = cohorts.map(CohortParents::asRead).orElse(herdbook.spec());
        OriginReport report = new OriginReport(spec, herdbook.blame("origin", solvers.apply(spec)::origins));
        Stream.of(
                        report.caveat(),
                        report.misfit(usual.logLikelihood()),
                        report.origins().diagnostics().flatMap(run -> Quality.warning(run, ".", context)))
                .flatMap(Optional::stream)
                .forEach(warning -> context.warn(context.option("origin") + ": " + warning));
        return report;
    }

    private String table() {
        return Objects.requireNonNullElse(options.table(), TABLES.get(0));
    }
}
