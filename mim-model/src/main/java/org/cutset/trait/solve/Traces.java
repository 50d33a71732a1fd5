package org.cutset.trait.solve;

import java.util.List;
import org.cutset.spi.mcmc.Trace;

/** The kept draws of a fit's parameters. A long run is thinned, so that its memory is bounded. */
public final class Traces {
    private final List<String> names;
    private final List<Trace> chains;
    private final long draws;
    private final long stride;

    Traces(List<String> names, List<Trace> chains) {
        this.names = names;
        this.chains = chains;
        draws = chains.stream().mapToLong(Trace::seen).min().orElseThrow();
        stride = chains.stream().mapToLong(Trace::stride).max().orElseThrow();
    }

    /** The parameters. */
    public List<String> names() {
        return names;
    }

    /** One of so many draws is kept. */
    public long thinning() {
        return stride;
    }

    /** A copy of a parameter's draws, in an array for each chain. */
    public double[][] of(String parameter) {
        if (!names.contains(parameter)) {
            throw new IllegalArgumentException("there is no parameter '" + parameter + "'");
        }
        return of(names.indexOf(parameter), Integer.MAX_VALUE);
    }

    /** Thinned further, to about so many draws of each chain at most. */
    double[][] of(int parameter, int most) {
        long wider = stride * (1 + draws / stride / most);
        return chains.stream()
                .map(chain -> chain.column(parameter, draws, wider))
                .toArray(double[][]::new);
    }
}
