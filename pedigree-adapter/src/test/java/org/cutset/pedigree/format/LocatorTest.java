package org.cutset.pedigree.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cutset.InvalidInputException;
import org.cutset.format.ReadOptions;
import org.cutset.pedigree.linkage.MarkerData;
import org.cutset.pedigree.panel.Imputation;
import org.cutset.pedigree.panel.Imputer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LocatorTest {
    /** Names in a folder that does not exist stand for the examples. */
    private static final ReadOptions SENT = ReadOptions.defaults().withLocator(name -> {
        if (!Path.of("sent").equals(name.getParent())) {
            throw new InvalidInputException(name + " was not sent");
        }
        return Path.of("../testdata").resolve(name.getFileName());
    });

    @Test
    void filesBesideAnotherAreFoundThroughTheLocator() {
        MarkerData data = Pedigrees.readMarkers(Path.of("sent/cousins.ped"), SENT);
        assertEquals(
                Pedigrees.readMarkers(Path.of("../testdata/cousins.ped"), ReadOptions.defaults())
                        .markers(),
                data.markers());
        assertFalse(data.diseases().isEmpty());
        try (Imputation result = Imputer.of(Pedigrees.read(Path.of("sent/chip.csv"), SENT), Path.of("sent/chip.bed"))
                .reading(SENT)
                .run()) {
            assertFalse(result.markers().isEmpty());
        }
    }

    @Test
    void aSpecCannotReachPastIt(@TempDir Path folder) throws IOException {
        Path outside = Path.of("../testdata/kennel.csv").toAbsolutePath();
        Path spec = Files.writeString(
                folder.resolve("spec.json"),
                "{\"pedigree\": \"" + outside + "\", \"locus\": {\"alleles\": {\"A\": 1}}}");
        ReadOptions options = SENT.withLocator(
                name -> name.equals(spec) ? spec : SENT.locator().apply(name));
        String message = assertThrows(InvalidInputException.class, () -> Pedigrees.readSpec(spec, options))
                .getMessage();
        assertTrue(message.endsWith("kennel.csv was not sent"), message);
    }
}
