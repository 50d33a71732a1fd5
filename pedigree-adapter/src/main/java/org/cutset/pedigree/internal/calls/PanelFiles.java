package org.cutset.pedigree.internal.calls;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.zip.GZIPInputStream;
import org.cutset.InvalidInputException;
import org.cutset.format.ReadOptions;
import org.cutset.internal.text.InputFile;
import org.cutset.pedigree.Pedigree;

/** Reads a panel of any format. Files that may be too large to hold are read as streams. */
public final class PanelFiles {
    private PanelFiles() {}

    /** Any format but .bed is packed into a file in the folder. */
    public static Panel read(Path file, Pedigree pedigree, ReadOptions options, OptionalInt autosomes, Path folder) {
        options.openListener().accept(file);
        if (!Files.isRegularFile(file)) {
            throw new InvalidInputException(
                    file + (Files.exists(file) ? ": genotypes must be in a plain file" : ": there is no such file"));
        }
        Path packed = folder.resolve("calls");
        try {
            String suffix = InputFile.suffix(file.toString());
            if (List.of("bcf", "pgen", "bgen", "bim", "fam", "ped").contains(suffix)) {
                throw new InvalidInputException(file
                        + ": genotypes are read from a .bed, a VCF or a table of counts, and not from a ." + suffix);
            }
            if (suffix.equals("bed")) {
                return new BedReader(file, options).read(pedigree, autosomes, packed);
            }
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(packed), 1 << 16);
                    InputStream in = open(file)) {
                in.mark(64);
                boolean isVcf =
                        new String(in.readNBytes(32), UTF_8).contains("##fileformat=VCF") || suffix.equals("vcf");
                in.reset();
                return isVcf
                        ? new VcfReader(file.toString(), autosomes.orElse(Integer.MAX_VALUE), out)
                                .read(in, pedigree, packed)
                        : new CountTable(file, pedigree, options, out).read(in, packed);
            }
        } catch (IOException | UncheckedIOException e) {
            throw new InvalidInputException(
                    file + ": cannot be read, or copied to " + folder + ": " + e.getMessage(), e);
        }
    }

    /** Opens a file, gzipped or not. */
    static InputStream open(Path file) throws IOException {
        InputStream in = new BufferedInputStream(Files.newInputStream(file), 1 << 16);
        in.mark(2);
        boolean gzipped = in.read() == 0x1f && in.read() == 0x8b;
        in.reset();
        return gzipped ? new BufferedInputStream(new GZIPInputStream(in, 1 << 16), 1 << 16) : in;
    }
}
