package org.cutset.jobs.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cutset.InvalidInputException;
import org.cutset.fit.ParameterFitter;
import org.cutset.jobs.Context;
import org.cutset.jobs.Stopwatch;
import org.cutset.jobs.herdbook.CohortParents;
import org.cutset.jobs.options.ChainOptions;
import org.cutset.jobs.options.EvidenceInput;
import org.cutset.jobs.options.GivenOptions;
import org.cutset.jobs.options.ModelOptions;
import org.cutset.jobs.parameters.Fitting;
import org.cutset.network.Model;
import org.cutset.parameters.ParameterFit;
import org.cutset.pedigree.Locus;
import org.cutset.pedigree.PedigreeSpec;
import org.cutset.pedigree.spi.format.FileReading;
import org.cutset.pedigree.spi.format.PedigreeFiles;
import org.cutset.pedigree.spi.inference.PedigreeModels;
import org.cutset.pedigree.spi.spec.UnknownLocus;
import org.cutset.solve.Method;
import org.cutset.solve.Solution;
import org.cutset.spi.text.Faults;
import org.cutset.spi.text.Spelling;

/** Makes a file's model ready to solve, under the findings of one request. */
public record ModelLoader(ModelFile file, ModelOptions options, Context context) {
    /** Adds the request's own tables and error rate to the file. */
    public ModelLoader {
        if (file instanceof ModelFile.OfPedigree pedigree) {
            file = amended(pedigree, options, context);
        } else {
            options.refusePedigreeOptions(context);
        }
    }

    private static ModelFile amended(ModelFile.OfPedigree file, ModelOptions options, Context context) {
        return options.pedigree().given().isEmpty()
                ? file
                : context.cached(
                        ModelFile.class, keyOf(options, context), () -> withPedigreeOptions(file, options, context));
    }

    /** All that a model depends on, before any findings and interventions of the request. */
    private static List<Object> keyOf(ModelOptions options, Context context) {
        return List.of(options.model(), options.tables(), options.disease(context), options.pedigree());
    }

    private static ModelFile withPedigreeOptions(ModelFile.OfPedigree file, ModelOptions options, Context context) {
        requireLocus(file, context);
        FileReading reading = file.reading();
        Optional.ofNullable(options.pedigree().unknownParents())
                .ifPresent(column -> CohortParents.requireColumn(file.reading(), column, context));
        Double errorRate = options.pedigree().errorRate();
        if (errorRate != null) {
            PedigreeSpec spec = reading.repaired();
            Locus locus =
                    Faults.in(context.option("errorRate"), () -> spec.locus().withErrorRate(errorRate));
            if (reading.unknowns().filter(UnknownLocus::hasUnknownErrorRate).isPresent()) {
                throw new InvalidInputException(
                        context.option("errorRate") + " would replace an unknown of " + reading.source());
            }
            reading = reading.with(spec.withLocus(locus))
                    .withUnknowns(reading.unknowns().map(open -> open.withErrorRate(errorRate)));
        }
        return new ModelFile.OfPedigree(
                PedigreeFiles.withObservations(
                        reading, options.pedigree().files(), options.tables().toReadOptions(context)),
                true);
    }

    private static void requireLocus(ModelFile.OfPedigree file, Context context) {
        if (!file.hasLocus()) {
            throw new InvalidInputException(file.reading().source() + " is a pedigree table, so it needs a locus: give "
                    + context.option("recessive") + " Q or " + context.option("dominant") + " Q, or write a spec");
        }
    }

    /**
     * The model to solve. Fatal problems stop here, the others are warned of, and any unknowns are fitted.
     *
     * @param compact whether a pedigree may have variables for gametes
     * @param hasCases whether more findings will follow, case by case
     * @param chains the request's choices, which the fit shares
     */
    public LoadedModel load(boolean compact, boolean hasCases, ChainOptions chains) {
        return load(compact, hasCases, chains, Method.AUTO);
    }

    /** The same for one method, which decides whether there may be gametes, and whether a fit may sample. */
    public LoadedModel load(Method method, boolean hasCases, ChainOptions chains) {
        return load(PedigreeModels.allowsGametes(method), hasCases, chains, method);
    }

    private LoadedModel load(boolean compact, boolean hasCases, ChainOptions chains, Method method) {
        LoadedModel loaded = loadUnfitted(compact, hasCases);
        boolean hasUnknowns = loaded.pedigree().flatMap(FileReading::unknowns).isPresent();
        if (hasCases && (hasUnknowns || options.pedigree().unknownParents() != null)) {
            context.warn((hasUnknowns ? "the unknowns" : "the cohorts' frequencies")
                    + " are fitted to the pedigree's own observations, and " + context.option("cases")
                    + " take no part in that");
        }
        if (hasUnknowns) {
            ParameterFit fit = new Fitting(chains, context).first(fitter(loaded), method);
            FileReading fitted = loaded.pedigree().orElseThrow().at(fit.values());
            return new LoadedModel(
                    modelOf(fitted.spec(), compact),
                    loaded.visible(),
                    Optional.of(fitted),
                    loaded.tables(),
                    Map.of(),
                    Optional.empty(),
                    Optional.of(fit));
        }
        String column = options.pedigree().unknownParents();
        return column == null ? loaded : withCohorts(loaded, column, compact);
    }

    /** The fitter of a pedigree's unknowns, from all its observations and the request's. */
    public ParameterFitter fitter() {
        return fitter(loadUnfitted(true, false));
    }

    private ParameterFitter fitter(LoadedModel loaded) {
        FileReading reading = loaded.pedigree().orElseThrow();
        ParameterFitter fitter = reading.fitter();
        String work = "unknowns that are to be fitted";
        String clash = "cannot go with " + work;
        GivenOptions.of("do", options.forced())
                .and("unknownParents", options.pedigree().unknownParents())
                .refuse(clash, context);
        GivenOptions.of("evidence", options.evidence())
                .refuse(clash + "; give those findings with " + context.option("observations"), context);
        refuseOffspringFindings(loaded, work);
        return fitter;
    }

    /** For work that starts from the spec, which such a finding is no part of. */
    void refuseOffspringFindings(LoadedModel loaded, String work) {
        GivenOptions.of("observe", loaded.hasFindingsBeyondSpec())
                .refuse("cannot go with " + work + " when it is about a future offspring", context);
    }

    /** As {@link #load}, with stand-ins for any unknowns, and without cohorts of unknown parents. */
    public LoadedModel loadUnfitted(boolean compact, boolean hasCases) {
        if (file instanceof ModelFile.OfPedigree pedigree) {
            FileReading reading = pedigree.reading().withUnknowns(Optional.empty());
            reading.spec();
            requireLocus(pedigree, context);
            warnOfProblems(reading, hasCases);
        } else {
            GivenOptions idle = options.tables().ofPedigrees();
            (hasCases ? idle : idle.and(options.tables().ofTables()))
                    .warnOfNoEffect(options.model() + " is a network", context);
        }
        LoadedModel loaded = loadRepaired(compact);
        loaded.pedigree().ifPresent(this::warnOfUnobservedProbands);
        return loaded;
    }

    private void warnOfUnobservedProbands(FileReading reading) {
        List<String> unobserved = reading.unobservedProbands();
        if (!unobserved.isEmpty()) {
            context.warn(
                    reading.source() + ": these probands have no observation that is marked, so they correct nothing: "
                            + Spelling.list(unobserved));
        }
    }

    /** The cohorts' frequencies follow from all the observations, so the network is made again after those. */
    private LoadedModel withCohorts(LoadedModel loaded, String column, boolean compact) {
        String option = context.option("unknownParents");
        GivenOptions.of("evidence", options.evidence())
                .refuse(
                        "cannot go with " + option + "; give those findings with " + context.option("observations"),
                        context);
        GivenOptions.of("do", options.forced()).refuse("cannot go with " + option, context);
        refuseOffspringFindings(loaded, option);
        FileReading reading = loaded.pedigree().orElseThrow();
        CohortParents cohorts = loaded.solving(() -> CohortParents.of(reading, column, context));
        PedigreeSpec spec = cohorts.frequencies().spec();
        return new LoadedModel(
                new Model(modelOf(spec, compact).network(), loaded.evidence()),
                loaded.visible(),
                Optional.of(reading.with(spec)),
                loaded.tables(),
                Map.of(),
                Optional.of(cohorts),
                Optional.empty());
    }

    private static Model modelOf(PedigreeSpec spec, boolean compact) {
        return compact ? spec.toCompactModel() : spec.toModel();
    }

    /** The model whatever its problems. */
    public LoadedModel loadRepaired(boolean compact) {
        Model model = ownModel(compact);
        if (file instanceof ModelFile.OfPedigree pedigree) {
            PedigreeSpec spec = pedigree.reading().repaired();
            int visible = spec.pedigree().size() + spec.matings().size();
            return withFindings(new LoadedModel(model, visible, Optional.of(pedigree.reading()), options.tables()));
        }
        return withFindings(
                new LoadedModel(model, model.network().variables().size(), Optional.empty(), options.tables()));
    }

    /** The model with the findings of its files alone. */
    private Model ownModel(boolean compact) {
        if (file instanceof ModelFile.OfNetwork network) {
            return network.model();
        }
        FileReading reading = ((ModelFile.OfPedigree) file).reading();
        return context.cached(
                Model.class,
                List.of(keyOf(options, context), compact),
                () -> Faults.in(reading.source(), () -> modelOf(reading.repaired(), compact)));
    }

    /** The exact solution of what this loader gave for a method, if a tree that requests share can find it. */
    Optional<Solution> solveOnSharedTree(LoadedModel loaded, Method method) {
        boolean isOwnNetwork = loaded.interventions().isEmpty()
                && loaded.fit().isEmpty()
                && loaded.cohorts().isEmpty();
        if (!isOwnNetwork || (method != Method.AUTO && method != Method.EXACT)) {
            return Optional.empty();
        }
        Stopwatch stopwatch = new Stopwatch();
        return context.cache()
                .map(cache -> cache.get(
                        SharedTree.class,
                        keyOf(options, context),
                        () -> SharedTree.compile(ownModel(true), cache.treeBytes()),
                        SharedTree::bytes))
                .flatMap(tree -> tree.solve(loaded.evidence(), context.memory(), stopwatch));
    }

    private LoadedModel withFindings(LoadedModel loaded) {
        LoadedModel more = withInterventions(loaded);
        EvidenceInput evidence = options.evidence();
        if (evidence != null) {
            more = more.given(evidence.read(loaded.network(), options.tables().toReadOptions(context)));
        }
        for (String finding : options.findings()) {
            LoadedModel before = more;
            more = Faults.in(context.option("observe") + " " + finding, () -> before.observing(finding));
        }
        String others = options.pedigree().others();
        if (others == null) {
            return more;
        }
        FileReading reading = more.pedigree().orElseThrow();
        return more.observing(
                reading,
                new OtherPhenotypes(reading, others, context)
                        .observations(more.interventions().keySet()));
    }

    private LoadedModel withInterventions(LoadedModel loaded) {
        LoadedModel forced = loaded;
        for (String written : options.interventions()) {
            LoadedModel before = forced;
            forced = Faults.in(
                    context.option("do") + " " + written,
                    () -> before.forcing(loaded.inAlleleOrder(loaded.stateOf(written))));
        }
        return forced;
    }

    private void warnOfProblems(FileReading read, boolean hasCases) {
        read.accept(context::warn);
        if (read.repaired().observations().isEmpty()
                && options.findings().isEmpty()
                && options.interventions().isEmpty()
                && options.evidence() == null
                && options.pedigree().others() == null
                && !hasCases) {
            List<String> unused = read.tables().stream()
                    .flatMap(table -> table.unused().stream())
                    .toList();
            context.warn(read.source()
                    + ": no genotype or phenotype was used, so the results follow from the allele frequencies alone"
                    + (unused.isEmpty()
                            ? ""
                            : "; these columns were left out: " + Spelling.list(unused) + " (to use one: "
                                    + context.option("columns") + " phenotype=COLUMN or genotype=COLUMN)"));
        }
    }
}
