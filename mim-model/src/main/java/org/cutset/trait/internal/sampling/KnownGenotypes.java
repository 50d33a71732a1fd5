package org.cutset.trait.internal.sampling;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.cutset.ImpossibleDataException;
import org.cutset.network.Finding;
import org.cutset.network.Model;
import org.cutset.pedigree.Inconsistencies;
import org.cutset.pedigree.Locus;
import org.cutset.pedigree.PedigreeSpec;
import org.cutset.sampling.Effort;
import org.cutset.solve.Draw;
import org.cutset.solve.Method;
import org.cutset.solve.Solver;
import org.cutset.trait.MixedModel;
import org.cutset.trait.internal.genotypes.Lineage;
import org.cutset.trait.internal.genotypes.LocusState;

/** What typing allows at the major gene, and legal genotypes from which to start. */
final class KnownGenotypes {
    /** For each genotype of each informative individual, 1 or 0; empty if no one is typed. */
    final double[] allowed;

    private final Lineage lineage;
    private final List<Draw> starts;

    KnownGenotypes(MixedModel model, Lineage lineage, Effort effort) {
        this.lineage = lineage;
        allowed = new double[model.genotypes().isEmpty() ? 0 : 3 * lineage.informative];
        Arrays.fill(allowed, 1);
        starts = model.genotypes().isEmpty()
                ? List.of()
                : solve(new PedigreeSpec(model.pedigree(), Locus.recessive(0.5), model.genotypes(), List.of()), effort);
    }

    void start(LocusState gene, RandomGenerator random) {
        gene.drop(0, random);
        if (!starts.isEmpty()) {
            Draw draw = starts.get(random.nextInt(starts.size()));
            IntStream.range(0, lineage.size)
                    .forEach(position -> gene.genotypes[lineage.numberOf[position]] = draw.state(position));
        }
    }

    private List<Draw> solve(PedigreeSpec spec, Effort effort) {
        Model model = spec.toModel();
        for (Finding finding : model.evidence().findings()) {
            double[] likelihoods = finding.likelihoods(model.network().variable(finding.variable()));
            IntStream.range(0, 3)
                    .forEach(g -> allowed[3 * lineage.number(finding.variable()) + g] *= Math.signum(likelihoods[g]));
        }
        try {
            return Solver.of(model.network())
                    .given(model.evidence())
                    .method(Method.ITERATIVE_PEELING)
                    .draws(2L * effort.chains())
                    .seed(effort.seed())
                    .memory(effort.memory())
                    .sample()
                    .draws();
        } catch (ImpossibleDataException e) {
            throw e.variables().isEmpty()
                    ? e
                    : new ImpossibleDataException(
                            Inconsistencies.among(spec, e.variables()).toString(), e.variables());
        }
    }
}
