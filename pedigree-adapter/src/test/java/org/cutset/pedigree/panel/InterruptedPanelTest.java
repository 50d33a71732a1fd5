package org.cutset.pedigree.panel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.simulation.Populations;
import org.cutset.pedigree.simulation.SimulatedPanel;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InterruptedPanelTest {
    private final Pedigree trio = Pedigree.builder().add("c", "a", "b").build();

    @TempDir
    Path folder;

    @AfterEach
    void clearInterrupt() {
        Thread.interrupted();
    }

    @Test
    void simulatingStops() {
        SimulatedPanel panel = new SimulatedPanel(trio, 2, 0, 1);
        Thread.currentThread().interrupt();
        assertThrows(CancellationException.class, () -> Populations.livestock(100, 2, new SplittableRandom(1)));
        assertThrows(CancellationException.class, () -> panel.calls(0));
    }

    @Test
    void readingStopsAndLeavesNoFolder() throws IOException {
        Imputer imputer = imputer();
        Thread.currentThread().interrupt();
        assertThrows(CancellationException.class, imputer::run);
        assertEquals(1, folder.toFile().list().length);
    }

    /** An interrupt closes the results' channel, which must not be reported as a fault of the disk. */
    @Test
    void writingStops() throws IOException {
        try (Imputation result = imputer().run()) {
            Thread.currentThread().interrupt();
            assertThrows(CancellationException.class, () -> result.forEachIndividual((_id, _dosages) -> {}));
            assertThrows(CancellationException.class, () -> result.writeVcf(OutputStream.nullOutputStream(), false));
        }
    }

    private Imputer imputer() throws IOException {
        return Imputer.of(trio, Files.writeString(folder.resolve("calls.csv"), "id,m\nc,1\n"))
                .workFolder(folder);
    }
}
