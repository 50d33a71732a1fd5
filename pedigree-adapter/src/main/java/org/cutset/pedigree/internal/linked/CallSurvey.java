package org.cutset.pedigree.internal.linked;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.Sex;
import org.cutset.pedigree.internal.calls.Calls;
import org.cutset.pedigree.internal.calls.Chromosome;
import org.cutset.pedigree.internal.calls.Panel;
import org.cutset.pedigree.internal.panel.OppositeHomozygotes;
import org.cutset.spi.text.Spelling;

/** What the calls on all chromosomes show before any is solved: who is typed how densely, and what cannot be right. */
final class CallSurvey {
    /** A chromosome looks like X if males are heterozygous at most this often, beside females. */
    private static final double X_LIKE = 0.2;

    /** With fewer heterozygous calls to be expected of the males, their lack could be chance. */
    private static final double TELLING_CALLS = 200;

    /** On a sparse chip, typing errors give a few true parents in a large herd up to four conflicts. */
    private static final int LEAST_CONFLICTS = 5;

    final OppositeHomozygotes parents;
    /** For each sample. */
    final int[] calls;

    private final Panel panel;
    private final Sex[] sexes;
    private final int[] parentSamples;
    /** By call, on the chromosome in hand. */
    private final long[] males = new long[Calls.MISSING + 1];

    private final long[] females = new long[Calls.MISSING + 1];
    private final List<String> heterozygousInMales = new ArrayList<>();

    private CallSurvey(Pedigree pedigree, Panel panel) {
        this.panel = panel;
        sexes = Arrays.stream(panel.individuals()).mapToObj(pedigree::sex).toArray(Sex[]::new);
        parentSamples = OppositeHomozygotes.parentSamples(pedigree, panel.individuals());
        parents = new OppositeHomozygotes(sexes.length);
        calls = new int[sexes.length];
    }

    static CallSurvey of(Pedigree pedigree, Panel panel, Consumer<String> warnings) {
        CallSurvey survey = new CallSurvey(pedigree, panel);
        panel.chromosomes().forEach(chromosome -> survey.add(chromosome, warnings));
        return survey;
    }

    /** The pairs of a sample and its parent that are not to be used, as {@link OppositeHomozygotes} numbers them. */
    IntStream contradictedPairs(double errorRate) {
        return parents.contradictedPairs(errorRate, LEAST_CONFLICTS);
    }

    private void add(Chromosome chromosome, Consumer<String> warnings) {
        Arrays.fill(males, 0);
        Arrays.fill(females, 0);
        boolean isX = chromosome.isX();
        // A son has no X from his sire.
        int[] pairs = IntStream.range(0, parentSamples.length)
                .filter(pair -> parentSamples[pair] >= 0 && !(isX && pair % 2 == 0 && sexes[pair / 2] == Sex.MALE))
                .toArray();
        int[] markers = chromosome.markers();
        CallBlocks.forEachMarker(panel.calls().inOrder(markers), 0, markers.length, (m, bySample) -> {
            long before = males[1];
            add(bySample, pairs);
            if (isX && males[1] > before) {
                heterozygousInMales.add(panel.markers().get(markers[m]).name());
            }
        });
        if (isX && males[1] > 0) {
            warnings.accept(
                    males[1] + " of the males' " + called(males) + " calls on X are heterozygous, and are taken "
                            + "as missing; a male must count 0 or 2. Check the sexes, and give a pseudoautosomal region a "
                            + "chromosome number of its own. The markers are " + Spelling.list(heterozygousInMales));
        } else if (!isX && looksLikeX()) {
            warnings.accept("chromosome " + chromosome.name() + " is solved as an autosome, but males are seldom "
                    + "heterozygous on it; if it is X, give it that name");
        }
    }

    private void add(byte[] bySample, int[] pairs) {
        for (int sample = 0; sample < bySample.length; sample++) {
            if (sexes[sample] != Sex.UNKNOWN) {
                (sexes[sample] == Sex.MALE ? males : females)[bySample[sample]]++;
            }
            calls[sample] += bySample[sample] == Calls.MISSING ? 0 : 1;
        }
        for (int pair : pairs) {
            parents.compare(pair, bySample[pair / 2], bySample[parentSamples[pair]]);
        }
    }

    private boolean looksLikeX() {
        double expected = (double) called(males) * females[1] / Math.max(1, called(females));
        return expected > TELLING_CALLS && males[1] < X_LIKE * expected;
    }

    private static long called(long[] counts) {
        return counts[0] + counts[1] + counts[2];
    }
}
