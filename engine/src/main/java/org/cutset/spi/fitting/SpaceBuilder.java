package org.cutset.spi.fitting;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cutset.InvalidInputException;
import org.cutset.internal.maximum.Coordinates;
import org.cutset.parameters.Parameter;
import org.cutset.parameters.ParameterSpace;

/** Collects the unknowns of a spec, in which one name is one parameter however often it stands. */
public final class SpaceBuilder {
    /** Each holds all the values of the next. */
    private static final List<Parameter.Range> NARROWING =
            List.of(Parameter.Range.REAL, Parameter.Range.NON_NEGATIVE, Parameter.Range.POSITIVE);

    private final Map<String, Parameter> parameters = new LinkedHashMap<>();
    private final Set<ParameterSpace.Sum> sums = new LinkedHashSet<>();

    /** Values inside a space, at which a spec can be read. */
    public static Map<String, Double> guesses(ParameterSpace space) {
        return space.named(new Coordinates(space).guesses());
    }

    /** Notes one more place of an unknown. It keeps the narrowest of its ranges, and the first guess for that. */
    public void add(Parameter parameter) {
        parameters.merge(parameter.name(), parameter, (before, now) -> {
            if ((before.range() == Parameter.Range.PROBABILITY) != (now.range() == Parameter.Range.PROBABILITY)) {
                throw new InvalidInputException("'?" + now.name()
                        + "' stands both for a probability and for an amount; give each a name of its own");
            }
            return NARROWING.indexOf(now.range()) > NARROWING.indexOf(before.range()) ? now : before;
        });
    }

    /** Notes that some unknown probabilities add up to at most so much. */
    public void addSum(List<String> names, double most) {
        if (names.size() > 1 || (names.size() == 1 && most < 1)) {
            sums.add(new ParameterSpace.Sum(names, most));
        }
    }

    public boolean isEmpty() {
        return parameters.isEmpty();
    }

    public ParameterSpace build() {
        return new ParameterSpace(List.copyOf(parameters.values()), List.copyOf(sums));
    }
}
