package org.cutset.trait;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cutset.InvalidInputException;
import org.cutset.pedigree.Observation;
import org.cutset.pedigree.Pedigree;
import org.cutset.spi.text.Spelling;

/**
 * The mixed inheritance model of Lund and Jensen (1999), Genet. Sel. Evol. 31:3-24: a record is the sum of fixed and
 * random effects, a major gene's effect, a polygenic value and a normal residual.
 *
 * @param priors by the parameter's name; the constructor adds the {@link #defaultPriors} of those not given
 * @param genotypes known genotypes at the major gene
 */
public record MixedModel(
        Pedigree pedigree, Records records, MajorGene gene, Map<String, Prior> priors, List<Observation> genotypes) {
    private static final Set<String> RESERVED = Set.of("residual", "polygenic", "majorGene");

    /** Checks that the parts fit each other. */
    public MixedModel {
        genotypes = List.copyOf(genotypes);
        records.ids().forEach(pedigree::indexOf);
        Map<String, Prior> all = defaultPriors(records, gene);
        priors.forEach((name, prior) -> {
            Prior usual = all.get(name);
            if (usual == null) {
                throw new InvalidInputException("the model has no parameter '" + name + "' to give a prior"
                        + Spelling.suggest(name, all.keySet()));
            }
            if (!usual.numbers().keySet().equals(prior.numbers().keySet())) {
                throw new InvalidInputException("the prior of '" + name + "' takes "
                        + String.join(" and ", usual.numbers().keySet()));
            }
            all.put(name, prior);
        });
        priors = Collections.unmodifiableMap(all);
        if (gene == MajorGene.NONE && !genotypes.isEmpty()) {
            throw new InvalidInputException("genotypes are given, but the model has no major gene");
        }
    }

    /** The model with default priors, and no known genotypes. */
    public MixedModel(Pedigree pedigree, Records records, MajorGene gene) {
        this(pedigree, records, gene, Map.of(), List.of());
    }

    /**
     * Weak priors that follow the variance v of the records. Variances have shape 1, and scale v/4 (residual), v/10
     * (polygenic) or v/20 (others). The gene's effects have variance v, and its frequency is uniform.
     */
    public static Map<String, Prior> defaultPriors(Records records, MajorGene gene) {
        double variance = records.variance();
        if (records.values().stream().distinct().limit(2).count() < 2 || !(variance > 0)) {
            throw new InvalidInputException("'" + records.response() + "' has "
                    + (records.size() < 2 ? "fewer than two records" : "the same value in every record")
                    + ", so there is no variance to partition");
        }
        Map<String, Prior> priors = new LinkedHashMap<>();
        priors.put("residualVariance", new Prior.InverseGamma(1, variance / 4));
        priors.put("polygenicVariance", new Prior.InverseGamma(1, variance / 10));
        for (String column : records.random().keySet()) {
            if (RESERVED.contains(column)) {
                throw new InvalidInputException("a random column cannot be named '" + column + "', since " + column
                        + "Variance is the model's own");
            }
            priors.put(column + "Variance", new Prior.InverseGamma(1, variance / 20));
        }
        if (gene != MajorGene.NONE) {
            priors.put("a", new Prior.Normal(Math.sqrt(variance)));
            if (gene == MajorGene.DOMINANCE) {
                priors.put("d", new Prior.Normal(Math.sqrt(variance)));
            }
            priors.put("frequency", new Prior.Beta(1, 1));
        }
        return priors;
    }
}
