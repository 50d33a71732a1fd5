package org.cutset.pedigree.internal.panel;

import java.util.Arrays;
import org.cutset.pedigree.internal.calls.Calls;

/**
 * Iterative peeling on nuclear families (van Arendonk, Smith and Kennedy 1989, Theor. Appl. Genet. 78:735-740), which
 * is exact where they form no loop. With two alleles, what offspring say of their parents is six numbers, one for each
 * unordered pair of parental genotypes.
 *
 * <p>What travels up is held as two odds, of no copy and of two copies against one, and so is never normalized. For
 * speed, every chance has a floor; {@link #floored} tells where {@link LogPeeling} must take over.
 */
final class PeelingLanes implements MarkerLanes {
    static final int WIDTH = 8;

    /** No message rules a genotype out, so that it can be divided out again. */
    private static final double LEAST = 1e-12;

    /** Nor does any call. */
    static final double LEAST_PENETRANCE = 5e-10;

    /** Where data are less likely than this, given the rest, the floors may be what explains them. */
    private static final double SURPRISING = 1e4 * LEAST;

    private static final double MOST_DOUBT = 1e-5;
    private static final int SIBS_IN_RANGE = 16;
    private static final int LEAST_EXPONENT = -300;
    private static final int TO_SIRE = 0;
    private static final int TO_DAM = 2;

    private final NuclearFamilies families;
    /** For each lane of each individual, the three chances that its ancestors and sibs give it. */
    private final float[] anterior;
    /** For each lane of each individual, the odds from its own call and its families. */
    private final Odds products;

    private final double[] posterior;
    /** For each lane of each family, the odds that it sends to its sire and to its dam. */
    private final float[] messages;

    private final double[] offspring = new double[6 * WIDTH];
    private final int[] exponents = new int[6 * WIDTH];
    private final double[] law = new double[3 * WIDTH];
    private final double[] ignored = new double[WIDTH];
    private final boolean[] surprised = new boolean[WIDTH];
    /** The calls, if their penetrances had to be floored. */
    private byte[] certainCalls = {};

    private int sweeps;

    PeelingLanes(NuclearFamilies families) {
        this.families = families;
        anterior = new float[Math.multiplyExact(3 * WIDTH, families.size)];
        products = new Odds(2 * WIDTH * families.size);
        posterior = products.values;
        messages = new float[Math.multiplyExact(4 * WIDTH, families.families())];
    }

    static double bytes(NuclearFamilies families) {
        return WIDTH * (36.0 * families.size + 16.0 * families.families());
    }

    @Override
    public int width() {
        return WIDTH;
    }

    @Override
    public double tolerance() {
        return 5e-4;
    }

    @Override
    public void load(byte[] calls, double[] penetrances) {
        double[] odds = new double[2 * penetrances.length / 3];
        double[] floored = Arrays.stream(penetrances)
                .map(chance -> Math.max(LEAST_PENETRANCE, chance))
                .toArray();
        Arrays.setAll(odds, i -> floored[3 * (i / 2) + 2 * (i % 2)] / floored[3 * (i / 2) + 1]);
        certainCalls = Arrays.equals(floored, penetrances) ? new byte[0] : calls;
        products.clear();
        for (int i = 0; i < calls.length; i++) {
            posterior[2 * i] = odds[2 * calls[i]];
            posterior[2 * i + 1] = odds[2 * calls[i] + 1];
        }
        Arrays.fill(anterior, 0);
        Arrays.fill(messages, 1);
        sweeps = 0;
    }

    @Override
    public void sweep(double[] frequencies, double[] changes) {
        setFounders(frequencies);
        Arrays.fill(changes, 0);
        double kept = MarkerLanes.damping(sweeps++);
        for (int family : families.informative) {
            peelDown(family, kept, changes);
        }
        for (int k = families.informative.length - 1; k >= 0; k--) {
            int family = families.informative[k];
            if (isTrio(family)) {
                peelUpFromOne(family);
            } else {
                peelUpFromAll(family);
            }
        }
    }

    @Override
    public void finish(double[] frequencies) {
        setFounders(frequencies);
        Arrays.fill(surprised, false);
        for (int family = 0; family < families.families(); family++) {
            peelDown(family, 0, ignored);
        }
    }

    @Override
    public void beliefs(int individual, double[] probabilities) {
        for (int lane = 0; lane < WIDTH; lane++) {
            int own = WIDTH * individual + lane;
            double none = anterior[3 * own] * posterior[2 * own];
            double one = anterior[3 * own + 1];
            double two = anterior[3 * own + 2] * posterior[2 * own + 1];
            double scale = 1 / (none + one + two);
            probabilities[3 * lane] = none * scale;
            probabilities[3 * lane + 1] = one * scale;
            probabilities[3 * lane + 2] = two * scale;
        }
    }

    /** After {@link #finish}: the lanes in which strong evidence conflicts, so that a floor may have decided. */
    boolean[] floored() {
        boolean[] floored = surprised.clone();
        for (int own = 0; own < WIDTH * families.size; own++) {
            double none = posterior[2 * own];
            double two = posterior[2 * own + 1];
            double fit = anterior[3 * own] * none + anterior[3 * own + 1] + anterior[3 * own + 2] * two;
            if (fit < SURPRISING * (none + 1 + two) || (none > Odds.PLAIN && two > Odds.PLAIN)) {
                floored[own % WIDTH] = true;
            }
        }
        for (int own = 0; own < certainCalls.length; own++) {
            floored[own % WIDTH] |= certainCalls[own] != Calls.MISSING && isOutvoted(own, certainCalls[own]);
        }
        return floored;
    }

    private boolean isOutvoted(int own, int call) {
        double none = anterior[3 * own] * posterior[2 * own];
        double one = anterior[3 * own + 1];
        double two = anterior[3 * own + 2] * posterior[2 * own + 1];
        return (call == 0 ? none : call == 1 ? one : two) < (1 - MOST_DOUBT) * (none + one + two);
    }

    private void setFounders(double[] frequencies) {
        MarkerLanes.founderLaw(frequencies, law);
        int end = law.length * families.founders;
        for (int at = 0; at < Math.min(law.length, end); at++) {
            anterior[at] = (float) (law[at] + LEAST);
        }
        for (int done = law.length; done < end; done *= 2) {
            System.arraycopy(anterior, 0, anterior, done, Math.min(done, end - done));
        }
    }

    /** Most families of livestock have one offspring, whose two genes are then independent. */
    private boolean isTrio(int family) {
        return families.firstChild[family + 1] == families.firstChild[family] + 1
                && families.sires[family] != families.dams[family];
    }

    // These three are a parent's weights without one family's message, times both of its odds, which spares a division.

    private double none(int parent, int message) {
        return anterior[3 * parent] * posterior[2 * parent] * messages[message + 1];
    }

    private double one(int parent, int message) {
        return (double) anterior[3 * parent + 1] * messages[message] * messages[message + 1];
    }

    private double two(int parent, int message) {
        return anterior[3 * parent + 2] * posterior[2 * parent + 1] * messages[message];
    }

    private double passesOther(int parent, int message) {
        return none(parent, message) + one(parent, message) / 2;
    }

    private double passesCounted(int parent, int message) {
        return two(parent, message) + one(parent, message) / 2;
    }

    private void peelDown(int family, double kept, double[] changes) {
        if (isTrio(family)) {
            peelDownToOne(family, kept, changes);
        } else {
            peelDownToAll(family, kept, changes);
        }
    }

    private void peelDownToOne(int family, double kept, double[] changes) {
        int sire = WIDTH * families.sires[family];
        int dam = WIDTH * families.dams[family];
        int child = WIDTH * families.firstChild[family];
        for (int lane = 0; lane < WIDTH; lane++) {
            int own = 4 * (WIDTH * family + lane);
            double sireOther = passesOther(sire + lane, own + TO_SIRE);
            double sireCounted = passesCounted(sire + lane, own + TO_SIRE);
            double damOther = passesOther(dam + lane, own + TO_DAM);
            double damCounted = passesCounted(dam + lane, own + TO_DAM);
            double change = send(
                    child + lane,
                    sireOther * damOther,
                    sireOther * damCounted + sireCounted * damOther,
                    sireCounted * damCounted,
                    kept);
            if (change > changes[lane]) {
                changes[lane] = change;
            }
        }
    }

    private void peelUpFromOne(int family) {
        int sire = WIDTH * families.sires[family];
        int dam = WIDTH * families.dams[family];
        int child = WIDTH * families.firstChild[family];
        for (int lane = 0; lane < WIDTH; lane++) {
            int own = 4 * (WIDTH * family + lane);
            double sireOther = passesOther(sire + lane, own + TO_SIRE);
            double sireCounted = passesCounted(sire + lane, own + TO_SIRE);
            double damOther = passesOther(dam + lane, own + TO_DAM);
            double damCounted = passesCounted(dam + lane, own + TO_DAM);
            double none = posterior[2 * (child + lane)];
            double two = posterior[2 * (child + lane) + 1];
            receiveOfGene(sire + lane, own + TO_SIRE, damOther * none + damCounted, damOther + damCounted * two);
            receiveOfGene(dam + lane, own + TO_DAM, sireOther * none + sireCounted, sireOther + sireCounted * two);
        }
    }

    private void peelDownToAll(int family, double kept, double[] changes) {
        multiplyOffspring(family);
        for (int lane = 0; lane < WIDTH; lane++) {
            weighParents(family, lane);
            for (int child = families.firstChild[family]; child < families.firstChild[family + 1]; child++) {
                int own = WIDTH * child + lane;
                double unit = unit(own);
                double none = posterior[2 * own] * unit + LEAST;
                double one = unit + LEAST;
                double two = posterior[2 * own + 1] * unit + LEAST;
                int at = 6 * lane;
                double low = offspring[at + 1] / (none + one);
                double middle = offspring[at + 3] / (none + 2 * one + two);
                double high = offspring[at + 4] / (one + two);
                double change = send(
                        own,
                        offspring[at] / none + low + middle,
                        offspring[at + 2] / one + low + 2 * middle + high,
                        offspring[at + 5] / two + middle + high,
                        kept);
                if (change > changes[lane]) {
                    changes[lane] = change;
                }
            }
        }
    }

    private void peelUpFromAll(int family) {
        multiplyOffspring(family);
        for (int lane = 0; lane < WIDTH; lane++) {
            int sire = WIDTH * families.sires[family] + lane;
            int dam = WIDTH * families.dams[family] + lane;
            int own = 4 * (WIDTH * family + lane);
            int pairs = 6 * lane;
            if (sire == dam) {
                receive(sire, own + TO_SIRE, offspring[pairs], offspring[pairs + 3], offspring[pairs + 5]);
            } else {
                tell(sire, own + TO_SIRE, dam, own + TO_DAM, pairs);
                tell(dam, own + TO_DAM, sire, own + TO_SIRE, pairs);
            }
        }
    }

    /** What turns a child's odds into chances, of which many can be multiplied. */
    private double unit(int child) {
        return 1 / (posterior[2 * child] + 1 + posterior[2 * child + 1]);
    }

    /** For parents with 0 and 0, 0 and 1, 0 and 2, 1 and 1, 1 and 2, and 2 and 2 copies. */
    private void multiplyOffspring(int family) {
        Arrays.fill(offspring, 1);
        int first = families.firstChild[family];
        for (int child = first; child < families.firstChild[family + 1]; child++) {
            for (int at = 0, own = WIDTH * child; at < offspring.length; at += 6, own++) {
                double unit = unit(own);
                double none = posterior[2 * own] * unit + LEAST;
                double one = unit + LEAST;
                double two = posterior[2 * own + 1] * unit + LEAST;
                offspring[at] *= none;
                offspring[at + 1] *= (none + one) / 2;
                offspring[at + 2] *= one;
                offspring[at + 3] *= (none + 2 * one + two) / 4;
                offspring[at + 4] *= (one + two) / 2;
                offspring[at + 5] *= two;
            }
            if ((child - first) % SIBS_IN_RANGE == SIBS_IN_RANGE - 1) {
                takeExponents();
            }
        }
        if (families.firstChild[family + 1] - first >= SIBS_IN_RANGE) {
            restoreExponents();
        }
    }

    /** Each pair has its own, since later sibs may bring back a pair that the first hundreds all but ruled out. */
    private void takeExponents() {
        for (int pair = 0; pair < offspring.length; pair++) {
            int exponent = Math.getExponent(offspring[pair]);
            exponents[pair] += exponent;
            offspring[pair] *= powerOfTwo(-exponent);
        }
    }

    private void restoreExponents() {
        takeExponents();
        for (int at = 0; at < offspring.length; at += 6) {
            int highest = exponents[at];
            for (int pair = at + 1; pair < at + 6; pair++) {
                highest = Math.max(highest, exponents[pair]);
            }
            for (int pair = at; pair < at + 6; pair++) {
                offspring[pair] *= powerOfTwo(Math.max(LEAST_EXPONENT, exponents[pair] - highest));
            }
        }
        Arrays.fill(exponents, 0);
    }

    private static double powerOfTwo(int exponent) {
        return Double.longBitsToDouble((long) (exponent + Double.MAX_EXPONENT) << 52);
    }

    /** Multiplies the offspring's six numbers by the chances of those pairs of parents. */
    private void weighParents(int family, int lane) {
        int sire = WIDTH * families.sires[family] + lane;
        int dam = WIDTH * families.dams[family] + lane;
        int own = 4 * (WIDTH * family + lane);
        boolean selfed = sire == dam;
        double s0 = none(sire, own + TO_SIRE);
        double s1 = one(sire, own + TO_SIRE);
        double s2 = two(sire, own + TO_SIRE);
        double d0 = selfed ? 1 : none(dam, own + TO_DAM);
        double d1 = selfed ? 1 : one(dam, own + TO_DAM);
        double d2 = selfed ? 1 : two(dam, own + TO_DAM);
        double crossed = selfed ? 0 : 1;
        double atBest = sumOfPairs(lane) * (s0 + s1 + s2) * (d0 + d1 + d2);
        offspring[6 * lane] *= s0 * d0;
        offspring[6 * lane + 1] *= crossed * (s0 * d1 + s1 * d0);
        offspring[6 * lane + 2] *= crossed * (s0 * d2 + s2 * d0);
        offspring[6 * lane + 3] *= s1 * d1;
        offspring[6 * lane + 4] *= crossed * (s1 * d2 + s2 * d1);
        offspring[6 * lane + 5] *= s2 * d2;
        surprised[lane] |= sumOfPairs(lane) < SURPRISING * atBest;
    }

    private double sumOfPairs(int lane) {
        int at = 6 * lane;
        return offspring[at]
                + offspring[at + 1]
                + offspring[at + 2]
                + offspring[at + 3]
                + offspring[at + 4]
                + offspring[at + 5];
    }

    /** Gives a child its new anterior, mixed with a share of the old, and returns how far it moved. */
    private double send(int child, double none, double one, double two, double kept) {
        int own = 3 * child;
        double scale = (1 - kept) / (none + one + two);
        double newNone = none * scale + kept * anterior[own];
        double newTwo = two * scale + kept * anterior[own + 2];
        double change = Math.abs(newNone - anterior[own]) + Math.abs(newTwo - anterior[own + 2]);
        anterior[own] = (float) (newNone + LEAST);
        anterior[own + 1] = (float) (one * scale + kept * anterior[own + 1] + LEAST);
        anterior[own + 2] = (float) (newTwo + LEAST);
        return change;
    }

    private void tell(int parent, int toParent, int mate, int toMate, int pairs) {
        double none = none(mate, toMate);
        double one = one(mate, toMate);
        double two = two(mate, toMate);
        receive(
                parent,
                toParent,
                none * offspring[pairs] + one * offspring[pairs + 1] + two * offspring[pairs + 2],
                none * offspring[pairs + 1] + one * offspring[pairs + 3] + two * offspring[pairs + 4],
                none * offspring[pairs + 2] + one * offspring[pairs + 4] + two * offspring[pairs + 5]);
    }

    private void receive(int parent, int message, double none, double one, double two) {
        double least = LEAST * (none + one + two);
        double scale = 1 / (one + least);
        replace(parent, message, (float) ((none + least) * scale), (float) ((two + least) * scale));
    }

    /** Takes the likelihoods of the parent's having passed on either allele, whose mean is a heterozygote's. */
    private void receiveOfGene(int parent, int message, double other, double counted) {
        double scale = 2 / (other + counted);
        replace(parent, message, (float) (other * scale + LEAST), (float) (counted * scale + LEAST));
    }

    /** Puts a family's new message in the place of its old one. */
    private void replace(int parent, int message, float none, float two) {
        double oldNone = messages[message];
        double oldTwo = messages[message + 1];
        double undo = 1 / (oldNone * oldTwo);
        products.multiply(2 * parent, none * oldTwo * undo);
        products.multiply(2 * parent + 1, two * oldNone * undo);
        messages[message] = none;
        messages[message + 1] = two;
    }
}
