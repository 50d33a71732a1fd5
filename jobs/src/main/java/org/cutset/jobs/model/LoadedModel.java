package org.cutset.jobs.model;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cutset.ImpossibleDataException;
import org.cutset.InvalidInputException;
import org.cutset.Remedy;
import org.cutset.Setting;
import org.cutset.jobs.Context;
import org.cutset.jobs.herdbook.CohortParents;
import org.cutset.jobs.herdbook.Filter;
import org.cutset.jobs.herdbook.GenotypeName;
import org.cutset.jobs.herdbook.Herdbook;
import org.cutset.jobs.options.ChainOptions;
import org.cutset.jobs.options.FilterOptions;
import org.cutset.jobs.options.GivenOptions;
import org.cutset.jobs.options.QueryOptions;
import org.cutset.jobs.options.TableOptions;
import org.cutset.jobs.page.PageModel;
import org.cutset.jobs.parameters.AtEstimates;
import org.cutset.jobs.report.Listing;
import org.cutset.jobs.report.Report;
import org.cutset.jobs.report.ReportedVariables;
import org.cutset.network.Evidence;
import org.cutset.network.Finding;
import org.cutset.network.Model;
import org.cutset.network.Network;
import org.cutset.network.Variable;
import org.cutset.parameters.ParameterFit;
import org.cutset.pedigree.Observation;
import org.cutset.pedigree.PedigreeSpec;
import org.cutset.pedigree.spi.format.FileReading;
import org.cutset.pedigree.spi.inference.PedigreeModels;
import org.cutset.solve.Solver;
import org.cutset.spi.text.Json;
import org.cutset.spi.text.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * A model that is ready to solve.
 *
 * @param visible how many of its variables, from the first, are the user's own
 * @param tables how its files were read, and so how a file of its names is
 * @param interventions the state of each variable that is forced
 * @param cohorts the frequencies of a pedigree's unknown parents, if those follow their cohorts
 * @param fit the estimates of the model's unknowns, if it had any
 */
public record LoadedModel(
        Model model,
        int visible,
        Optional<FileReading> pedigree,
        TableOptions tables,
        Map<String, String> interventions,
        Optional<CohortParents> cohorts,
        Optional<ParameterFit> fit) {
    LoadedModel(Model model, int visible, Optional<FileReading> pedigree, TableOptions tables) {
        this(model, visible, pedigree, tables, Map.of(), Optional.empty(), Optional.empty());
    }

    /** An answer about this model, with the estimates that it rests on. */
    public Report withEstimates(Report answer) {
        return AtEstimates.of(answer, fit);
    }

    /** The pedigree, if all of it follows Mendel's law. */
    public Optional<FileReading> mendelian() {
        return pedigree.filter(_reading -> interventions.isEmpty());
    }

    /** Whether a pedigree has findings that are none of its observations, such as one about a future offspring. */
    public boolean hasFindingsBeyondSpec() {
        return pedigree.filter(reading -> evidence().findings().size()
                        > reading.repaired().evidence().findings().size())
                .isPresent();
    }

    /** With a variable forced into a state. Identical twins have one genotype, so to force one is to force all. */
    LoadedModel forcing(Finding.State wanted) {
        Map<String, String> more = new LinkedHashMap<>(interventions);
        List<String> same = twinsOf(wanted.variable());
        for (String name : same) {
            if (!more.computeIfAbsent(name, _name -> wanted.state()).equals(wanted.state())) {
                throw new InvalidInputException("'" + wanted.variable() + "' is already forced into another state"
                        + (same.size() > 1 ? ", as one of the identical twins " + Spelling.list(same) : ""));
            }
        }
        return new LoadedModel(
                new Model(network().intervene(same.get(0), wanted.state()), evidence()),
                visible,
                pedigree,
                tables,
                more,
                cohorts,
                fit);
    }

    /** The variable that holds this one's findings: the first of its identical twins, or itself. */
    String holderOf(String variable) {
        return twinsOf(variable).get(0);
    }

    /** All the identical twins among whom a variable is; else itself alone. */
    private List<String> twinsOf(String variable) {
        return pedigree.stream()
                .flatMap(reading -> reading.repaired().pedigree().identicalTwins().stream())
                .filter(twins -> twins.contains(variable))
                .findFirst()
                .orElse(List.of(variable));
    }

    /** With findings from a file. Those of a twin go to the first, so that the others stay barren. */
    LoadedModel given(Evidence more) {
        Map<String, String> firstOf = new HashMap<>();
        pedigree.ifPresent(reading -> reading.repaired()
                .pedigree()
                .identicalTwins()
                .forEach(twins -> twins.forEach(twin -> firstOf.put(twin, twins.get(0)))));
        return and(new Evidence(more.findings().stream()
                .map(finding -> about(firstOf.getOrDefault(finding.variable(), finding.variable()), finding))
                .toList()));
    }

    private static Finding about(String variable, Finding finding) {
        if (finding instanceof Finding.State seen) {
            return new Finding.State(variable, seen.state());
        }
        return finding instanceof Finding.OneOf set
                ? new Finding.OneOf(variable, set.states())
                : new Finding.Likelihood(variable, ((Finding.Likelihood) finding).byState());
    }

    /** The finding with its genotype's alleles in the order of the variable's states. */
    Finding.State inAlleleOrder(Finding.State written) {
        boolean isState = network().variable(written.variable()).states().contains(written.state());
        return isState || pedigree.isEmpty()
                ? written
                : new Finding.State(
                        written.variable(),
                        GenotypeName.of(
                                written.state(), pedigree.get().repaired().locus()));
    }

    public Network network() {
        return model.network();
    }

    public Evidence evidence() {
        return model.evidence();
    }

    LoadedModel and(Evidence more) {
        return new LoadedModel(
                new Model(network(), evidence().and(more)), visible, pedigree, tables, interventions, cohorts, fit);
    }

    /** The same data on another network, which starts with the same variables. */
    LoadedModel on(Network other) {
        return new LoadedModel(new Model(other, evidence()), visible, pedigree, tables, interventions, cohorts, fit);
    }

    /**
     * Reads NAME=STATE, of which it checks the name. Either part may hold an equals sign, as the state ">=7.5" does.
     */
    Finding.State stateOf(String written) {
        int cut = written.indexOf('=');
        if (cut < 0) {
            throw new InvalidInputException("write it as NAME=STATE");
        }
        for (int at = cut;
                at >= 0 && !network().contains(written.substring(0, cut).strip());
                at = written.indexOf('=', at + 1)) {
            cut = network().contains(written.substring(0, at).strip()) ? at : cut;
        }
        Variable variable = network().variable(written.substring(0, cut).strip());
        return new Finding.State(variable.name(), written.substring(cut + 1).strip());
    }

    /** With one more finding, written NAME=STATE. */
    LoadedModel observing(String written) {
        Finding.State seen = stateOf(written);
        Variable variable = network().variable(seen.variable());
        String state = seen.state();
        if (pedigree.isPresent() && pedigree.get().repaired().pedigree().contains(variable.name())) {
            return observing(
                    pedigree.get(), List.of(new WrittenObservation(pedigree.get(), variable.name()).of(state)));
        }
        return and(Evidence.of(
                variable.name(),
                variable.states().get(variable.indexOf(inAlleleOrder(seen).state()))));
    }

    LoadedModel observing(FileReading reading, List<Observation> more) {
        PedigreeSpec spec = reading.repaired();
        Evidence added = new PedigreeSpec(spec.pedigree(), spec.locus(), more, List.of()).evidence();
        return new LoadedModel(
                and(added).model(), visible, Optional.of(reading.observing(more)), tables, interventions, cohorts, fit);
    }

    /** The variables that are named. */
    public List<String> query(QueryOptions options, Context context) {
        return variables("query", options.query(), context);
    }

    /** Those of some names that pass a filter, which only a pedigree can have. */
    List<String> narrow(List<String> names, FilterOptions filter, String membership, Context context) {
        if (pedigree.isEmpty()) {
            GivenOptions.of("where", filter.where())
                    .refuse("goes with a pedigree, and this model is a network", context);
            return names;
        }
        return new Filter(new Herdbook(pedigree.get(), context), filter).narrow(names, membership);
    }

    /** The variables that an option names, in its order. */
    public List<String> variables(String option, @Nullable List<String> written, Context context) {
        return new QueryOptions(written)
                .names(
                        option,
                        network()::contains,
                        name -> "there is no " + (pedigree.isPresent() ? "individual" : "variable") + " '" + name + "'"
                                + Spelling.suggest(name, names()),
                        tables,
                        context);
    }

    private List<String> names() {
        return network().variables().stream().limit(visible).map(Variable::name).toList();
    }

    /** A solver of this model, for these variables. */
    public Solver solver(List<String> query) {
        return Solver.of(network()).given(evidence()).query(query);
    }

    /** The same, with a request's choices. */
    Solver solver(List<String> query, ChainOptions chains, Context context) {
        Solver solver = solver(query);
        Optional.ofNullable(chains.cutset()).ifPresent(solver::cutset);
        return chains.apply(solver, context, ChainOptions.USUAL_TIME);
    }

    /** The variables to report, in input order. */
    public ReportedVariables shown(List<String> query) {
        IntStream positions = query.isEmpty()
                ? IntStream.range(0, visible)
                : query.stream().mapToInt(network()::indexOf).collect(BitSet::new, BitSet::set, BitSet::or).stream();
        return new ReportedVariables(
                network(), positions.toArray(), pedigree.isPresent(), interventions, Listing.PLAIN, drawn());
    }

    /** What a page draws of it. */
    private Json.Fields drawn() {
        return pedigree.map(reading -> PageModel.pedigree(reading.repaired(), evidence()))
                .orElseGet(() -> PageModel.network(network(), evidence()));
    }

    /** Runs inference, and words a conflict in a pedigree as geneticists would. */
    public <T> T solving(Supplier<T> inference) {
        try {
            return inference.get();
        } catch (ImpossibleDataException e) {
            if (!interventions.isEmpty()) {
                throw new ImpossibleDataException(
                        "under the interventions " + interventions + ", " + e.reason(), e.variables());
            }
            if (pedigree.isEmpty() || e.variables().isEmpty()) {
                throw e;
            }
            throw new ImpossibleDataException(
                            pedigree.get().source() + ": "
                                    + PedigreeModels.describe(
                                            e,
                                            pedigree.get().repaired(),
                                            pedigree.get().inconsistencies()),
                            e.variables())
                    .withRemedy(Remedy.of("if a test may be wrong, give %s", Setting.ERROR_RATE.to("E")));
        }
    }
}
