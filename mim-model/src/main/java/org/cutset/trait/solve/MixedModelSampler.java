package org.cutset.trait.solve;

import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.cutset.ImpossibleDataException;
import org.cutset.InvalidInputException;
import org.cutset.LimitExceededException;
import org.cutset.Remedy;
import org.cutset.Setting;
import org.cutset.sampling.Sampling;
import org.cutset.solve.Method;
import org.cutset.spi.graph.CutsetLimit;
import org.cutset.trait.MixedModel;
import org.cutset.trait.internal.sampling.Checkpoint;
import org.cutset.trait.internal.sampling.MixedKernel;

/**
 * Fits a {@link MixedModel} by the blocked Gibbs sampling of Lund and Jensen (1999), with sweeps along lines of descent
 * where the pedigree is looped. A round takes time linear in the pedigree. Unless the draws are fixed, it runs until
 * every main parameter has an ESS of 400 and an R-hat under 1.01, or for ten minutes. A precision applies to the
 * genotype probabilities, and only if it is chosen. A time limit covers the set-up and the summaries too.
 *
 * <pre>{@code
 * Fit fit = MixedModelSampler.of(model).seed(7).fit();
 * double effect = fit.parameter("a").mean();
 * }</pre>
 */
public final class MixedModelSampler extends Sampling<MixedModelSampler> {
    private static final Set<Method> METHODS =
            EnumSet.of(Method.AUTO, Method.DIRECT, Method.BLOCKS, Method.SIRE_BLOCKS, Method.SCALAR_GIBBS);

    private final MixedModel model;
    private Method method = Method.AUTO;
    private OptionalInt cutset = OptionalInt.empty();
    private Optional<Path> checkpoint = Optional.empty();

    private MixedModelSampler(MixedModel model) {
        super(Duration.ofMinutes(10));
        this.model = model;
    }

    /** A sampler with the default choices. */
    public static MixedModelSampler of(MixedModel model) {
        return new MixedModelSampler(model);
    }

    @Override
    protected MixedModelSampler self() {
        return this;
    }

    /**
     * The method. The default and {@link Method#BLOCKS} draw all genotypes at once where they can;
     * {@link Method#DIRECT} insists on it.
     */
    public MixedModelSampler method(Method method) {
        if (!METHODS.contains(method)) {
            throw new InvalidInputException(
                    "a mixed model is fitted by auto, direct, blocks, sire-blocks or scalar-gibbs, not "
                            + method.label());
        }
        this.method = method;
        return this;
    }

    /** No block of genotypes has a cutset of more individuals than this. */
    public MixedModelSampler cutset(int individuals) {
        cutset = OptionalInt.of(CutsetLimit.checked(individuals));
        return this;
    }

    /**
     * Saves the run in this file as it goes. If the file exists, the run goes on from it, and ends as an unbroken one
     * would.
     */
    public MixedModelSampler checkpoint(Path file) {
        checkpoint = Optional.of(file);
        return this;
    }

    /**
     * Runs the chains.
     *
     * @throws ImpossibleDataException if the known genotypes conflict
     * @throws InvalidInputException if the checkpoint is of another run
     */
    public Fit fit() {
        return fit(isHurried());
    }

    Fit fit(boolean isHurried) {
        long started = System.nanoTime();
        MixedKernel kernel = new MixedKernel(model, method, cutset, effort(), isHurried);
        if (method == Method.DIRECT && kernel.method() != Method.DIRECT) {
            throw new LimitExceededException("the pedigree is too looped to draw all genotypes at once")
                    .withRemedy(Remedy.of("raise %s, or use %s", Setting.CUTSET.any(), Setting.METHOD.to("blocks")));
        }
        Optional<Checkpoint> saved = checkpoint.map(file -> new Checkpoint(file, model, options(kernel.layout())));
        return new MixedRun(kernel, new TimeBudget(model, effort()), saved, started).fit();
    }

    /** A run that goes on from a checkpoint is set up as it was at first, whatever time it has now. */
    private boolean isHurried() {
        return method != Method.DIRECT
                && checkpoint
                        .flatMap(file -> Checkpoint.hasOptions(file, options(MixedKernel.hurriedLayout(method))))
                        .orElseGet(new TimeBudget(model, effort())::isTight);
    }

    private String options(String layout) {
        return List.of(
                        layout,
                        cutset.orElse(-1),
                        effort().seed(),
                        effort().chains(),
                        effort().draws().orElse(-1),
                        effort().burnIn().orElse(-1))
                .toString();
    }
}
