package org.cutset.server.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import org.cutset.server.limits.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkFolderTest {
    @Test
    void whatIsRefusedOrFreedCanBeReservedAgain(@TempDir Path parent) {
        try (WorkFolder folder = new WorkFolder(parent, 100)) {
            folder.reserve(60);
            assertEquals(
                    503,
                    assertThrows(Refusal.class, () -> folder.reserve(41))
                            .details()
                            .status());
            folder.reserve(40);
            folder.free(60);
            folder.reserve(60);
            assertThrows(Refusal.class, () -> folder.reserve(1));
        }
    }
}
