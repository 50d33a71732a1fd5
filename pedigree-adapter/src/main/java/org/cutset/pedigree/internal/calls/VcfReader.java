package org.cutset.pedigree.internal.calls;

import htsjdk.tribble.TribbleException;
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
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cutset.InvalidInputException;
import org.cutset.pedigree.internal.ids.IdLookup;
import org.cutset.pedigree.internal.maps.Place;
import org.cutset.pedigree.panel.Snp;
import org.cutset.pedigree.spi.genetics.GeneticMap;
import org.cutset.spi.table.Cells;
import org.cutset.spi.text.Source;
import org.cutset.spi.text.Spelling;
import org.cutset.spi.threads.Cancellation;

/** Reads a VCF, a line at a time: its GT with htsjdk and, for linked markers, its sequence data. ALT is counted. */
final class VcfReader {
    private static final Pattern LEADING_PHASE = Pattern.compile("\t[/|]");

    /** A single 0 is VarScan's AD, which counts only the other allele. */
    private static final Pattern NO_READS = Pattern.compile("0(,0){1,2}");

    /** What bcftools and GATK add to ALT, to stand for any allele that was not seen. */
    private static final Pattern ANY_OTHER_ALLELE = Pattern.compile(",<(\\*|NON_REF|X)>$");

    private final Source source;
    private final MarkerRules rules;
    private final MarkerList markers;
    private final List<String> failed = new ArrayList<>();
    private boolean isFromPlink;
    private final OutputStream out;
    private final LikelihoodWriter likelihoods;
    private final VCFCodec codec = new VCFCodec();
    private int number;
    private long callsWithoutReads;

    VcfReader(Source source, MarkerRules rules, OutputStream out, LikelihoodWriter likelihoods) {
        this.source = source;
        this.out = out;
        this.rules = rules;
        this.likelihoods = likelihoods;
        markers = new MarkerList(rules, source);
    }

    Panel read(IdLookup individuals, Path packed) throws IOException {
        BufferedReader lines = new BufferedReader(source.reader(), 1 << 16);
        List<String> ids = readHeader(lines);
        int headerLine = number;
        for (String line = lines.readLine(); line != null && !ids.isEmpty(); line = lines.readLine()) {
            number++;
            if (!line.isBlank()) {
                add(line, ids);
            }
        }
        if (!failed.isEmpty()) {
            source.warn(
                    failed.size()
                            + (failed.size() == 1 ? " site that failed a filter is" : " sites that failed a filter are")
                            + " used: " + Spelling.list(failed),
                    "take them out with bcftools view -f .,PASS");
        }
        if (callsWithoutReads > 0) {
            source.guess(callsWithoutReads + (callsWithoutReads == 1 ? " call" : " calls")
                    + " with no reads (by DP or AD) taken as missing");
        }
        if (isFromPlink) {
            markers.keepPlinkAutosomes();
        } else {
            markers.keepAutosomes();
        }
        return markers.finish(
                        individuals,
                        names(ids, individuals),
                        _sample -> source.name() + ", line " + headerLine,
                        Calls.of(packed, 0, ids.size(), ids.size(), markers.rows()))
                .with(likelihoods.written());
    }

    /** The pedigree's names for the samples, which PLINK names FAMILY_ID. */
    private List<String> names(List<String> samples, IdLookup individuals) {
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
    private static String withoutFamily(String sample, IdLookup individuals) {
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

    private void add(String line, List<String> ids) throws IOException {
        if (line.startsWith("#")) {
            throw new InvalidInputException(
                    source.name() + ", line " + number + ": the line starts with #, as only those of the header may");
        }
        String[] fields = line.stripTrailing().split("\t", 10);
        if (fields.length < 10 || fields[9].chars().filter(c -> c == '\t').count() + 1 != ids.size()) {
            throw new InvalidInputException(source.name() + ", line " + number + ": the line does not have the "
                    + (9 + ids.size()) + " columns of the header");
        }
        String name = fields[2].equals(".") ? fields[0] + ":" + fields[1] : fields[2];
        boolean isSequenced = rules.areLinked() && SequenceFields.areIn(fields[8]);
        int alleles = fields[4].equals(Panel.NO_ALLELE) ? 1 : fields[4].split(",", -1).length + 1;
        if (isSequenced && alleles == 3) {
            fields[4] = ANY_OTHER_ALLELE.matcher(fields[4]).replaceFirst("");
        }
        if (fields[4].contains(",")) {
            markers.skip(name, "with more than two alleles");
        } else if (hasCalls(fields[8]) || isSequenced) {
            add(name, fields, alleles, isSequenced ? ids : List.of());
        } else {
            markers.skip(name, "with no GT field");
        }
    }

    private static boolean hasCalls(String format) {
        return format.matches("GT(:.*)?");
    }

    /** Adds a site with two alleles, at which these samples may have sequence data. */
    private void add(String name, String[] fields, int alleles, List<String> sequenced) throws IOException {
        VariantContext site = decode(fields, alleles, sequenced.size());
        String chromosome =
                rules.place(name, new Place(fields[0], Double.NaN, 0)).chromosome();
        boolean allowsHaploids = rules.areLinked() && GeneticMap.isNoAutosome(chromosome);
        int[] calls = parsing(
                () -> site.getGenotypes().stream().mapToInt(VcfReader::call).toArray());
        // A site without an ALT keeps none, unless its calls say otherwise.
        String counted =
                fields[4].equals(Panel.NO_ALLELE) && Arrays.stream(calls).anyMatch(call -> call == 1 || call == 2)
                        ? "N"
                        : fields[4];
        if (site.getGenotypes().stream()
                .anyMatch(call ->
                        call.isCalled() && call.getPloidy() != 2 && !(allowsHaploids && call.getPloidy() == 1))) {
            markers.skip(name, "with calls that are not diploid");
        } else if (markers.add(new Snp(name, fields[0], site.getStart(), fields[3], counted), fields[6])) {
            dropCallsWithoutReads(calls, fields[8], fields[9]);
            SequenceFields sequence = new SequenceFields(fields[8], alleles, allowsHaploids, rules.errorRate());
            likelihoods.add(sequenced.isEmpty() ? new int[0] : replace(calls, fields[9], sequence, sequenced));
            byte[] row = new byte[Calls.rowBytes(calls.length)];
            IntStream.range(0, calls.length).forEach(sample -> Calls.pack(calls[sample], row, 0, sample));
            out.write(row);
            if (!fields[6].matches("PASS|\\.|0")) {
                failed.add(name + " (" + fields[6] + ")");
            }
        }
    }

    /** Several releases of GATK write a missing call as 0/0 with a depth of 0. */
    private void dropCallsWithoutReads(int[] calls, String format, String columns) {
        List<String> keys = List.of(format.split(":", -1));
        int depth = keys.indexOf("DP");
        int byAllele = keys.indexOf("AD");
        if (depth < 0 && byAllele < 0) {
            return;
        }
        String[] samples = columns.split("\t", -1);
        for (int sample = 0; sample < calls.length; sample++) {
            String[] values = samples[sample].split(":", Math.max(depth, byAllele) + 2);
            String total = value(values, depth);
            boolean hasNoReads = total.equals("0")
                    || (total.equals(".")
                            && NO_READS.matcher(value(values, byAllele)).matches());
            if (calls[sample] != Calls.MISSING && hasNoReads) {
                calls[sample] = Calls.MISSING;
                callsWithoutReads++;
            }
        }
    }

    /** A sample may leave out its last fields, which are then missing. */
    private static String value(String[] values, int key) {
        return key >= 0 && key < values.length ? values[key] : ".";
    }

    /** The library would refuse odd allele names and other fields' faults, which do not matter here. */
    private VariantContext decode(String[] fields, int alleles, int samples) {
        String calls = hasCalls(fields[8])
                ? LEADING_PHASE
                        .matcher("\t" + (fields[8].equals("GT") ? fields[9] : fields[9].replaceAll(":[^\t]*", "")))
                        .replaceAll("\t")
                : "\t./.".repeat(samples);
        String known = alleles == 3 ? calls.replace("2", ".") : calls;
        return parsing(() ->
                codec.decode(String.join("\t", fields[0], fields[1], ".", "A", "C", ".", ".", ".", "GT") + known));
    }

    /** Half a call counts as none. */
    private static int call(Genotype genotype) {
        return genotype.isHomRef() ? 0 : genotype.isHet() ? 1 : genotype.isHomVar() ? 2 : Calls.MISSING;
    }

    /** Returns the samples' likelihoods. Whoever has some keeps only the call that they leave no doubt of. */
    private int[] replace(int[] calls, String columns, SequenceFields sequence, List<String> ids) {
        String[] samples = columns.split("\t", -1);
        int[] packed = new int[samples.length];
        for (int sample = 0; sample < samples.length; sample++) {
            try {
                OptionalInt own = sequence.read(samples[sample]);
                packed[sample] = own.orElse(Likelihoods.NONE);
                calls[sample] = own.isPresent() ? Likelihoods.call(packed[sample]) : calls[sample];
            } catch (InvalidInputException e) {
                throw new InvalidInputException(
                        source.name() + ", line " + number + ", sample '" + ids.get(sample) + "': " + e.getMessage(),
                        e);
            }
        }
        return packed;
    }

    private <T> T parsing(Supplier<T> library) {
        try {
            return library.get();
        } catch (RuntimeException e) {
            Cancellation.check();
            // Only the library's own exceptions speak of the file.
            String cause = e instanceof TribbleException
                    ? String.valueOf(e.getMessage()).replaceFirst("(?s).*line number \\d+: ", "")
                    : "a field cannot be read; each GT must be made of 0, 1 and dots, as in 0/1";
            throw new InvalidInputException(
                    source.name() + ", line " + number + ": not valid VCF: "
                            + cause.substring(0, Math.min(200, cause.length())),
                    e);
        }
    }
}
