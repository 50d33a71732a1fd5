package org.cutset.pedigree.weigh;

import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import org.cutset.ImpossibleDataException;
import org.cutset.InvalidInputException;
import org.cutset.LimitExceededException;
import org.cutset.pedigree.PedigreeSpec;
import org.cutset.sampling.Sampling;
import org.cutset.solve.Method;
import org.cutset.solve.Solver;
import org.cutset.spi.graph.CutsetLimit;
import org.cutset.spi.text.Spelling;

/**
 * Weighs hypotheses by their likelihoods. Each likelihood costs about as much as {@link Solver} on the observed
 * individuals and their ancestors, with the alleles that nobody shows taken as one. Where exact work is out of reach it
 * is estimated by importance sampling, with a standard error; all such runs share the time limit, by default 60 s.
 *
 * <pre>{@code
 * Weighing weighing = Weigher.of(List.of(father, stranger)).weigh();
 * double chance = weighing.hypothesis("father").posterior().estimate();
 * }</pre>
 */
public final class Weigher extends Sampling<Weigher> {
    private static final List<Method> METHODS = List.of(Method.AUTO, Method.EXACT, Method.SLICED, Method.ESIP);

    private final Question question;
    private Method method = Method.AUTO;
    private OptionalInt cutset = OptionalInt.empty();

    private Weigher(Question question) {
        super(Duration.ofSeconds(60));
        this.question = question;
    }

    /**
     * Weighs each rival against the last.
     *
     * @throws InvalidInputException unless there are two or more, with names of their own and the same data
     */
    public static Weigher of(List<? extends Rival> rivals) {
        return new Weigher(new Rivalry(List.copyOf(rivals)));
    }

    /**
     * Weighs {@code causal} against {@code neutral}: the cosegregation Bayes factor of Thompson, Easton and Goldgar
     * (2003), Am. J. Hum. Genet. 73:652-655. Each likelihood is that of the genotypes, given all the phenotypes and the
     * probands' genotypes. Under {@code neutral}, phenotypes say nothing of genotypes.
     *
     * @throws InvalidInputException if no proband has a genotype, or nobody has a phenotype
     */
    public static Weigher ofCosegregation(PedigreeSpec spec) {
        return new Weigher(new Cosegregation(spec));
    }

    @Override
    protected Weigher self() {
        return this;
    }

    /** The method: {@link Method#AUTO}, which is the default, one of the exact ones, or {@link Method#ESIP}. */
    public Weigher method(Method method) {
        if (!METHODS.contains(method)) {
            throw new InvalidInputException("weighing takes the methods "
                    + Spelling.list(METHODS.stream().map(Method::label).toList()) + ", and not '" + method.label()
                    + "'");
        }
        this.method = method;
        return this;
    }

    /** See {@link Solver#cutset}. */
    public Weigher cutset(int variables) {
        cutset = OptionalInt.of(CutsetLimit.checked(variables));
        return this;
    }

    /**
     * Weighs the hypotheses. The monitor is warned of families that may mislead.
     *
     * @throws ImpossibleDataException if the data are impossible under all of them
     * @throws LimitExceededException if a likelihood can be neither computed nor estimated with a known error
     */
    public Weighing weigh() {
        question.warnings().forEach(effort().monitor()::warn);
        LikelihoodSolver solver = new LikelihoodSolver(effort(), method, cutset, question.likelihoods());
        return solver.weighing(question.supports(solver));
    }
}
