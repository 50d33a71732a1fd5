package org.cutset.pedigree.panel;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleConsumer;
import org.cutset.ImpossibleDataException;
import org.cutset.InvalidInputException;
import org.cutset.LimitExceededException;
import org.cutset.Remedy;
import org.cutset.Setting;
import org.cutset.format.ReadOptions;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.internal.calls.MarkerRules;
import org.cutset.pedigree.internal.calls.Panel;
import org.cutset.pedigree.internal.calls.PanelFiles;
import org.cutset.pedigree.internal.panel.LocalCluster;
import org.cutset.pedigree.internal.panel.PanelCounts;
import org.cutset.pedigree.internal.panel.PanelWork;
import org.cutset.solve.Method;
import org.cutset.spi.output.ScratchFolder;
import org.cutset.spi.text.Limits;
import org.cutset.spi.text.Spelling;
import org.cutset.spi.vector.VectorApi;

/**
 * Finds everyone's genotype probabilities at each marker of a panel, taking the markers as unlinked. Time is linear in
 * individuals times markers. Memory does not grow with the markers, but the results take four bytes a genotype on disk.
 * The numbers do not depend on threads or machines.
 *
 * <pre>{@code
 * try (Imputation result = Imputer.of(pedigree, Path.of("herd.bed")).run()) {
 *     result.forEachIndividual((id, dosages) -> System.out.println(id + " " + dosages[0]));
 * }
 * }</pre>
 */
public final class Imputer {
    private final Pedigree pedigree;
    private final Path genotypes;
    private ReadOptions options = ReadOptions.defaults();
    private OptionalInt autosomes = OptionalInt.empty();
    private Method method = Method.AUTO;
    private double errorRate = 0.001;
    private double frequency = Double.NaN;
    private double holdout;
    private long seed = 1;
    private long memory = Limits.defaultMemory();
    private int threads = Runtime.getRuntime().availableProcessors();
    private Optional<Cluster> cluster = Optional.empty();
    private Optional<Path> workFolder = Optional.empty();
    private DoubleConsumer progress = _share -> {};

    private Imputer(Pedigree pedigree, Path genotypes) {
        this.pedigree = pedigree;
        this.genotypes = genotypes;
    }

    /**
     * An imputer of a PLINK .bed, a VCF, Illumina's final report or a table, with the default choices. The path
     * {@code -} is standard input.
     */
    public static Imputer of(Pedigree pedigree, Path genotypes) {
        return new Imputer(pedigree, genotypes);
    }

    /** How to read the file, and where to report on it. */
    public Imputer reading(ReadOptions options) {
        this.options = options;
        return this;
    }

    /** Chromosomes with higher numbers than this are skipped, as are those named X, Y, Z, W and MT. */
    public Imputer autosomes(int count) {
        require(count > 0, "the number of autosomes must be at least 1, not " + count);
        autosomes = OptionalInt.of(count);
        return this;
    }

    /** Exact or iterative peeling. By default it is exact where that is cheap. */
    public Imputer method(Method method) {
        require(
                method == Method.AUTO || method == Method.EXACT || method == Method.ITERATIVE_PEELING,
                "a panel is solved by auto, exact or iterative-peeling, not " + method.label());
        this.method = method;
        return this;
    }

    /** The chance that a genotype was recorded as another, both others equally likely; by default 0.001. */
    public Imputer errorRate(double rate) {
        require(rate >= 0 && rate < 0.5, "the error rate must be at least 0 and under 0.5, not " + rate);
        errorRate = rate;
        return this;
    }

    /**
     * Fixes the counted allele's frequency in founders. By default each marker's is its maximum-likelihood estimate.
     */
    public Imputer frequency(double frequency) {
        require(frequency > 0 && frequency < 1, "the frequency must be between 0 and 1, not " + frequency);
        this.frequency = frequency;
        return this;
    }

    /** Hides this share of the typed individuals, chosen by the seed, and reports how well they come back. */
    public Imputer holdout(double share, long seed) {
        require(share > 0 && share < 1, "the share held out must be between 0 and 1, not " + share);
        holdout = share;
        this.seed = seed;
        return this;
    }

    /** The most bytes for tables. Fewer threads run if it demands that. */
    public Imputer memory(long bytes) {
        require(bytes > 0, "the memory budget must be positive");
        memory = bytes;
        return this;
    }

    /** The most threads to use; by default one for each core. */
    public Imputer threads(int count) {
        require(count > 0, "the number of threads must be at least 1, not " + count);
        threads = count;
        return this;
    }

    /** Runs on a cluster, whose machines must all see the genotypes and the {@link #workFolder}. */
    public Imputer on(Cluster cluster) {
        this.cluster = Optional.of(cluster);
        return this;
    }

    /** Where the results wait; by default among the system's temporary files. */
    public Imputer workFolder(Path folder) {
        workFolder = Optional.of(folder);
        return this;
    }

    /** Who hears of the share of the markers that is done. */
    public Imputer progress(DoubleConsumer listener) {
        progress = listener;
        return this;
    }

    /**
     * Solves every marker. Close the result, to remove its files.
     *
     * @throws ImpossibleDataException if the error rate is 0 and genotypes conflict
     * @throws LimitExceededException if the method does not fit the memory budget
     */
    public Imputation run() {
        List<List<String>> twins = pedigree.identicalTwins();
        if (!twins.isEmpty()) {
            throw new InvalidInputException(
                            "a panel cannot be imputed with identical twins, such as " + Spelling.list(twins.get(0)))
                    .withRemedy(Remedy.of(
                            "give each set one ID, or take them as ordinary sibs with %s",
                            Setting.COLUMNS.to("mztwin=")));
        }
        ScratchFolder folder = workFolder.map(ScratchFolder::new).orElseGet(ScratchFolder::new);
        boolean done = false;
        try {
            Imputation result = runIn(folder);
            done = true;
            return result;
        } finally {
            if (!done) {
                folder.close();
            }
        }
    }

    private Imputation runIn(ScratchFolder folder) {
        long started = System.nanoTime();
        Panel panel = PanelFiles.read(genotypes, pedigree, options, MarkerRules.unlinked(autosomes), folder.path());
        long read = System.nanoTime();
        PanelWork work = new PanelWork(
                pedigree,
                panel,
                new PanelWork.Choices(method, errorRate, frequency, holdout, seed, memory),
                folder.path());
        long compiled = System.nanoTime();
        int blocks = work.parts().layout().blocks();
        PanelCounts counts = cluster.orElseGet(() -> thisMachine(work))
                .run(work, blocks, done -> progress.accept((double) done / blocks));
        PanelQuality quality = counts.quality(pedigree, panel, work.isHidden(), errorRate);
        return new Imputation(
                pedigree,
                panel,
                work,
                quality,
                folder,
                new Imputation.Times(
                        Duration.ofNanos(read - started),
                        Duration.ofNanos(compiled - read),
                        Duration.ofNanos(System.nanoTime() - compiled)));
    }

    private Cluster thisMachine(PanelWork work) {
        int count = (int) Math.min(threads, (double) memory / work.bytes());
        // Half, as these loops need two seconds to repay their compiling, a wait that more threads do not shorten.
        VectorApi.expectWork(work.peelingSeconds() / count / 2);
        return new LocalCluster(count);
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new InvalidInputException(otherwise);
        }
    }
}
