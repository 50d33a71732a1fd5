package org.cutset.pedigree.solve;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Supplier;
import org.cutset.ImpossibleDataException;
import org.cutset.InvalidInputException;
import org.cutset.LimitExceededException;
import org.cutset.network.Model;
import org.cutset.pedigree.AlleleFrequencies;
import org.cutset.pedigree.CohortFrequencies;
import org.cutset.pedigree.Inconsistencies;
import org.cutset.pedigree.MatingRisks;
import org.cutset.pedigree.Origins;
import org.cutset.pedigree.PedigreeSpec;
import org.cutset.pedigree.Problem;
import org.cutset.pedigree.internal.origin.OriginSearch;
import org.cutset.pedigree.spi.inference.CohortFit;
import org.cutset.pedigree.spi.inference.GroupAlleles;
import org.cutset.pedigree.spi.inference.PedigreeModels;
import org.cutset.pedigree.spi.planning.MatingGrid;
import org.cutset.pedigree.spi.planning.TestCandidates;
import org.cutset.sampling.Sampling;
import org.cutset.solve.Method;
import org.cutset.solve.Solution;
import org.cutset.solve.Solver;
import org.cutset.solve.Suggestions;
import org.cutset.spi.graph.CutsetLimit;

/**
 * Finds everyone's genotype probabilities under a spec's observations, by any {@link Method}. Where the pedigree peels,
 * that is the method of Elston and Stewart (1971), Hum. Hered. 21:523-542, and takes time linear in the individuals.
 * Its choices and costs are otherwise those of {@link Solver}.
 *
 * <pre>{@code
 * double carrier = PedigreeSolver.of(spec).solve().marginals().marginal("Bella").probability("A/a");
 * }</pre>
 */
public final class PedigreeSolver extends Sampling<PedigreeSolver> {
    private final PedigreeSpec spec;
    private Method method = Method.AUTO;
    private OptionalInt cutset = OptionalInt.empty();
    private List<String> query = List.of();

    private PedigreeSolver(PedigreeSpec spec) {
        super(Duration.ofSeconds(60));
        this.spec = spec;
    }

    /** A solver with the default choices. */
    public static PedigreeSolver of(PedigreeSpec spec) {
        return new PedigreeSolver(spec);
    }

    @Override
    protected PedigreeSolver self() {
        return this;
    }

    /** The method; by default {@link Method#AUTO}. */
    public PedigreeSolver method(Method method) {
        this.method = method;
        return this;
    }

    /** See {@link Solver#cutset}. */
    public PedigreeSolver cutset(int variables) {
        cutset = OptionalInt.of(CutsetLimit.checked(variables));
        return this;
    }

    /** Reports these of the spec's {@link PedigreeSpec#names} alone; all of them if the list is empty. */
    public PedigreeSolver query(List<String> names) {
        query = List.copyOf(names);
        return this;
    }

    /**
     * Finds the marginals. The spec's names are the first variables of their network, and the only ones that they
     * cover.
     *
     * @throws InvalidInputException if the name of a group of unknown parents looks misspelt
     * @throws ImpossibleDataException if the observations break Mendel's law, naming whose
     * @throws LimitExceededException if the method does not fit the memory budget
     */
    public Solution solve() {
        return run(Solver::solve);
    }

    /** As {@link #solve}, and keeps the joint draws; see {@link Solver#sample}. */
    public Solution sample() {
        return run(Solver::sample);
    }

    /**
     * As {@link #solve}, and finds the frequency of each allele in each group, with a 95% interval from joint draws;
     * see {@link Solver#solveWithIntervals}.
     *
     * @param groups the IDs in each group
     */
    public AlleleFrequencies frequencies(Map<String, List<String>> groups) {
        return run(new GroupAlleles(spec, groups)::solve);
    }

    /**
     * Ranks individuals by what a test of their genotype, at the locus's error rate, would tell of the query, or else
     * of everyone. See {@link Solver#suggest} for the measure and its cost.
     *
     * @param among the candidates; if it is empty, all who have no genotype and are not in the query
     */
    public Suggestions suggest(List<String> among) {
        return run(solver ->
                TestCandidates.rank(spec, among.isEmpty() ? TestCandidates.untyped(spec, query) : among, solver));
    }

    /**
     * The chance of each phenotype in an offspring of each sire with each dam, with the dependence of relatives kept.
     * The offspring is in no liability class, and on X is as likely to be of either sex. See
     * {@link Solver#outcomesOfPairs} for the cost.
     *
     * @throws InvalidInputException if a sire is female or a dam male
     */
    public MatingRisks risks(List<String> sires, List<String> dams) {
        return run(new MatingGrid(spec, sires, dams)::solve);
    }

    /**
     * Finds which founders brought in the locus's last allele, in the limit of a frequency of 0; compare Nelson et al.
     * (2018), Am. J. Hum. Genet. 103:893-906. Of the given frequencies, only their ratios between groups play a part.
     * It costs about as much as {@link #solve} on the observed individuals and their ancestors.
     *
     * @throws InvalidInputException for iterative peeling and the baselines, which cannot weigh founders
     * @throws LimitExceededException if the pedigree must be sampled, and the fewest copies cannot be found
     */
    public Origins origins() {
        return inWordsOfGenetics(new OriginSearch(spec, method, this::solver)::run);
    }

    /**
     * A spec in which each unknown parent has the allele frequencies of the known parents in its offspring's cohort,
     * and not those of the founders. It solves the pedigree about ten times: exactly if that is quick, and else by
     * iterative peeling.
     *
     * @param cohorts the IDs in each cohort, such as a year of birth
     */
    public CohortFrequencies unknownParentsLikeKnown(Map<String, List<String>> cohorts) {
        return inWordsOfGenetics(() -> new CohortFit(spec, cohorts).run(this::solver));
    }

    private <T> T run(Function<Solver, T> question) {
        return inWordsOfGenetics(() ->
                question.apply(solver(PedigreeModels.allowsGametes(method) ? spec.toCompactModel() : spec.toModel())
                        .query(query.isEmpty() ? spec.names() : query)));
    }

    private Solver solver(Model model) {
        Solver solver = Solver.of(model.network()).given(model.evidence()).method(method);
        cutset.ifPresent(solver::cutset);
        effort().copyTo(solver);
        return solver;
    }

    private <T> T inWordsOfGenetics(Supplier<T> inference) {
        checkGroups();
        try {
            return inference.get();
        } catch (ImpossibleDataException e) {
            throw e.variables().isEmpty()
                    ? e
                    : new ImpossibleDataException(
                            PedigreeModels.describe(e, spec, Inconsistencies.find(spec)), e.variables());
        }
    }

    private void checkGroups() {
        for (Problem problem : PedigreeModels.unknownGroups(spec.pedigree(), spec.locus())) {
            if (problem.fatal()) {
                throw new InvalidInputException(problem.message());
            }
            effort().monitor().warn(problem.message());
        }
    }
}
