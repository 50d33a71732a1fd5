package org.cutset.pedigree.internal.panel;

import java.util.Arrays;
import org.cutset.internal.numeric.Vectors;

/**
 * Iterative peeling on nuclear families (van Arendonk, Smith and Kennedy 1989, Theor. Appl. Genet. 78:735-740), which is exact where they form
 * no loop. With two alleles, what offspring say of their parents is six numbers, one for each unordered pair of parental genotypes.
 */
final class PeelingLanes implements MarkerLanes {
    static final int WIDTH = 8;

    private static final int STRIDE = 3 * WIDTH;
    /** No message rules a genotype out, so that it can be divided out again. */
    private static final double LEAST = 1e-12;

    private static final double LEAST_PRODUCT = 1e-150;
    private static final int UNDAMPED_SWEEPS = 6;

    private final Herd herd;
    /** What an individual's ancestors and sibs say of it. */
    private final float[] anterior;
    /** What its own call and its families say. */
    private final double[] posterior;

    private final float[] toSire;
    private final float[] toDam;
    private final double[] offspring = new double[6 * WIDTH];
    private final double[] law = new double[STRIDE];
    private final double[] ignored = new double[WIDTH];
    private int sweeps;

    PeelingLanes(Herd herd) {
        this.herd = herd;
        anterior = new float[Math.multiplyExact(STRIDE, herd.size)];
        posterior = new double[anterior.length];
        toSire = new float[STRIDE * herd.families()];
        toDam = new float[toSire.length];
    }

    static double bytes(Herd herd) {
        return STRIDE * (12.0 * herd.size + 8.0 * herd.families());
    }

    @Override
    public int width() {
        return WIDTH;
    }

    @Override
    public void load(byte[] calls, double[] penetrances) {
        for (int i = 0; i < calls.length; i++) {
            posterior[3 * i] = penetrances[3 * calls[i]];
            posterior[3 * i + 1] = penetrances[3 * calls[i] + 1];
            posterior[3 * i + 2] = penetrances[3 * calls[i] + 2];
        }
        Arrays.fill(anterior, 0);
        Arrays.fill(toSire, 1);
        Arrays.fill(toDam, 1);
        sweeps = 0;
    }

    @Override
    public void sweep(double[] frequencies, double[] changes) {
        setFounders(frequencies);
        Arrays.fill(changes, 0);
        double kept = sweeps++ < UNDAMPED_SWEEPS ? 0 : 0.3;
        for (int family : herd.informative) {
            peelDown(family, kept, changes);
        }
        for (int k = herd.informative.length - 1; k >= 0; k--) {
            peelUp(herd.informative[k]);
        }
    }

    @Override
    public void finish(double[] frequencies) {
        setFounders(frequencies);
        for (int family = 0; family < herd.families(); family++) {
            peelDown(family, 0, ignored);
        }
    }

    @Override
    public void beliefs(int individual, double[] probabilities) {
        for (int at = 0, own = STRIDE * individual; at < STRIDE; at += 3, own += 3) {
            double none = anterior[own] * posterior[own];
            double one = anterior[own + 1] * posterior[own + 1];
            double two = anterior[own + 2] * posterior[own + 2];
            double scale = 1 / (none + one + two);
            probabilities[at] = none * scale;
            probabilities[at + 1] = one * scale;
            probabilities[at + 2] = two * scale;
        }
    }

    private void setFounders(double[] frequencies) {
        MarkerLanes.founderLaw(frequencies, law);
        for (int at = 0; at < STRIDE && herd.founders > 0; at++) {
            anterior[at] = (float) (law[at] + LEAST);
        }
        for (int done = STRIDE; done < STRIDE * herd.founders; done *= 2) {
            System.arraycopy(anterior, 0, anterior, done, Math.min(done, STRIDE * herd.founders - done));
        }
    }

    /** A parent's weight for a genotype without one family's message. Multiplying by the other two divides by this one, up to a constant. */
    private double cavity(int own, float[] messages, int at, int genotype) {
        return anterior[own + genotype]
                * posterior[own + genotype]
                * messages[at + (genotype + 1) % 3]
                * messages[at + (genotype + 2) % 3];
    }

    private void peelDown(int family, double kept, double[] changes) {
        int first = herd.firstChild[family];
        int end = herd.firstChild[family + 1];
        boolean selfed = herd.sires[family] == herd.dams[family];
        if (end - first == 1 && !selfed) {
            peelDownToOne(family, kept, changes);
            return;
        }
        multiplyOffspring(first, end);
        for (int lane = 0; lane < WIDTH; lane++) {
            weighParents(family, lane, selfed);
            for (int child = first; child < end; child++) {
                int own = STRIDE * child + 3 * lane;
                double none = posterior[own] + LEAST;
                double one = posterior[own + 1] + LEAST;
                double two = posterior[own + 2] + LEAST;
                int at = 6 * lane;
                double low = offspring[at + 1] / (none + one);
                double middle = offspring[at + 3] / (none + 2 * one + two);
                double high = offspring[at + 4] / (one + two);
                send(
                        own,
                        offspring[at] / none + low + middle,
                        offspring[at + 2] / one + low + 2 * middle + high,
                        offspring[at + 5] / two + middle + high,
                        kept,
                        changes,
                        lane);
            }
        }
    }

    /** Most families of livestock have one offspring, whose two genes are then independent. */
    private void peelDownToOne(int family, double kept, double[] changes) {
        int sire = STRIDE * herd.sires[family];
        int dam = STRIDE * herd.dams[family];
        int child = STRIDE * herd.firstChild[family];
        int own = STRIDE * family;
        for (int lane = 0, at = 0; lane < WIDTH; lane++, at += 3) {
            double sireHalf = cavity(sire + at, toSire, own + at, 1) / 2;
            double sireOther = cavity(sire + at, toSire, own + at, 0) + sireHalf;
            double sireCounted = cavity(sire + at, toSire, own + at, 2) + sireHalf;
            double damHalf = cavity(dam + at, toDam, own + at, 1) / 2;
            double damOther = cavity(dam + at, toDam, own + at, 0) + damHalf;
            double damCounted = cavity(dam + at, toDam, own + at, 2) + damHalf;
            send(
                    child + at,
                    sireOther * damOther,
                    sireOther * damCounted + sireCounted * damOther,
                    sireCounted * damCounted,
                    kept,
                    changes,
                    lane);
        }
    }

    /** Multiplies the offspring's six numbers by the chances of those pairs of parents. */
    private void weighParents(int family, int lane, boolean selfed) {
        int sire = STRIDE * herd.sires[family] + 3 * lane;
        int dam = STRIDE * herd.dams[family] + 3 * lane;
        int own = STRIDE * family + 3 * lane;
        double s0 = cavity(sire, toSire, own, 0);
        double s1 = cavity(sire, toSire, own, 1);
        double s2 = cavity(sire, toSire, own, 2);
        double d0 = selfed ? 1 : cavity(dam, toDam, own, 0);
        double d1 = selfed ? 1 : cavity(dam, toDam, own, 1);
        double d2 = selfed ? 1 : cavity(dam, toDam, own, 2);
        double crossed = selfed ? 0 : 1;
        offspring[6 * lane] *= s0 * d0;
        offspring[6 * lane + 1] *= crossed * (s0 * d1 + s1 * d0);
        offspring[6 * lane + 2] *= crossed * (s0 * d2 + s2 * d0);
        offspring[6 * lane + 3] *= s1 * d1;
        offspring[6 * lane + 4] *= crossed * (s1 * d2 + s2 * d1);
        offspring[6 * lane + 5] *= s2 * d2;
    }

    private void send(int own, double none, double one, double two, double kept, double[] changes, int lane) {
        double scale = (1 - kept) / (none + one + two);
        double newNone = none * scale + kept * anterior[own];
        double newTwo = two * scale + kept * anterior[own + 2];
        double change = Math.abs(newNone - anterior[own]) + Math.abs(newTwo - anterior[own + 2]);
        if (change > changes[lane]) {
            changes[lane] = change;
        }
        anterior[own] = (float) (newNone + LEAST);
        anterior[own + 1] = (float) (one * scale + kept * anterior[own + 1] + LEAST);
        anterior[own + 2] = (float) (newTwo + LEAST);
    }

    /** For parents with 0 and 0, 0 and 1, 0 and 2, 1 and 1, 1 and 2, and 2 and 2 copies. */
    private void multiplyOffspring(int first, int end) {
        Arrays.fill(offspring, 1);
        for (int child = first; child < end; child++) {
            for (int at = 0, own = STRIDE * child; at < offspring.length; at += 6, own += 3) {
                double none = posterior[own] + LEAST;
                double one = posterior[own + 1] + LEAST;
                double two = posterior[own + 2] + LEAST;
                offspring[at] *= none;
                offspring[at + 1] *= (none + one) / 2;
                offspring[at + 2] *= one;
                offspring[at + 3] *= (none + 2 * one + two) / 4;
                offspring[at + 4] *= (one + two) / 2;
                offspring[at + 5] *= two;
            }
            for (int at = 0; (child - first) % 16 == 15 && at < offspring.length; at += 6) {
                double scale = 1 / Vectors.sum(offspring, at, 6);
                for (int pair = at; pair < at + 6; pair++) {
                    offspring[pair] = offspring[pair] * scale + 1e-100;
                }
            }
        }
    }

    private void peelUp(int family) {
        int first = herd.firstChild[family];
        int sire = STRIDE * herd.sires[family];
        int dam = STRIDE * herd.dams[family];
        if (herd.firstChild[family + 1] == first + 1 && sire != dam) {
            tellOfOne(sire, toSire, dam, toDam, STRIDE * family, STRIDE * first);
            tellOfOne(dam, toDam, sire, toSire, STRIDE * family, STRIDE * first);
            return;
        }
        multiplyOffspring(first, herd.firstChild[family + 1]);
        for (int at = 0, pairs = 0, own = STRIDE * family; at < STRIDE; at += 3, pairs += 6, own += 3) {
            if (sire == dam) {
                receive(sire + at, toSire, own, offspring[pairs], offspring[pairs + 3], offspring[pairs + 5]);
            } else {
                tell(sire + at, toSire, dam + at, toDam, own, pairs);
            }
        }
        for (int at = 0, pairs = 0, own = STRIDE * family; sire != dam && at < STRIDE; at += 3, pairs += 6, own += 3) {
            tell(dam + at, toDam, sire + at, toSire, own, pairs);
        }
    }

    private void tellOfOne(int parent, float[] toParent, int mate, float[] toMate, int own, int child) {
        for (int at = 0; at < STRIDE; at += 3) {
            double half = cavity(mate + at, toMate, own + at, 1) / 2;
            double other = cavity(mate + at, toMate, own + at, 0) + half;
            double counted = cavity(mate + at, toMate, own + at, 2) + half;
            double gaveOther = other * posterior[child + at] + counted * posterior[child + at + 1];
            double gaveCounted = other * posterior[child + at + 1] + counted * posterior[child + at + 2];
            receive(parent + at, toParent, own + at, gaveOther, (gaveOther + gaveCounted) / 2, gaveCounted);
        }
    }

    private void tell(int parent, float[] toParent, int mate, float[] toMate, int own, int pairs) {
        double none = cavity(mate, toMate, own, 0);
        double one = cavity(mate, toMate, own, 1);
        double two = cavity(mate, toMate, own, 2);
        receive(
                parent,
                toParent,
                own,
                none * offspring[pairs] + one * offspring[pairs + 1] + two * offspring[pairs + 2],
                none * offspring[pairs + 1] + one * offspring[pairs + 3] + two * offspring[pairs + 4],
                none * offspring[pairs + 2] + one * offspring[pairs + 4] + two * offspring[pairs + 5]);
    }

    /** Puts a family's new message in the place of its old one. */
    private void receive(int parent, float[] messages, int own, double none, double one, double two) {
        double scale = 1 / (none + one + two);
        float newNone = (float) (none * scale + LEAST);
        float newOne = (float) (one * scale + LEAST);
        float newTwo = (float) (two * scale + LEAST);
        double first = posterior[parent] * newNone * messages[own + 1] * messages[own + 2];
        double second = posterior[parent + 1] * newOne * messages[own] * messages[own + 2];
        double third = posterior[parent + 2] * newTwo * messages[own] * messages[own + 1];
        double total = 1 / (first + second + third);
        posterior[parent] = first * total + LEAST_PRODUCT;
        posterior[parent + 1] = second * total + LEAST_PRODUCT;
        posterior[parent + 2] = third * total + LEAST_PRODUCT;
        messages[own] = newNone;
        messages[own + 1] = newOne;
        messages[own + 2] = newTwo;
    }
}
