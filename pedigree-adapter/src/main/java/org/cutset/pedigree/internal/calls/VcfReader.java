package org.cutset.pedigree.internal.calls;

import htsjdk.tribble.readers.LineIteratorImpl;
import htsjdk.tribble.readers.SynchronousLineReader;
import htsjdk.variant.variantcontext.Genotype;
import htsjdk.variant.variantcontext.VariantContext;
import htsjdk.variant.vcf.VCFCodec;
import htsjdk.variant.vcf.VCFHeader;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cutset.InvalidInputException;
import org.cutset.pedigree.internal.ids.Individuals;
import org.cutset.pedigree.panel.Snp;
import org.cutset.spi.table.Cells;
import org.cutset.spi.text.Source;
import org.cutset.spi.text.Spelling;
import org.cutset.spi.threads.Cancellation;

/** Reads the GT field of a VCF with htsjdk, a line at a time. ALT is counted. */
final class VcfReader {
    private static final Pattern LEADING_PHASE = Pattern.compile("\t[/|]");

    private final Source source;
    private final OptionalInt autosomes;
    private final MarkerList markers = new MarkerList();
    private final List<String> failed = new ArrayList<>();
    private boolean isFromPlink;
    private final OutputStream out;
    private final VCFCodec codec = new VCFCodec();
    private int number;

    VcfReader(Source source, OptionalInt autosomes, OutputStream out) {
        this.source = source;
        this.out = out;
        this.autosomes = autosomes;
    }

    Panel read(Individuals individuals, Path packed) throws IOException {
        BufferedReader lines = new BufferedReader(source.reader(), 1 << 16);
        List<String> ids = readHeader(lines);
        int headerLine = number;
        for (String line = lines.readLine(); line != null && !ids.isEmpty(); line = lines.readLine()) {
            number++;
            if (!line.isBlank()) {
                add(line, ids.size());
            }
        }
        if (!failed.isEmpty()) {
            source.warn(
                    failed.size()
                            + (failed.size() == 1 ? " site that failed a filter is" : " sites that failed a filter are")
                            + " used: " + Spelling.list(failed),
                    "take them out with bcftools view -f .,PASS");
        }
        if (isFromPlink) {
            markers.keepPlinkAutosomes(autosomes, source);
        } else {
            autosomes.ifPresent(count -> markers.keepAutosomes(count, source));
        }
        return markers.finish(
                source.name(),
                individuals,
                names(ids, individuals),
                _sample -> source.name() + ", line " + headerLine,
                Calls.of(packed, 0, ids.size(), ids.size(), markers.rows()));
    }

    /** The pedigree's names for the samples, which PLINK names FAMILY_ID. */
    private List<String> names(List<String> samples, Individuals individuals) {
        Predicate<String> isKnown = individuals.pedigree()::contains;
        List<String> plain = samples.stream()
                .map(sample -> individuals.name("", Cells.composed(sample)))
                .toList();
        if (plain.isEmpty() || plain.stream().anyMatch(isKnown)) {
            return plain;
        }
        List<String> split =
                plain.stream().map(sample -> withoutFamily(sample, individuals)).toList();
        int[] known = IntStream.range(0, split.size())
                .filter(i -> isKnown.test(split.get(i)))
                .toArray();
        if (2 * known.length < split.size()) {
            return plain;
        }
        String guess = "samples are taken to be named FAMILY_ID, as by PLINK, so that '" + plain.get(known[0])
                + "' is '" + split.get(known[0]) + "'";
        // A laboratory's LAB_1 would pass for animal 1 just as well.
        if (isFromPlink || split.get(known[0]).contains(":")) {
            source.guess(guess, "rename them");
        } else {
            source.warn(guess, "rename them");
        }
        return split;
    }

    /** Either part may hold underscores too. */
    private static String withoutFamily(String sample, Individuals individuals) {
        return IntStream.range(1, sample.length())
                .filter(at -> sample.charAt(at) == '_')
                .mapToObj(at -> individuals.name(sample.substring(0, at), sample.substring(at + 1)))
                .filter(individuals.pedigree()::contains)
                .findFirst()
                .orElse(sample);
    }

    /**
     * GT is the same in every version, so the library, which refuses versions that it does not know, is shown only the
     * samples.
     */
    private List<String> readHeader(BufferedReader lines) throws IOException {
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            number++;
            isFromPlink |= Cells.lower(line).startsWith("##source=plink");
            if (line.startsWith("##FILTER=")) {
                markers.describeFilter(line.strip());
            } else if (line.startsWith("#CHROM")) {
                String header = "##fileformat=VCFv4.2\n" + line.stripTrailing() + "\n";
                return parsing(() -> ((VCFHeader) codec.readActualHeader(
                                new LineIteratorImpl(new SynchronousLineReader(new StringReader(header)))))
                        .getGenotypeSamples());
            }
        }
        throw new InvalidInputException(source.name() + ": there is no #CHROM line, which a VCF must have");
    }

    private void add(String line, int samples) throws IOException {
        String[] fields = line.stripTrailing().split("\t", 10);
        if (fields.length < 10 || fields[9].chars().filter(c -> c == '\t').count() + 1 != samples) {
            throw new InvalidInputException(source.name() + ", line " + number + ": the line does not have the "
                    + (9 + samples) + " columns of the header");
        }
        String name = fields[2].equals(".") ? fields[0] + ":" + fields[1] : fields[2];
        if (fields[4].contains(",") || !fields[8].matches("GT(:.*)?")) {
            markers.skip(name, fields[4].contains(",") ? "with more than two alleles" : "with no GT field");
            return;
        }
        // The library would refuse odd allele names and other fields' faults, which do not matter here.
        String calls = LEADING_PHASE
                .matcher("\t" + (fields[8].equals("GT") ? fields[9] : fields[9].replaceAll(":[^\t]*", "")))
                .replaceAll("\t");
        byte[] row = new byte[Calls.rowBytes(samples)];
        VariantContext site = parsing(() ->
                codec.decode(String.join("\t", fields[0], fields[1], ".", "A", "C", ".", ".", ".", "GT") + calls));
        boolean diploid = parsing(() -> pack(site, row));
        // A site without an ALT keeps none, unless its calls say otherwise.
        String counted = fields[4].equals(Panel.NO_ALLELE)
                        && site.getGenotypes().stream().anyMatch(call -> call.isHet() || call.isHomVar())
                ? "N"
                : fields[4];
        if (!diploid) {
            markers.skip(name, "with calls that are not diploid");
        } else if (markers.add(new Snp(name, fields[0], site.getStart(), fields[3], counted), fields[6])) {
            out.write(row);
            if (!fields[6].matches("PASS|\\.|0")) {
                failed.add(name + " (" + fields[6] + ")");
            }
        }
    }

    /** Half a call counts as none. */
    private static boolean pack(VariantContext site, byte[] row) {
        int sample = 0;
        for (Genotype genotype : site.getGenotypes()) {
            if (genotype.getPloidy() != 2 && genotype.isCalled()) {
                return false;
            }
            Calls.pack(
                    genotype.isHomRef() ? 0 : genotype.isHet() ? 1 : genotype.isHomVar() ? 2 : Calls.MISSING,
                    row,
                    0,
                    sample++);
        }
        return true;
    }

    private <T> T parsing(Supplier<T> library) {
        try {
            return library.get();
        } catch (RuntimeException e) {
            Cancellation.check();
            String cause = String.valueOf(e.getMessage()).replaceFirst("(?s).*line number \\d+: ", "");
            throw new InvalidInputException(
                    source.name() + ", line " + number + ": not valid VCF: "
                            + cause.substring(0, Math.min(200, cause.length())),
                    e);
        }
    }
}
