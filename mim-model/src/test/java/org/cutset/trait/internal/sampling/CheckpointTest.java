package org.cutset.trait.internal.sampling;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cutset.InvalidInputException;
import org.cutset.pedigree.Pedigree;
import org.cutset.trait.MajorGene;
import org.cutset.trait.MixedModel;
import org.cutset.trait.Records;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The file alone. A seeded run that ignored it would begin again, and still end with the right numbers. */
class CheckpointTest {
    private static final double[] STATE = {1.5, -2, 1e-300};

    @TempDir
    Path folder;

    private Checkpoint checkpoint(String sire, String dam) {
        Pedigree pedigree = Pedigree.builder()
                .add("A", null, null)
                .add("B", null, null)
                .add("C", sire, dam)
                .build();
        Records records = Records.of("y", List.of("A", "B", "C"), List.of(1.0, 2.0, 4.0));
        return new Checkpoint(folder.resolve("run"), new MixedModel(pedigree, records, MajorGene.DOMINANCE), "");
    }

    private void save() {
        checkpoint("A", "B").offer(saved -> saved.saveOrRestore(STATE), Assertions::fail);
    }

    private static void assertRefused(Checkpoint checkpoint, String cause) {
        String message = assertThrows(InvalidInputException.class, () -> checkpoint.restore(_saved -> {}, _saved -> {}))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }

    @Test
    void whatWasSavedIsRestored() {
        double[] restored = new double[STATE.length];
        assertFalse(checkpoint("A", "B").restore(saved -> saved.saveOrRestore(restored), _saved -> {}));
        save();
        assertTrue(checkpoint("A", "B").restore(_saved -> {}, saved -> saved.saveOrRestore(restored)));
        assertArrayEquals(STATE, restored);
    }

    @Test
    void thatOfTheSameAnimalsWithOtherParentsIsRefused() {
        save();
        assertRefused(checkpoint("A", null), "other data");
    }

    @Test
    void aLaterFormatIsRefused() throws IOException {
        save();
        byte[] bytes = Files.readAllBytes(folder.resolve("run"));
        bytes["CUTSETCK".length() + Integer.BYTES - 1]++;
        Files.write(folder.resolve("run"), bytes);
        assertRefused(checkpoint("A", "B"), "newer release");
    }

    @Test
    void aFileThatCouldNotBeWrittenIsRefusedBeforeTheRun() throws IOException {
        Files.createDirectory(folder.resolve("run"));
        assertThrows(InvalidInputException.class, () -> checkpoint("A", "B"));
    }
}
