package org.cutset.pedigree.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.cutset.InvalidInputException;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;

class WorkbookTest extends Tables {
    private Path book(Consumer<Workbook> content) throws IOException {
        Path file = folder.resolve("herd.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook book = new Workbook(out, "test", "1.0")) {
            content.accept(book);
        }
        return file;
    }

    /** Fills a row from its second column on, since people leave a margin. */
    private static void row(Worksheet sheet, int row, Object... cells) {
        for (int i = 0; i < cells.length; i++) {
            if (cells[i] instanceof Number number) {
                sheet.value(row, i + 1, number);
            } else if (cells[i] instanceof Boolean flag) {
                sheet.value(row, i + 1, flag);
            } else if (cells[i] != null) {
                sheet.value(row, i + 1, cells[i].toString());
            }
        }
    }

    private static void founder(Worksheet sheet, Object id) {
        row(sheet, 0, "id", "sire", "dam");
        row(sheet, 1, id);
    }

    /** A copy of a workbook in which the text of each part is changed. */
    private Path edited(Path book, UnaryOperator<String> change) throws IOException {
        Path copy = folder.resolve("edited.xlsx");
        try (ZipFile in = new ZipFile(book.toFile());
                ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(copy))) {
            for (ZipEntry part : Collections.list(in.entries())) {
                out.putNextEntry(new ZipEntry(part.getName()));
                String text = new String(in.getInputStream(part).readAllBytes(), StandardCharsets.UTF_8);
                out.write(change.apply(text).getBytes(StandardCharsets.UTF_8));
            }
        }
        return copy;
    }

    @Test
    void numbersAreReadAsExcelShowsThem() throws IOException {
        Path file = book(book -> {
            Worksheet sheet = book.newWorksheet("Herd");
            row(sheet, 0, "The herd in May");
            row(sheet, 2, "Animal", "Sire", "Dam", "Sex", "Affected");
            row(sheet, 3, 276000912345678.0, null, 0, 1, false);
            row(sheet, 4, 7, 276000912345678L, " Zoë ", 2.0, true);
            sheet.style(4, 1).format("000").set();
            row(sheet, 6, 7, null, null, 1);
        });
        assertEquals(
                List.of(
                        "007 = 276000912345678 x Zoë FEMALE [affected]",
                        "276000912345678 = unknown x unknown MALE [unaffected]",
                        "7 = unknown x unknown MALE []",
                        "Zoë = unknown x unknown FEMALE []"),
                described(read(file)));
    }

    @Test
    void anIdThatExcelHasDamagedIsRefused() throws IOException {
        Path rounded = book(book -> founder(book.newWorksheet("Herd"), 2760009123456780000.0));
        assertRefused(() -> read(rounded).spec(), "rounded the ID");
        Path uncalculated = book(book -> {
            Worksheet sheet = book.newWorksheet("Herd");
            founder(sheet, "Rex");
            sheet.formula(1, 2, "A9");
        });
        assertRefused(() -> read(uncalculated).spec(), "formula");
    }

    @Test
    void theOnlySheetWithAPedigreeIsFound() throws IOException {
        Path file = book(book -> {
            row(book.newWorksheet("Notes"), 0, "Kept by the club");
            row(book.newWorksheet("Tests"), 0, "id", "genotype");
            founder(book.newWorksheet("Dogs"), "Rex");
        });
        assertEquals(List.of("Rex"), read(file).spec().pedigree().ids());
        assertTrue(notes.get(0).contains("sheet 'Dogs'"), notes::toString);
    }

    @Test
    void theUserChoosesAmongPedigrees() throws IOException {
        Path file = book(book -> {
            founder(book.newWorksheet("Dogs"), "Rex");
            founder(book.newWorksheet("Cats"), "Tom");
        });
        assertRefused(() -> read(file), "Dogs, Cats", "--sheet");
        for (String sheet : List.of("cats", "2")) {
            options = options.withSheet(sheet);
            assertEquals(List.of("Tom"), read(file).spec().pedigree().ids());
        }
        options = options.withSheet("Cat");
        assertRefused(() -> read(file), "did you mean 'Cats'");
    }

    @Test
    void externalEntitiesAreNeverLoaded() throws IOException {
        String doctype = "<!DOCTYPE sst [<!ENTITY e SYSTEM \""
                + write("word.txt", "Hidden").toUri() + "\">]><sst";
        Path file = edited(
                book(book -> founder(book.newWorksheet("Dogs"), "Rex")),
                part -> part.replace("<sst", doctype).replace(">Rex<", ">&e;<"));
        String message = assertThrows(
                        InvalidInputException.class, () -> read(file).spec())
                .getMessage();
        assertFalse(message.contains("Hidden"), message);
    }

    @Test
    void aDamagedWorkbookIsReadOrRefusedByName() throws IOException {
        Path good = book(book -> founder(book.newWorksheet("Dogs"), 12));
        byte[] bytes = Files.readAllBytes(good);
        Path cut = Files.write(folder.resolve("cut.xlsx"), Arrays.copyOf(bytes, bytes.length / 2));
        assertRefused(() -> read(cut), "cut.xlsx", "damaged");
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 200; trial++) {
            Path file = edited(good, part -> {
                int at = random.nextInt(part.length());
                return random.nextInt(4) > 0
                        ? part
                        : part.substring(0, at) + (char) random.nextInt('!', 'z') + part.substring(at + 1);
            });
            try {
                assertFalse(read(file).spec().pedigree().ids().isEmpty());
            } catch (InvalidInputException e) {
                assertTrue(e.getMessage().startsWith(file.toString()), e.getMessage());
            }
        }
    }
}
