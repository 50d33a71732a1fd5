package org.cutset.internal.likelihood;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutset.sampling.Monitor;
import org.cutset.spi.mcmc.DrawMonitor;

/** Takes the statistics of evenly spaced draws from a run of any length, and holds the run to a least length. */
final class ThinnedDraws implements DrawMonitor {
    private final DrawTally tally;
    private final long leastDraws;
    private final int capacity;
    private final Monitor outer;
    private final List<OneChain> chains;

    /** Holds from so many draws to twice as many, if the run has them. */
    ThinnedDraws(DrawTally tally, int chains, int held, long leastDraws, Monitor outer) {
        this.tally = tally;
        this.leastDraws = leastDraws;
        this.outer = outer;
        capacity = 2 * Math.max(1, held / chains);
        this.chains = Stream.generate(OneChain::new).limit(chains).toList();
    }

    @Override
    public void kept(int chain, Supplier<int[]> configuration) {
        chains.get(chain).offer(configuration);
    }

    @Override
    public Optional<String> doubt(long draws) {
        return draws < leastDraws
                ? Optional.of("a run has " + draws + " draws (want " + leastDraws + ")")
                : Optional.empty();
    }

    @Override
    public void progress(long draws, double maxMcse) {
        outer.progress(draws, maxMcse);
    }

    @Override
    public boolean isCancelled() {
        return outer.isCancelled();
    }

    /** Those among the last so many draws of the run, chain after chain. */
    List<DrawnStatistics> last(long draws) {
        return chains.stream()
                .flatMap(chain -> chain.last(draws / chains.size()).stream())
                .toList();
    }

    private final class OneChain {
        private List<DrawnStatistics> held = new ArrayList<>();
        private long offered;
        private long period = 1;

        void offer(Supplier<int[]> configuration) {
            if (offered++ % period == 0) {
                held.add(tally.of(configuration.get()));
            }
            if (held.size() > capacity) {
                List<DrawnStatistics> all = held;
                held = IntStream.iterate(0, i -> i < all.size(), i -> i + 2)
                        .mapToObj(all::get)
                        .collect(Collectors.toCollection(ArrayList::new));
                period *= 2;
            }
        }

        List<DrawnStatistics> last(long draws) {
            int first = (int) Math.min(held.size() - 1L, Math.max(0, offered - draws + period - 1) / period);
            return held.subList(Math.max(0, first), held.size());
        }
    }
}
