package org.cutset.trait.solve;

import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cutset.sampling.Diagnostics;
import org.cutset.sampling.Estimate;
import org.cutset.solve.Method;
import org.cutset.trait.MixedModel;

/**
 * The posterior of a {@link MixedModel}.
 *
 * @param method what really ran: {@link Method#DIRECT} where no genotype is conditioned on
 * @param sampler the same in words
 * @param parameters the gene's parameters, the variances and the heritability; then the fixed effects, from
 *     {@code mean} on
 * @param confounded the fixed effects that the records cannot tell from others, which are held at 0
 * @param individuals in the pedigree's order
 * @param diagnostics whose ESS and R-hat are the worst of the parameters before the fixed effects, and whose error is
 *     of the genotype probabilities
 */
public record Fit(
        Method method,
        String sampler,
        Map<String, Estimate> parameters,
        List<String> confounded,
        List<Merit> individuals,
        Optional<GeneEvidence> evidence,
        Diagnostics diagnostics,
        Traces traces,
        Duration compileTime,
        Duration solveTime) {
    /** Copies the collections. */
    public Fit {
        parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
        confounded = List.copyOf(confounded);
        individuals = List.copyOf(individuals);
    }

    /** The posterior of the parameter with this name. */
    public Estimate parameter(String name) {
        Estimate estimate = parameters.get(name);
        if (estimate == null) {
            throw new IllegalArgumentException("there is no parameter '" + name + "'");
        }
        return estimate;
    }
}
