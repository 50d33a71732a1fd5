package org.cutset.pedigree.internal.calls;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.cutset.InvalidInputException;
import org.cutset.format.ReadOptions;
import org.cutset.internal.graph.IntList;
import org.cutset.internal.text.Source;
import org.cutset.pedigree.internal.format.Sources;
import org.cutset.pedigree.internal.format.WordLine;
import org.cutset.pedigree.internal.ids.Individuals;
import org.cutset.pedigree.panel.Snp;

/** Reads PLINK's .bed, with its .bim and .fam. Allele 1 is counted. */
record BedReader(Source source, ReadOptions options) {
    private static final byte[] MAGIC = {0x6c, 0x1b, 0x01};
    /** Unless told otherwise, PLINK numbers a human's X, Y, XY and MT from 23 to 26. */
    private static final int HUMAN_AUTOSOMES = 22;

    private static final int HUMAN_CODES = 26;

    Panel read(Individuals individuals, OptionalInt autosomes, Path spare) throws IOException {
        List<WordLine> sites = beside("bim");
        List<WordLine> samples = beside("fam");
        Path file = source.path();
        Path plain = file;
        if (file.toString().toLowerCase(Locale.ROOT).endsWith(".gz") || !Files.isRegularFile(file)) {
            Files.copy(source.bytes(), spare);
            plain = spare;
        }
        check(plain, sites.size(), samples.size());
        int highest = sites.stream()
                .mapToInt(site -> MarkerList.number(site.word(0)))
                .max()
                .orElse(0);
        if (autosomes.isEmpty() && highest > HUMAN_CODES) {
            options.notes()
                    .accept(file + ": chromosomes up to " + highest
                            + " taken as autosomes; if the last are X and Y, give --autosomes");
        }
        MarkerList markers = new MarkerList(autosomes.orElse(highest > HUMAN_CODES ? highest : HUMAN_AUTOSOMES));
        IntList used = new IntList();
        for (int row = 0; row < sites.size(); row++) {
            WordLine site = sites.get(row);
            if (markers.offer(new Snp(
                    site.word(1), site.word(0), (long) site.number(3), allele(site.word(5)), allele(site.word(4))))) {
                used.add(row);
            }
        }
        List<String> ids = samples.stream()
                .map(sample -> individuals.name(sample.word(0), sample.word(1)))
                .toList();
        return markers.finish(
                source.name(),
                individuals,
                ids,
                sample -> samples.get(sample).source() + ", line "
                        + samples.get(sample).number(),
                new Calls(
                        plain.toAbsolutePath().toString(),
                        MAGIC.length,
                        IntStream.range(0, ids.size()).toArray(),
                        ids.size(),
                        sites.size(),
                        used.toArray()));
    }

    private void check(Path plain, int markers, int samples) throws IOException {
        Path file = source.path();
        try (InputStream in = Files.newInputStream(plain)) {
            byte[] start = in.readNBytes(MAGIC.length);
            if (!Arrays.equals(start, MAGIC)) {
                throw new InvalidInputException(file
                        + (Arrays.equals(start, new byte[] {0x6c, 0x1b, 0})
                                ? ": this has PLINK's old layout, by sample; rewrite it with plink --make-bed --keep-allele-order"
                                : ": this does not start as a PLINK .bed does"));
            }
        }
        long expected = MAGIC.length + (long) markers * Calls.rowBytes(samples);
        if (Files.size(plain) != expected) {
            throw new InvalidInputException(file + ": it has " + Files.size(plain) + " bytes, and the " + markers
                    + " markers of its .bim and " + samples + " samples of its .fam need " + expected
                    + "; is it cut short, or from another set?");
        }
    }

    /** An allele that was never seen has no name. */
    private static String allele(String name) {
        return name.equals("0") || name.equals(".") ? "N" : name;
    }

    private List<WordLine> beside(String suffix) {
        Path file = source.path();
        Path plain = file.resolveSibling(String.valueOf(file.getFileName()).replaceFirst("(?i)bed(\\.gz)?$", suffix));
        Path gzipped = Path.of(plain + ".gz");
        try (Source words = Sources.open(Files.exists(plain) || !Files.exists(gzipped) ? plain : gzipped, options)) {
            return WordLine.ofPlink(words);
        }
    }
}
