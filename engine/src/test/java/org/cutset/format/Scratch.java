package org.cutset.format;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cutset.CutsetException;
import org.cutset.InvalidInputException;
import org.cutset.network.Network;

/** A folder of files that a test writes and reads, with the notes that reading them gave. */
record Scratch(Path folder, List<String> notes) {
    Scratch(Path folder) {
        this(folder, new ArrayList<>());
    }

    ReadOptions options() {
        return ReadOptions.defaults().withNotes(notes::add);
    }

    Path write(String name, String text) {
        return write(name, text.getBytes(StandardCharsets.UTF_8));
    }

    Path write(String name, byte[] bytes) {
        try {
            return Files.write(folder.resolve(name), bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Network read(String name, String text) {
        return Networks.readModel(write(name, text), options()).network();
    }

    String assertRefused(String name, String text, String... mentions) {
        return assertRefused(InvalidInputException.class, name, text, mentions);
    }

    /** Returns the message, which must start with the file. */
    String assertRefused(Class<? extends CutsetException> kind, String name, String text, String... mentions) {
        String message = assertThrows(kind, () -> read(name, text)).getMessage();
        assertTrue(message.startsWith(folder.resolve(name).toString()), message);
        for (String mention : mentions) {
            assertTrue(message.contains(mention), message);
        }
        return message;
    }

    /** The entries of a variable's conditional table. */
    static double[] table(Network network, String child) {
        return network.factors().stream()
                .filter(factor -> factor.scope()[factor.scope().length - 1] == network.indexOf(child))
                .findFirst()
                .orElseThrow()
                .table()
                .toArray();
    }
}
