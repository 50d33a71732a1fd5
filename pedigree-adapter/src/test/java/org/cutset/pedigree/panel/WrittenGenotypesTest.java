package org.cutset.pedigree.panel;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.simulation.SimulatedPanel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WrittenGenotypesTest {
    private static final Pedigree TRIO = Pedigree.builder()
            .add("S", null, null)
            .add("D", null, null)
            .add("K", "S", "D")
            .build();

    @Test
    void aVcfHoldsMendelsProbabilitiesInTheOrderOfItsSpecification(@TempDir Path folder) throws IOException {
        Path calls = Files.writeString(folder.resolve("calls.csv"), "id,m1,m2\nS,2,0\n");
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Imputation result =
                Imputer.of(TRIO, calls).frequency(0.2).errorRate(0).run()) {
            result.writeVcf(out, false);
        }
        List<String[]> sites = out.toString(UTF_8)
                .lines()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split("\t"))
                .toList();
        assertEquals("GT:GP:DS", sites.get(0)[8]);
        assertSample(sites.get(0)[9], "1/1", 0, 0, 1, 2);
        assertSample(sites.get(0)[10], "0/0", 0.64, 0.32, 0.04, 0.4);
        assertSample(sites.get(0)[11], "0/1", 0, 0.8, 0.2, 1.2);
        assertSample(sites.get(1)[11], "0/0", 0.8, 0.2, 0, 0.2);
    }

    private static void assertSample(String cell, String genotype, double... numbers) {
        assertEquals(genotype, cell.substring(0, 3));
        assertArrayEquals(
                numbers,
                Arrays.stream(cell.substring(4).split("[,:]"))
                        .mapToDouble(Double::parseDouble)
                        .toArray(),
                1e-3,
                cell);
    }

    /** In PLINK's layout 00 is two copies of allele 1, which is the counted one; 10 is one copy, and 11 is none. */
    @Test
    void aBedCountsAlleleOne() throws IOException {
        SimulatedPanel panel = new SimulatedPanel(TRIO, 40, 0, 1);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        panel.writeBed(new int[] {0, 1, 2}, true, out);
        byte[] bed = out.toByteArray();
        assertArrayEquals(new byte[] {0x6c, 0x1b, 1}, Arrays.copyOf(bed, 3));
        int[] codes = {0b11, 0b10, 0b00};
        for (int marker = 0; marker < 40; marker++) {
            int[] copies = panel.genotypes(marker);
            assertEquals(codes[copies[0]] | codes[copies[1]] << 2 | codes[copies[2]] << 4, bed[3 + marker]);
        }
    }
}
