package org.cutset.pedigree.internal.linkage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutset.LimitExceededException;
import org.cutset.pedigree.internal.descent.Descent;
import org.cutset.pedigree.internal.descent.Family;
import org.cutset.pedigree.internal.descent.LocusSampler;
import org.cutset.pedigree.internal.descent.MarkerGenotypes;
import org.cutset.pedigree.internal.descent.Switches;
import org.cutset.pedigree.linkage.IbdMethod;
import org.cutset.sampling.Effort;
import org.cutset.spi.mcmc.Chain;
import org.cutset.spi.mcmc.Kernel;
import org.cutset.spi.threads.Parallel;

/** A sampler of one segment's descent graphs, with something that counts each kept state. */
final class DescentKernel<T extends DescentKernel.Tally> implements Kernel {
    private static final double OPERATIONS_PER_SITE = 1000;
    /**
     * A parent of more offspring than this gives the posterior separate modes, between which only whole loci can move.
     */
    private static final int POPULAR = 10;

    /**
     * Under auto, locus steps take about this share of the other moves' operations, and three times it with popular
     * parents.
     */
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

    private final FamilyChromosome segment;
    private final Counting<T> counting;
    private final BooleanSupplier isOver;
    private final List<Switches> drawn;
    private final List<Switches> walked;
    private final int walks;
    private final AnnealedStart annealing;
    private final List<Optional<LocusSampler>> locusSamplers;
    private final double locusShare;

    DescentKernel(
            FamilyChromosome segment, IbdChoices choices, Effort effort, Counting<T> counting, BooleanSupplier isOver) {
        this.segment = segment;
        this.counting = counting;
        this.isOver = isOver;
        Family family = segment.family();
        IbdMethod method = choices.method();
        int loci = segment.chromosome().loci();
        walked = Stream.concat(Switches.ofIndividuals(family).stream(), Switches.ofCouples(family).stream())
                .toList();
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
        boolean popular = family.mostGiven() > POPULAR;
        annealing = new AnnealedStart(segment, popular, sweepCost(), isOver);
        locusSamplers = new ArrayList<>(Collections.nCopies(loci, Optional.empty()));
        if (method == IbdMethod.LOCUS || method == IbdMethod.AUTO) {
            double memory = (double) effort.memory() / 2 / effort.chains() / loci;
            Parallel.run(
                    loci,
                    effort.threads(),
                    () -> l ->
                            locusSamplers.set(l, locusSampler(segment.typings().get(l), choices, popular, memory)));
        }
        locusShare = method == IbdMethod.LOCUS
                ? 1
                : (popular ? 3 : 1)
                        * LOCUS_SHARE
                        * sweepCost()
                        / (1
                                + locusSamplers.stream()
                                        .flatMap(Optional::stream)
                                        .mapToDouble(LocusSampler::cost)
                                        .sum());
    }

    /** Under auto, blocks earn their cost only beside popular parents, and a step that does not fit is done without. */
    private Optional<LocusSampler> locusSampler(
            MarkerGenotypes typing, IbdChoices choices, boolean popular, double memory) {
        Family family = segment.family();
        boolean insists = choices.method() == IbdMethod.LOCUS;
        Optional<LocusSampler> whole = choices.cutset().isPresent() || (!insists && isOver.getAsBoolean())
                ? Optional.empty()
                : LocusSampler.whole(family, typing, memory / 2);
        if (whole.isPresent() || !(insists || (popular && !isOver.getAsBoolean()))) {
            return whole;
        }
        try {
            return Optional.of(LocusSampler.inBlocks(family, typing, choices.cutset(), memory));
        } catch (LimitExceededException e) {
            if (insists) {
                throw e;
            }
            return Optional.empty();
        }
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
        return OPERATIONS_PER_SITE
                * segment.family().size()
                * segment.chromosome().loci();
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
            descent = new Descent(segment.family(), segment.typings(), segment.drawStart(random));
            IntStream.range(0, locusSamplers.size())
                    .forEach(l -> locusSamplers.get(l).ifPresent(step -> locusMoves.add(step.moveOf(descent, l))));
            annealing.anneal(descent, this::annealingSweep, random);
        }

        private void annealingSweep() {
            moveLoci(annealing.isThorough() ? 8 * locusShare : 0);
            advance(false);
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
            moveLoci(locusShare);
            if (keep) {
                tally.count(descent, random);
            }
        }

        private void moveLoci(double share) {
            for (Consumer<RandomGenerator> move : locusMoves) {
                if (random.nextDouble() < share) {
                    move.accept(random);
                }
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
