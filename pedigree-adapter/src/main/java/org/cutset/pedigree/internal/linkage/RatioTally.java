package org.cutset.pedigree.internal.linkage;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.cutset.pedigree.internal.descent.Chromosome;
import org.cutset.pedigree.internal.descent.Descent;
import org.cutset.pedigree.internal.disease.DiseasePlan;

/** Sums one chain's likelihood ratios, by disease and then place, and their squares. */
final class RatioTally implements DescentKernel.Tally {
    /** Batch means are kept as floats, and so are those of the squares. */
    private static final double MOST_LOG = 40;

    private final Descent descent;
    private final Chromosome chromosome;
    private final List<ToDoubleFunction<double[]>> diseases;
    private final double[] logUnits;
    private final double[] chances;
    private final double[] logs;
    private final double[] sums;

    RatioTally(FamilyChromosome segment, Descent descent, List<DiseasePlan> plans, double[] logUnits) {
        this.descent = descent;
        this.logUnits = logUnits;
        chromosome = segment.chromosome();
        diseases = plans.stream().map(DiseasePlan::newLogRatio).toList();
        chances = new double[segment.family().genes()];
        logs = new double[logUnits.length];
        sums = new double[2 * logs.length];
    }

    double[] logRatios() {
        int places = chromosome.places().size();
        for (int place = 0; place < places; place++) {
            descent.chancesAt(chromosome, chromosome.places().get(place), chances);
            for (int d = 0; d < diseases.size(); d++) {
                logs[d * places + place] = diseases.get(d).applyAsDouble(chances);
            }
        }
        return logs;
    }

    @Override
    public void swept(boolean keep) {
        if (!keep) {
            return;
        }
        logRatios();
        for (int i = 0; i < logs.length; i++) {
            double ratio = Math.exp(Math.min(MOST_LOG, logs[i] - logUnits[i]));
            sums[i] += ratio;
            sums[logs.length + i] += ratio * ratio;
        }
    }

    @Override
    public void flush(double[] into) {
        System.arraycopy(sums, 0, into, 0, sums.length);
        Arrays.fill(sums, 0);
    }
}
