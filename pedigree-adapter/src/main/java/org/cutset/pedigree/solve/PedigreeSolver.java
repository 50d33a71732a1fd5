package org.cutset.pedigree.solve;

import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import org.cutset.ImpossibleDataException;
import org.cutset.InvalidInputException;
import org.cutset.LimitExceededException;
import org.cutset.network.Model;
import org.cutset.pedigree.Inconsistencies;
import org.cutset.pedigree.PedigreeSpec;
import org.cutset.pedigree.Problem;
import org.cutset.pedigree.spi.inference.PedigreeModels;
import org.cutset.sampling.Sampling;
import org.cutset.solve.Method;
import org.cutset.solve.Solution;
import org.cutset.solve.Solver;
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

    private Solution run(Function<Solver, Solution> question) {
        checkGroups();
        Model model = PedigreeModels.allowsGametes(method) ? spec.toCompactModel() : spec.toModel();
        Solver solver = Solver.of(model.network())
                .given(model.evidence())
                .method(method)
                .query(query.isEmpty() ? spec.names() : query);
        cutset.ifPresent(solver::cutset);
        effort().copyTo(solver);
        try {
            return question.apply(solver);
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
