package org.cutset.trait.internal.sampling;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.cutset.pedigree.Observation;
import org.cutset.sampling.Effort;
import org.cutset.solve.Method;
import org.cutset.spi.mcmc.Kernel;
import org.cutset.trait.MixedModel;
import org.cutset.trait.internal.genotypes.GenotypeBlocks;
import org.cutset.trait.internal.genotypes.GenotypeMoves;
import org.cutset.trait.internal.genotypes.Lineage;
import org.cutset.trait.internal.linear.Design;
import org.cutset.trait.internal.linear.Equations;
import org.cutset.trait.internal.linear.JointMove;
import org.cutset.trait.internal.linear.LinearMove;
import org.cutset.trait.internal.linear.OrderedEquations;
import org.cutset.trait.internal.linear.SweepMove;
import org.cutset.trait.internal.linear.Unknowns;
import org.cutset.trait.internal.linear.Variates;

/** The sampler of a mixed inheritance model, prepared once for all its chains. */
public final class MixedKernel implements Kernel {
    /** Beside a gene, which mixes more slowly, a costly move of the variance ratios is made in this share of rounds. */
    private static final double SPARING_SHARE = 0.15;

    public final Design design;
    public final TracedParameters reported;

    private final Method method;
    private final Equations equations;
    private final Optional<OrderedEquations> ordered;
    private final Optional<GenotypeBlocks> blocks;
    private final Optional<GenotypeMoves> baseline;
    private final KnownGenotypes known;

    /** The method is a baseline, or else blocks. */
    public MixedKernel(MixedModel model, Method method, OptionalInt cutset, Effort effort) {
        Lineage lineage = new Lineage(
                model.pedigree(),
                List.of(),
                Stream.concat(
                        model.records().ids().stream(),
                        model.genotypes().stream().map(Observation::id)));
        design = new Design(model, lineage);
        reported = TracedParameters.of(design);
        equations = new Equations(design);
        known = new KnownGenotypes(model, lineage, effort);
        boolean isBaseline = method == Method.SIRE_BLOCKS || method == Method.SCALAR_GIBBS;
        double memory = (double) effort.memory() / effort.chains();
        ordered = isBaseline ? Optional.empty() : equations.ordered(memory / 4);
        blocks = isBaseline || !hasGene()
                ? Optional.empty()
                : Optional.of(new GenotypeBlocks(lineage, cutset, memory * 3 / 4));
        baseline = isBaseline && hasGene()
                ? Optional.of(GenotypeMoves.baseline(lineage, method == Method.SIRE_BLOCKS))
                : Optional.empty();
        this.method = isBaseline
                ? method
                : blocks.filter(some -> some.mostConditioned() > 0).isPresent() ? Method.BLOCKS : Method.DIRECT;
    }

    /** What really runs. */
    public Method method() {
        return method;
    }

    /** The same in words. */
    public String description() {
        String genotypes = switch (method) {
            case SIRE_BLOCKS -> "genotypes in sire blocks; ";
            case SCALAR_GIBBS -> "genotypes one at a time; ";
            case BLOCKS ->
                "genotypes in " + blocks.orElseThrow().count() + " blocks, which hold at most "
                        + blocks.orElseThrow().mostConditioned() + " of " + design.lineage.informative
                        + " fixed; ";
            default -> "all genotypes at once; ";
        };
        return (hasGene() ? genotypes : "") + (ordered.isPresent() ? "all effects at once" : "effects one at a time");
    }

    public boolean hasGene() {
        return design.estimates("a");
    }

    @Override
    public int quantities() {
        return hasGene() ? 3 * design.lineage.size : 0;
    }

    @Override
    public MixedChain start(SplittableRandom random) {
        Unknowns state = new Unknowns(design, random);
        known.start(state.gene, random);
        boolean sparesFactor =
                hasGene() && ordered.filter(OrderedEquations::isCostly).isPresent();
        LinearMove linear = ordered.<LinearMove>map(some -> new JointMove(some, sparesFactor ? SPARING_SHARE : 1))
                .orElseGet(() -> new SweepMove(equations, method == Method.BLOCKS || method == Method.DIRECT));
        Optional<GeneStep> gene = blocks.<GeneStep>map(
                        some -> new BlockGeneStep(design, known.allowed, some.start(state.gene), sparesFactor))
                .or(() -> baseline.map(moves ->
                        new BaselineGeneStep(new Penetrance(design, known.allowed, false), moves.start(state.gene))));
        return new MixedChain(this, state, linear, gene, new Variates(random));
    }

    @Override
    public double drawCost() {
        return 100.0 * (design.lineage.size + design.response.length);
    }

    @Override
    public double flushCost() {
        return design.lineage.size;
    }
}
