package org.cutset.pedigree.internal.disease;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.cutset.ImpossibleDataException;
import org.cutset.LimitExceededException;
import org.cutset.Remedy;
import org.cutset.Setting;
import org.cutset.network.Finding;
import org.cutset.network.Variable;
import org.cutset.pedigree.Locus;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.PedigreeSpec;
import org.cutset.pedigree.Sex;
import org.cutset.pedigree.internal.descent.AlleleGraph;
import org.cutset.pedigree.internal.descent.Family;
import org.cutset.pedigree.linkage.DiseaseLocus;
import org.cutset.spi.graph.CutsetLimit;
import org.cutset.spi.graph.FactorGraph;
import org.cutset.spi.inference.ExactPlan;

/** The likelihood of a family's phenotypes, given the chances of its indicators at the disease locus. Immutable. */
public final class DiseasePlan {
    private static final double MOST_ENTRIES = 1 << 21;

    private final Family family;
    private final ExactPlan plan;
    private final double logUnlinked;

    /**
     * Compiles the plan.
     *
     * @param penetrances by ID, the likelihood of each ordered pair of alleles
     */
    public DiseasePlan(Family family, DiseaseLocus disease, Map<String, double[]> penetrances) {
        this.family = family;
        Locus locus = disease.locus();
        FactorGraph graph = AlleleGraph.of(
                family,
                locus.alleles().stream().mapToDouble(locus::frequency).toArray(),
                i -> Optional.ofNullable(penetrances.get(family.ids.get(i))));
        plan = ExactPlan.within(graph, CutsetLimit.ofEntries(MOST_ENTRIES))
                .orElseThrow(() -> new LimitExceededException("the family of '" + family.ids.get(0) + "', with "
                                + family.size() + " members, is too looped to peel the disease locus, "
                                + "as a location score needs")
                        .withRemedy(Remedy.of("without %s its sharing can be sampled", Setting.LOD.any())));
        double[] even = new double[family.genes()];
        Arrays.fill(even, 0.5);
        logUnlinked = new Workspace().logLikelihood(even);
        if (logUnlinked == Double.NEGATIVE_INFINITY) {
            throw new ImpossibleDataException(
                    "the phenotypes in the family of '" + family.ids.get(0) + "' are impossible under the model '"
                            + disease.label() + "'",
                    List.of());
        }
    }

    /** Each observed individual's likelihoods, by ID. */
    public static Map<String, double[]> penetrances(Pedigree pedigree, DiseaseLocus disease) {
        Map<String, double[]> tables = new HashMap<>();
        List<String> genotypes = disease.locus().genotypes(Sex.FEMALE);
        for (Finding finding : new PedigreeSpec(pedigree, disease.locus(), disease.observations(), List.of())
                .evidence()
                .findings()) {
            double[] likelihoods = finding.likelihoods(new Variable(finding.variable(), genotypes));
            double[] table = tables.computeIfAbsent(finding.variable(), _id -> new double[] {1, 1, 1, 1});
            Arrays.setAll(table, pair -> table[pair] * likelihoods[Integer.bitCount(pair)]);
        }
        return tables;
    }

    public double cost() {
        return plan.terms() + 60.0 * (family.genes() + family.meioses.length);
    }

    /**
     * For one thread: the logarithm of the likelihood ratio against no linkage, given each meiosis's chance of
     * indicator 1.
     */
    public ToDoubleFunction<double[]> newLogRatio() {
        Workspace workspace = new Workspace();
        return chances -> workspace.logLikelihood(chances) - logUnlinked;
    }

    /** Repeats only the steps above a meiosis whose chance has changed. */
    private final class Workspace {
        private final ExactPlan.Workspace workspace = plan.newWorkspace();
        private final double[] last = new double[family.genes()];
        private final double[] pair = new double[2];

        Workspace() {
            Arrays.fill(last, -1);
        }

        double logLikelihood(double[] chances) {
            for (int m = 0; m < family.meioses.length; m++) {
                int gene = family.meioses[m];
                if (chances[gene] != last[gene]) {
                    last[gene] = chances[gene];
                    pair[0] = 1 - chances[gene];
                    pair[1] = chances[gene];
                    workspace.setLikelihoods(family.genes() + m, pair);
                }
            }
            return workspace.logLikelihood();
        }
    }
}
