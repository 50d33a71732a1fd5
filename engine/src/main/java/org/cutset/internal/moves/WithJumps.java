package org.cutset.internal.moves;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.cutset.spi.mcmc.ChainState;
import org.cutset.spi.mcmc.ImportanceWeights;
import org.cutset.spi.mcmc.Move;
import org.cutset.spi.mcmc.PreparedMove;

/**
 * A move that is followed by some of a list of jumps, in turn. Their rejections are not counted as its own.
 *
 * @param rate the mean number of jumps after each move
 */
public record WithJumps(PreparedMove usual, List<? extends PreparedMove> jumps, double rate) implements PreparedMove {
    /** The move, with as many of the jumps as cost a quarter as much as it does, but at least at the given rate. */
    public static PreparedMove of(PreparedMove usual, List<? extends PreparedMove> jumps, double leastRate) {
        return jumps.isEmpty()
                ? usual
                : new WithJumps(
                        usual, jumps, Math.max(leastRate, Math.min(jumps.size(), usual.cost() / 4 / meanCost(jumps))));
    }

    @Override
    public double cost() {
        return usual.cost() + rate * meanCost(jumps);
    }

    private static double meanCost(List<? extends PreparedMove> jumps) {
        return jumps.stream().mapToDouble(PreparedMove::cost).average().orElseThrow();
    }

    @Override
    public Move start(ChainState state) {
        Move move = usual.start(state);
        List<Move> own = jumps.stream().map(jump -> jump.start(state)).toList();

        return new Move() {
            private long moves;
            private long rejections;
            private int turn;
            private double due;

            @Override
            public boolean make(RandomGenerator random) {
                boolean changed = move.make(random);
                moves++;
                rejections += changed ? 0 : 1;
                for (due += rate; due >= 1; due--) {
                    Move jump = own.get(turn);
                    turn = (turn + 1) % own.size();
                    jump.resume();
                    if (jump.make(random)) {
                        move.resume();
                        changed = true;
                    }
                }
                return changed;
            }

            @Override
            public void resume() {
                move.resume();
            }

            @Override
            public Optional<ImportanceWeights> weights() {
                return move.weights();
            }

            @Override
            public double rejectionRate(double unchanged) {
                return move.rejectionRate((double) rejections / (double) Math.max(1, moves));
            }
        };
    }
}
