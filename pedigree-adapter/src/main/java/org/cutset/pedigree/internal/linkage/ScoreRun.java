package org.cutset.pedigree.internal.linkage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cutset.InvalidInputException;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.internal.descent.Chromosome;
import org.cutset.pedigree.internal.descent.Family;
import org.cutset.pedigree.internal.disease.DiseasePlan;
import org.cutset.pedigree.linkage.DiseaseLocus;
import org.cutset.pedigree.linkage.Linkage;
import org.cutset.pedigree.linkage.LocationScore;
import org.cutset.sampling.Effort;
import org.cutset.spi.mcmc.Estimands;
import org.cutset.spi.mcmc.Run;
import org.cutset.spi.mcmc.Summary;
import org.cutset.spi.numeric.Categorical;
import org.cutset.spi.table.CsvOut;

/**
 * One call for location scores. A family's likelihood ratio is the mean, over its descent given the markers, of the
 * phenotypes' likelihood (Lange and Sobel 1991, Am. J. Hum. Genet. 49:1320-1334). A sampler sums exactly over the
 * indicators between the flanking markers.
 */
public final class ScoreRun {
    private static final double USUAL_PRECISION = 0.02;
    private static final int PILOT_SWEEPS = 100;
    private static final double LN_10 = Math.log(10);

    private final long started = System.nanoTime();
    private final IbdChoices choices;
    private final Effort effort;
    private final List<DiseaseLocus> diseases;
    private final PreparedFamilies prepared;
    private final Map<Family, List<DiseasePlan>> plans = new IdentityHashMap<>();
    /** By disease and then place. */
    private final Map<FamilyChromosome, Scores> solved = Collections.synchronizedMap(new IdentityHashMap<>());

    private record Scores(double[] lods, double[] errors) {}

    public ScoreRun(IbdChoices choices, Effort effort) {
        this.choices = choices;
        this.effort = effort;
        Pedigree pedigree = choices.data().pedigree();
        diseases = choices.data().diseases();
        List<Map<String, double[]>> penetrances = diseases.stream()
                .map(disease -> DiseasePlan.penetrances(pedigree, disease))
                .toList();
        BitSet wanted = new BitSet();
        penetrances.forEach(observed -> observed.keySet().forEach(id -> wanted.set(pedigree.indexOf(id))));
        if (wanted.isEmpty()) {
            throw new InvalidInputException("location scores need phenotypes, and no one has any");
        }
        prepared = new PreparedFamilies(choices, effort, wanted);
        prepared.segments()
                .forEach(segment -> plans.computeIfAbsent(
                        segment.family(),
                        family -> IntStream.range(0, diseases.size())
                                .mapToObj(d -> new DiseasePlan(family, diseases.get(d), penetrances.get(d)))
                                .toList()));
    }

    public Linkage<LocationScore> run() {
        LinkageRuns runs = new LinkageRuns(choices, effort, prepared, started);
        prepared.segments()
                .filter(segment -> !segment.isExact())
                .forEach(segment -> solved.put(segment, sample(segment, runs)));
        double logLikelihood = runs.solveExact((segment, model) -> solved.put(segment, exact(segment, model)));
        List<LocationScore> rows = new ArrayList<>();
        for (int d = 0; d < diseases.size(); d++) {
            for (int c = 0; c < prepared.chromosomes.size(); c++) {
                for (int place = 0; place < prepared.chromosomes.get(c).places().size(); place++) {
                    rows.add(total(d, c, place));
                }
            }
        }
        double largestError =
                rows.stream().mapToDouble(LocationScore::standardError).max().orElse(0);
        return runs.<LocationScore>finish(rows::forEach, logLikelihood, largestError);
    }

    private LocationScore total(int disease, int c, int place) {
        Chromosome chromosome = prepared.chromosomes.get(c);
        int at = disease * chromosome.places().size() + place;
        double lod = 0;
        double variance = 0;
        for (List<FamilyChromosome> family : prepared.families) {
            Scores scores = Objects.requireNonNull(solved.get(family.get(c)));
            lod += scores.lods()[at];
            variance += scores.errors()[at] * scores.errors()[at];
        }
        return new LocationScore(
                diseases.get(disease).label(),
                chromosome.name(),
                chromosome.places().get(place).position(),
                lod,
                Math.sqrt(variance));
    }

    private Scores exact(FamilyChromosome segment, LanderGreen model) {
        List<double[]> ratios = plansOf(segment).stream()
                .map(plan -> ratios(plan, model.vectors()))
                .toList();
        int places = segment.chromosome().places().size();
        double[] lods = new double[ratios.size() * places];
        AtomicInteger next = new AtomicInteger();
        model.posteriors(posterior -> {
            int place = next.getAndIncrement();
            for (int d = 0; d < ratios.size(); d++) {
                double[] ratio = ratios.get(d);
                lods[d * places + place] = Math.log10(IntStream.range(0, ratio.length)
                        .mapToDouble(vector -> ratio[vector] * posterior[vector])
                        .sum());
            }
        });
        return new Scores(lods, new double[lods.length]);
    }

    /** In the order of a Gray code, one meiosis changes at a time. */
    private static double[] ratios(DiseasePlan plan, InheritanceVectors vectors) {
        ToDoubleFunction<double[]> logRatio = plan.newLogRatio();
        double[] ratios = new double[vectors.count()];
        double[] chances = new double[vectors.family.genes()];
        for (int i = 0; i < ratios.length; i++) {
            int vector = i ^ (i >> 1);
            for (int gene : vectors.family.meioses) {
                chances[gene] = vectors.indicator(vector, gene);
            }
            ratios[vector] = Math.exp(logRatio.applyAsDouble(chances));
        }
        return ratios;
    }

    private Scores sample(FamilyChromosome segment, LinkageRuns runs) {
        LinkageRuns.Allowance own = runs.next();
        List<Chromosome.Place> places = segment.chromosome().places();
        int count = diseases.size() * places.size();
        double[] logUnits = new double[count];
        double cost = places.size()
                * plansOf(segment).stream().mapToDouble(DiseasePlan::cost).sum();
        DescentKernel<RatioTally> kernel = new DescentKernel<>(
                segment,
                new DescentMoves(segment, choices, effort, own.isOver()),
                new DescentKernel.Counting<>(
                        2 * count,
                        true,
                        cost,
                        (descent, _random) -> new RatioTally(segment, descent, plansOf(segment), logUnits)),
                own.isOver());
        findUnits(kernel, logUnits, own);
        double precision =
                effort.chosenPrecision().isEmpty() && effort.draws().isEmpty() ? USUAL_PRECISION : effort.precision();
        Run run = new Run(
                kernel,
                Estimands.each(
                        count,
                        i -> "the score at "
                                + CsvOut.number(places.get(i % places.size()).position()) + " cM in the family of "
                                + segment.family().ids.get(0)),
                effort,
                new Run.Goal(precision, ScoreRun::inLodUnits),
                own.seed(),
                own.isOver());
        Summary summary = run.sample();
        runs.record(run.diagnostics(summary));
        return new Scores(
                IntStream.range(0, count)
                        .mapToDouble(i -> (logUnits[i] + Math.log(Math.max(0, summary.means[i]))) / LN_10)
                        .toArray(),
                inLodUnits(summary).errors);
    }

    private static Summary inLodUnits(Summary ratios) {
        return ratios.withErrors(i -> ratios.means[i] > 0 ? ratios.errors[i] / ratios.means[i] / LN_10 : 0);
    }

    /** A pilot finds each ratio roughly. In units of that, it cannot overflow. */
    private static void findUnits(DescentKernel<RatioTally> kernel, double[] logUnits, LinkageRuns.Allowance own) {
        DescentKernel<RatioTally>.DescentChain pilot = kernel.start(new SplittableRandom(~own.seed()));
        List<double[]> seen = new ArrayList<>();
        do {
            pilot.advance(false);
            seen.add(pilot.tally.logRatios().clone());
        } while (seen.size() < PILOT_SWEEPS && !own.isOver().getAsBoolean());
        Arrays.setAll(logUnits, i -> {
            double[] ratios = seen.stream().mapToDouble(logs -> logs[i]).toArray();
            double log = Categorical.exponentiate(ratios, 0, ratios.length)
                    + Math.log(Arrays.stream(ratios).average().orElseThrow());
            return Double.isFinite(log) ? log : 0;
        });
    }

    private List<DiseasePlan> plansOf(FamilyChromosome segment) {
        return Objects.requireNonNull(plans.get(segment.family()));
    }
}
