package org.cutset.pedigree.panel;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.internal.calls.Panel;
import org.cutset.pedigree.internal.panel.PanelWork;
import org.cutset.pedigree.internal.panel.ResultFiles;
import org.cutset.pedigree.internal.panel.VcfWriter;
import org.cutset.solve.Method;
import org.cutset.spi.output.ScratchFolder;

/** The result of an {@link Imputer}. Probabilities are kept on disk, to within 0.00001, until it is closed. */
public final class Imputation implements AutoCloseable {
    private final Pedigree pedigree;
    private final Panel panel;
    private final ResultFiles parts;
    private final Method method;
    private final PanelQuality quality;
    private final ScratchFolder folder;
    private final Times times;

    /** How long each phase took. */
    public record Times(Duration read, Duration compile, Duration solve) {}

    /**
     * Receives one individual's expected copies of each marker's counted allele, in an array that the next call reuses.
     */
    public interface DosageReader {
        /** Takes one individual. */
        void accept(String id, float[] dosages) throws IOException;
    }

    Imputation(
            Pedigree pedigree, Panel panel, PanelWork work, PanelQuality quality, ScratchFolder folder, Times times) {
        this.pedigree = pedigree;
        this.panel = panel;
        this.quality = quality;
        this.folder = folder;
        this.times = times;
        parts = work.parts();
        method = work.isExact() ? Method.EXACT : Method.ITERATIVE_PEELING;
    }

    /** {@link Method#EXACT}, or {@link Method#ITERATIVE_PEELING}, which is an approximation with no bound. */
    public Method method() {
        return method;
    }

    /** The markers that were solved, in the file's order. */
    public List<Snp> markers() {
        return panel.markers();
    }

    /** The names of the markers that could not be used, by the reason. */
    public Map<String, List<String>> skipped() {
        return panel.skipped();
    }

    /** Frequencies, likely errors and contradicted parents. */
    public PanelQuality quality() {
        return quality;
    }

    /** How long each phase took. */
    public Times times() {
        return times;
    }

    /** Gives everyone's dosages, in the pedigree's order. */
    public void forEachIndividual(DosageReader reader) throws IOException {
        parts.forEachIndividual(
                (individual, dosages) -> reader.accept(pedigree.ids().get(individual), dosages));
    }

    /** Writes a VCF 4.3 with GT, GP and DS for everyone, compressed as BGZF or not. The stream is left open. */
    public void writeVcf(OutputStream out, boolean compressed) throws IOException {
        new VcfWriter(pedigree.ids(), panel, quality, parts).write(out, compressed);
    }

    /** Removes the files. */
    @Override
    public void close() {
        folder.close();
    }
}
