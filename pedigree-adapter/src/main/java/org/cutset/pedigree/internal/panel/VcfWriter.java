package org.cutset.pedigree.internal.panel;

import static java.nio.charset.StandardCharsets.UTF_8;

import htsjdk.samtools.util.BlockCompressedOutputStream;
import htsjdk.samtools.util.RuntimeIOException;
import htsjdk.samtools.util.zip.DeflaterFactory;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.Deflater;
import org.cutset.pedigree.internal.calls.Panel;
import org.cutset.pedigree.panel.PanelQuality;
import org.cutset.pedigree.panel.Snp;
import org.cutset.spi.table.Decimals;

/** Writes a panel's results as VCF 4.3, in which GP runs from 0 to 1. */
public final class VcfWriter {
    private static final int LONGEST_SAMPLE = 32;
    private static final String ONLY_GENOTYPE = "\t0/0:1:.";
    private static final Pattern FILTER_ID = Pattern.compile("[<,]ID=([^,>]+)");

    private VcfWriter() {}

    public static void write(
            List<String> ids,
            Panel panel,
            PanelQuality quality,
            ResultFiles parts,
            OutputStream stream,
            boolean compressed)
            throws IOException {
        try {
            OutputStream out = compressed ? bgzf(stream) : new BufferedOutputStream(stream, 1 << 16);
            writeLines(ids, panel, quality, parts, out);
            if (compressed) {
                out.close();
            }
            (compressed ? stream : out).flush();
        } catch (RuntimeIOException e) {
            // htsjdk reports a failed write in its own unchecked way.
            throw e.getCause() instanceof IOException cause ? cause : new IOException(e.getMessage(), e);
        }
    }

    private static void writeLines(
            List<String> ids, Panel panel, PanelQuality quality, ResultFiles parts, OutputStream out)
            throws IOException {
        List<Snp> markers = panel.markers();
        List<String> names = names(markers);
        out.write(header(ids, panel).getBytes(UTF_8));
        char[] line = new char[LONGEST_SAMPLE * 1024];
        for (int block = 0; block < parts.layout().blocks(); block++) {
            char[] chances = parts.read(block, 0, ids.size());
            int count = parts.layout().markersIn(block);
            for (int m = 0; m < count; m++) {
                int marker = parts.layout().starts()[block] + m;
                out.write(site(
                                markers.get(marker),
                                marker,
                                names.get(marker),
                                panel.filters().byMarker().get(marker),
                                quality.markers().get(marker).frequency())
                        .getBytes(UTF_8));
                if (hasOneAllele(markers.get(marker))) {
                    out.write((ONLY_GENOTYPE.repeat(ids.size()) + "\n").getBytes(UTF_8));
                    continue;
                }
                for (int i = 0, end = 0; i < ids.size(); i++) {
                    end = sample(chances[2 * (i * count + m)], chances[2 * (i * count + m) + 1], line, end);
                    if (end > line.length - LONGEST_SAMPLE || i == ids.size() - 1) {
                        out.write(new String(line, 0, end).getBytes(StandardCharsets.ISO_8859_1));
                        end = 0;
                    }
                }
                out.write('\n');
            }
        }
    }

    /** BGZF is gzip that can be indexed. Closing it writes its last block, and must leave the caller's stream open. */
    private static OutputStream bgzf(OutputStream stream) {
        OutputStream unclosed = new BufferedOutputStream(stream) {
            @Override
            public void close() throws IOException {
                flush();
            }
        };
        return new BlockCompressedOutputStream(unclosed, (Path) null, 2, new DeflaterFactory() {
            @Override
            public Deflater makeDeflater(int level, boolean gzipCompatible) {
                return new Deflater(level, gzipCompatible);
            }
        });
    }

    private static String header(List<String> ids, Panel panel) {
        return "##fileformat=VCFv4.3\n##source=cutset\n" + filterLines(panel.filters())
                + panel.markers().stream()
                        .map(VcfWriter::chromosome)
                        .distinct()
                        .map(name -> "##contig=<ID=" + name + ">\n")
                        .collect(Collectors.joining())
                + """
                ##INFO=<ID=FAF,Number=A,Type=Float,Description="Frequency of ALT in founders">
                ##FORMAT=<ID=GT,Number=1,Type=String,Description="Likeliest genotype">
                ##FORMAT=<ID=GP,Number=G,Type=Float,Description="Genotype probabilities">
                ##FORMAT=<ID=DS,Number=A,Type=Float,Description="Expected copies of ALT">
                """
                + "#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\tFORMAT\t" + String.join("\t", ids) + "\n";
    }

    /** The input's own line for each filter, and a bare one for each that it used but did not describe. */
    private static String filterLines(Panel.Filters filters) {
        Map<String, String> lines = new LinkedHashMap<>();
        filters.descriptions()
                .forEach(line ->
                        FILTER_ID.matcher(line).results().limit(1).forEach(id -> lines.putIfAbsent(id.group(1), line)));
        filters.byMarker().stream()
                .distinct()
                .flatMap(filter -> Arrays.stream(filter.split(";", -1)))
                .filter(id -> !id.matches("PASS|\\.?"))
                .forEach(id -> lines.putIfAbsent(id, "##FILTER=<ID=" + id + ",Description=\"As in the input\">"));
        return lines.values().stream().map(line -> line + "\n").collect(Collectors.joining());
    }

    /**
     * An ID cannot hold a space. Different markers keep different names, and those that need no change keep their own.
     */
    private static List<String> names(List<Snp> markers) {
        Set<String> taken = markers.stream().map(Snp::name).collect(Collectors.toCollection(HashSet::new));
        List<String> names = new ArrayList<>();
        for (Snp marker : markers) {
            String plain = marker.name().replaceAll("\\s", "_");
            String name = plain;
            for (int copy = 2; !plain.equals(marker.name()) && !taken.add(name); copy++) {
                name = plain + "_" + copy;
            }
            names.add(name);
        }
        return names;
    }

    private static boolean hasOneAllele(Snp marker) {
        return marker.counted().equals(Panel.NO_ALLELE);
    }

    /** A marker from a table is unplaced, and has A and C for its alleles. */
    private static String site(Snp marker, int number, String name, String filter, double frequency) {
        boolean placed = !marker.chromosome().isEmpty();
        return String.join(
                "\t",
                chromosome(marker),
                Long.toString(placed ? marker.position() : number + 1L),
                name,
                marker.other().isEmpty() ? "A" : marker.other(),
                marker.counted().isEmpty() ? "C" : marker.counted(),
                ".",
                filter,
                hasOneAllele(marker) ? "." : String.format(Locale.ROOT, "FAF=%.6f", frequency),
                "GT:GP:DS");
    }

    private static String chromosome(Snp marker) {
        return marker.chromosome().isEmpty() ? "0" : marker.chromosome();
    }

    private static int sample(int one, int two, char[] line, int start) {
        int none = Math.max(0, ResultFiles.WHOLE - one - two);
        int likeliest = none >= one && none >= two ? 0 : one >= two ? 1 : 2;
        line[start] = '\t';
        line[start + 1] = likeliest == 2 ? '1' : '0';
        line[start + 2] = '/';
        line[start + 3] = likeliest == 0 ? '0' : '1';
        int at = Decimals.append(':', (float) none / ResultFiles.WHOLE, line, start + 4);
        at = Decimals.append(',', (float) one / ResultFiles.WHOLE, line, at);
        at = Decimals.append(',', (float) two / ResultFiles.WHOLE, line, at);
        return Decimals.append(
                ':', (float) Math.min(2 * ResultFiles.WHOLE, one + 2 * two) / ResultFiles.WHOLE, line, at);
    }
}
