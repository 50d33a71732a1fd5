package org.cutset.spi.likelihood;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.cutset.ImpossibleDataException;
import org.cutset.network.Variable;

/**
 * A network with its data, of which only the numbers depend on the unknowns.
 *
 * @param tables gives all the tables at any values of the parameters. It is called often, from any thread. Inside the
 *     parameters' ranges, the zeros must always be the same
 * @param inWords words a proof that the data are impossible as the model's users would
 */
public record ParametricModel(
        List<Variable> variables,
        List<Term> terms,
        Function<double[], double[][]> tables,
        UnaryOperator<ImpossibleDataException> inWords) {}
