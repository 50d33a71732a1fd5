package org.cutset.pedigree.internal.linkage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.cutset.internal.chains.Chain;
import org.cutset.internal.chains.Kernel;
import org.cutset.pedigree.internal.descent.Descent;
import org.cutset.pedigree.internal.descent.Family;
import org.cutset.pedigree.internal.descent.LocusStep;
import org.cutset.pedigree.internal.descent.Switches;
import org.cutset.pedigree.internal.descent.Typing;
import org.cutset.pedigree.linkage.IbdMethod;
import org.cutset.sampling.Effort;

/** A sampler of one stretch's descent graphs, with something that counts each kept state. */
final class DescentKernel<T extends DescentKernel.Tally> implements Kernel {
    /** Each marker's start was found alone, so the markers are drawn together by degrees, from this chance of recombination. */
    private static final double LOOSE = 0.3;

    private static final int TIGHTENING_SWEEPS = 16;
    private static final double OPERATIONS_PER_SITE = 1000;
    /** Under auto, locus steps take about this share of the other moves' time. */
    private static final double LOCUS_SHARE = 0.15;

    /** Counts something of one chain's states. */
    interface Tally {
        void count(Descent descent, RandomGenerator random);

        /** As {@link Chain#flush}. */
        void flush(double[] sums);
    }

    /**
     * What is counted.
     *
     * @param cost about how many operations one count takes
     */
    record Counting<T>(int quantities, boolean hasSquares, double cost, Supplier<T> tallies) {}

    private final Stretch stretch;
    private final Counting<T> counting;
    private final BooleanSupplier isOver;
    private final List<Switches> drawn;
    private final List<Switches> walked;
    private final int walks;
    private final Map<Integer, LocusStep> locusSteps = new TreeMap<>();
    private final double locusShare;

    DescentKernel(Stretch stretch, Request request, Effort effort, Counting<T> counting, BooleanSupplier isOver) {
        this.stretch = stretch;
        this.counting = counting;
        this.isOver = isOver;
        Family family = stretch.family();
        IbdMethod method = request.method();
        int loci = stretch.chromosome().loci();
        walked = Stream.concat(Switches.ofIndividuals(family).stream(), Switches.ofCouples(family).stream()).toList();
        drawn = switch (method) {
            case MEIOSIS -> Switches.ofMeioses(family);
            case RANDOM_WALK, LOCUS -> List.of();
            default -> walked;
        };
        walks = switch (method) {
            case RANDOM_WALK -> loci * family.meioses.length;
            case MEIOSIS, LOCUS -> 0;
            default -> 1 + loci * family.size() / 20;
        };
        double memory = (double) effort.memory() / 2 / effort.chains() / loci;
        for (int l = 0; l < loci; l++) {
            Typing typing = stretch.typings().get(l);
            Optional<LocusStep> step = method == IbdMethod.LOCUS ? Optional.of(LocusStep.inBlocks(family, typing, request.cutset(), memory))
                    : method == IbdMethod.AUTO ? LocusStep.whole(family, typing, memory / 8) : Optional.empty();
            if (step.isPresent()) {
                locusSteps.put(l, step.get());
            }
        }
        locusShare = method == IbdMethod.LOCUS ? 1 : LOCUS_SHARE * sweepCost() / (1 + locusSteps.values().stream().mapToDouble(LocusStep::cost).sum());
    }

    @Override
    public int quantities() {
        return counting.quantities();
    }

    @Override
    public boolean hasSquares() {
        return counting.hasSquares();
    }

    @Override
    public DescentChain start(SplittableRandom random) {
        return new DescentChain(random);
    }

    @Override
    public double drawCost() {
        return sweepCost() + counting.cost();
    }

    @Override
    public double flushCost() {
        return 10.0 * quantities();
    }

    /** The tallies of chains that this kernel started. */
    @SuppressWarnings("unchecked")
    List<T> tallies(List<Chain> chains) {
        return chains.stream().map(chain -> ((DescentChain) chain).tally).toList();
    }

    private double sweepCost() {
        return OPERATIONS_PER_SITE * stretch.family().size() * stretch.chromosome().loci();
    }

    final class DescentChain implements Chain {
        final Descent descent;
        private final RandomGenerator random;
        private final T tally = counting.tallies().get();
        private final List<Consumer<RandomGenerator>> locusMoves = new ArrayList<>();
        private long proposals;
        private long rejections;

        DescentChain(RandomGenerator random) {
            this.random = random;
            descent = new Descent(stretch.family(), stretch.typings(), stretch.starts().stream().map(starts -> starts.get(random.nextInt(starts.size()))).toList());
            locusSteps.forEach((l, step) -> locusMoves.add(step.moveOf(descent, stretch.chromosome(), l)));
            double[] recombination = stretch.chromosome().recombination();
            for (int sweep = 0; sweep < TIGHTENING_SWEEPS && !isOver.getAsBoolean(); sweep++) {
                double heat = 1 - (double) sweep / TIGHTENING_SWEEPS;
                descent.setRecombination(Arrays.stream(recombination).map(chance -> chance * Math.pow(Math.max(1, LOOSE / chance), heat)).toArray());
                advance(false);
            }
            descent.setRecombination(recombination);
        }

        @Override
        public void advance(boolean keep) {
            for (Switches switches : drawn) {
                descent.draw(switches, random);
            }
            for (int walk = 0; walk < walks; walk++) {
                boolean accepted = descent.walk(walked, random);
                proposals += keep ? 1 : 0;
                rejections += keep && !accepted ? 1 : 0;
            }
            for (Consumer<RandomGenerator> move : locusMoves) {
                if (random.nextDouble() < locusShare) {
                    move.accept(random);
                }
            }
            if (keep) {
                tally.count(descent, random);
            }
        }

        @Override
        public void flush(double[] sums) {
            tally.flush(sums);
        }

        /** Of the random walk, where that is the only move; beside the others it matters little. */
        @Override
        public double rejectionRate() {
            return drawn.isEmpty() ? (double) rejections / (double) Math.max(1, proposals) : 0;
        }
    }
}
