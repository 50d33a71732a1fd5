package org.cutset.pedigree.format;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cutset.InvalidInputException;
import org.cutset.format.ReadOptions;
import org.cutset.pedigree.Locus;
import org.cutset.pedigree.Pedigree;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

/** What tests of reading share: a folder, the notes given, and a pedigree put into words. */
abstract class Tables {
    final List<String> notes = new ArrayList<>();
    final List<String> warnings = new ArrayList<>();
    ReadOptions options = ReadOptions.defaults().withNotes(notes::add).withWarnings(warnings::add);
    Path folder;

    @BeforeEach
    void start(@TempDir Path scratch) {
        folder = scratch;
    }

    Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    Reading read(String text) throws IOException {
        return read(write("table.txt", text));
    }

    Reading read(Path file) {
        return Pedigrees.readTable(file, Locus.recessive(0.1), options);
    }

    /** A line for each individual, in the order of the IDs: parents, sex and observations. */
    static List<String> described(Reading reading) {
        Pedigree pedigree = reading.spec().pedigree();
        return IntStream.range(0, pedigree.size())
                .mapToObj(i -> {
                    String id = pedigree.ids().get(i);
                    return id + " = " + pedigree.sire(i) + " x " + pedigree.dam(i) + " " + pedigree.sex(i) + " "
                            + reading.spec().observations().stream()
                                    .filter(seen -> seen.id().equals(id))
                                    .map(seen -> seen.value())
                                    .toList();
                })
                .sorted()
                .toList();
    }

    static void assertRefused(Executable reading, String... mentions) {
        String message = assertThrows(InvalidInputException.class, reading).getMessage();
        for (String mention : mentions) {
            assertTrue(message.contains(mention), message);
        }
    }

    /** Some one line holds all of these. */
    static void assertSaid(List<String> lines, String... mentions) {
        assertTrue(lines.stream().anyMatch(line -> Arrays.stream(mentions).allMatch(line::contains)), lines::toString);
    }
}
