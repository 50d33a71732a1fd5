package org.cutset.pedigree.panel;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cutset.format.ReadOptions;
import org.cutset.pedigree.Pedigree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a VCF and PLINK's files say of their sites and samples, and what a written VCF keeps of it. */
class VariableFactorsTest {
    private static final Pedigree HERD =
            Pedigree.builder().add("Zoë", "a_1", "b").build();

    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    private Path vcf(String header, String samples, String... sites) throws IOException {
        String table = "#CHROM POS ID REF ALT QUAL FILTER INFO FORMAT " + samples + "\n" + String.join("\n", sites);
        return Files.writeString(
                folder.resolve("in.vcf"), "##fileformat=VCFv4.3\n" + header + table.replace(' ', '\t'));
    }

    /** One sample, who has no copy of allele 1 at any marker. */
    private Path bed(String... sites) throws IOException {
        Files.write(folder.resolve("in.bim"), List.of(sites));
        Files.writeString(folder.resolve("in.fam"), "f Zoe\u0308 0 0 0 -9");
        byte[] bytes = new byte[3 + sites.length];
        Arrays.fill(bytes, (byte) 3);
        System.arraycopy(new byte[] {0x6c, 0x1b, 1}, 0, bytes, 0, 3);
        return Files.write(folder.resolve("in.bed"), bytes);
    }

    private List<String> written(Path file) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Imputation result = Imputer.of(HERD, file)
                .reading(ReadOptions.defaults().withWarnings(warnings::add))
                .run()) {
            result.writeVcf(out, false);
        }
        return out.toString(UTF_8).replace('\t', ' ').lines().toList();
    }

    private List<String> names(Path file) throws IOException {
        return written(file).stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split(" ")[2])
                .toList();
    }

    @Test
    void aWrittenVcfKeepsItsInputsSites() throws IOException {
        String filter = "##FILTER=<ID=LowQual,Description=\"Low quality\">";
        List<String> lines = written(
                vcf(filter + "\n", "Zoe\u0308", "1 5 rs1;rs2 A G . LowQual;q10 . GT 0/1", "1 6 rs3 C . . . . GT 0/0"));
        assertTrue(lines.contains(filter) && lines.toString().contains("##FILTER=<ID=q10,"), lines::toString);
        assertTrue(lines.get(lines.size() - 2).startsWith("1 5 rs1;rs2 A G . LowQual;q10 FAF="), lines::toString);
        assertEquals("1 6 rs3 C . . . . GT:GP:DS" + " 0/0:1:.".repeat(3), lines.get(lines.size() - 1));
        assertTrue(warnings.toString().contains("failed a filter is used: rs1;rs2"), warnings::toString);
    }

    @Test
    void anAlleleThatPlinkNeverSawIsNoAlt() throws IOException {
        assertTrue(written(bed("1 m 0 7 0 T")).contains("1 7 m T . . PASS . GT:GP:DS" + " 0/0:1:.".repeat(3)));
    }

    @Test
    void differentMarkersKeepDifferentNames() throws IOException {
        assertEquals(List.of("m_1_2", "m_1"), names(Files.writeString(folder.resolve("t.csv"), "id,m 1,m_1\nb,0,1")));
    }

    @Test
    void aBimIsReadAsPlinkReadsIt() throws IOException {
        assertEquals(
                List.of("a", "e"),
                names(bed("1 a 100 G A", "1 b -200 G A", "0X c 300 G A", "23 d 400 G A", "2 e 500 G A")));
    }

    @Test
    void onlyPlinksVcfNumbersTheSexChromosomes() throws IOException {
        String[] sites = {"23 5 x A G . . . GT 0/1", "22 5 a A G . . . GT 0/1"};
        assertEquals(List.of("a"), names(vcf("##source=PLINKv1.90\n", "b", sites)));
        assertEquals(List.of("x", "a"), names(vcf("", "b", sites)));
    }

    @Test
    void samplesMayBeNamedForTheirFamilies() throws IOException {
        String site = "1 5 m A G . . . GT 0/0 1/1";
        List<String> plain = written(vcf("", "a_1 b", site));
        assertEquals(plain, written(vcf("##source=PLINKv2.00\n", "F_1_a_1 F_1_b", site)));
        assertEquals(List.of(), warnings);
        assertEquals(plain, written(vcf("", "F_a_1 F_b", site)));
        assertTrue(warnings.toString().contains("FAMILY_ID"), warnings::toString);
    }
}
