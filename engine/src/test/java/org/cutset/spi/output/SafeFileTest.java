package org.cutset.spi.output;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SafeFileTest {
    /** No system numbers a process so high. */
    private static final String DEAD = ".cutset-2000000000-";

    @TempDir
    Path folder;

    @Test
    void onlyAKilledRunsDraftIsRemoved() throws IOException {
        Path abandoned = Files.createFile(folder.resolve(DEAD + "1.tmp"));
        Path locked = Files.createFile(folder.resolve(DEAD + "2.tmp"));
        Path alive = Files.createFile(
                folder.resolve(".cutset-" + ProcessHandle.current().pid() + "-3.tmp"));
        Path other = Files.createFile(folder.resolve(".cutset-notes.tmp"));
        try (FileChannel channel = FileChannel.open(locked, StandardOpenOption.WRITE)) {
            channel.lock();
            SafeFile.writeText(folder.resolve("out.csv"), out -> out.write("x"));
        }
        assertEquals(
                List.of(false, true, true, true),
                Stream.of(abandoned, locked, alive, other).map(Files::exists).toList());
    }
}
