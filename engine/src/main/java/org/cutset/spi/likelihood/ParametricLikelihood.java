package org.cutset.spi.likelihood;

import java.util.List;
import org.cutset.parameters.ParameterSpace;

/**
 * The likelihood to be maximized: the product of those of some independent models, divided by those of others.
 *
 * @param conditions the data through which the rest came to be collected, such as the probands'
 */
public record ParametricLikelihood(
        ParameterSpace space, List<ParametricModel> data, List<ParametricModel> conditions) {}
