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
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.cutset.InvalidInputException;
import org.cutset.format.Networks;
import org.cutset.network.Network;
import org.cutset.pedigree.Problem;
import org.cutset.pedigree.internal.files.Sources;
import org.cutset.pedigree.spi.format.PedigreeFiles;
import org.cutset.pedigree.spi.format.SpecFile;
import org.cutset.spi.format.Cases;
import org.cutset.spi.table.MissingCodes;
import org.cutset.spi.text.Source;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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

    @ParameterizedTest
    @CsvSource({"false, 2024-03-01", "true, 2028-03-02"})
    void aKeptDateOfACaseIsWrittenOut(boolean countsFrom1904, String date) throws IOException {
        Path file = book(book -> {
            Worksheet sheet = book.newWorksheet("Cases");
            row(sheet, 0, "rain", "seen");
            row(sheet, 1, "yes", 45352);
            row(sheet, 2, "no", 0.75);
            row(sheet, 3, "no", 45352);
            sheet.style(1, 2).format("d/m/yy").set();
            sheet.style(2, 2).format("h:mm").set();
        });
        Path dated = edited(file, text -> text.replace("date1904=\"false", "date1904=\"" + countsFrom1904));
        Network rain = Networks.read(Path.of("../testdata/rain.json"));
        try (Source source = Sources.open(dated, options)) {
            Cases cases = Cases.read(source, rain, Optional.empty(), new MissingCodes(List.of()), List.of("seen"));
            assertEquals(List.of(date, "18:00", "45352"), cases.columns().get("seen"));
        }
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
        assertTrue(notes.get(0).contains("sheet 'Dogs' read, and not Notes, Tests"), notes::toString);
    }

    @Test
    void theUserChoosesAmongPedigrees() throws IOException {
        Path file = book(book -> {
            founder(book.newWorksheet("Dogs"), "Rex");
            founder(book.newWorksheet("Cats"), "Tom");
        });
        assertRefused(() -> read(file), "Dogs, Cats", "withSheet(");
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

    /** A workbook of the fewest parts, with no styles, whose header is followed by these rows. */
    private Path bare(String namespace, String settings, String rows) throws IOException {
        Map<String, String> parts = Map.of(
                "xl/workbook.xml",
                "<workbook xmlns='%1$s/main' xmlns:r='%1$s/r'><sheets><sheet name='A' "
                        + "r:id='x'/></sheets>%2$s</workbook>".formatted(namespace, settings),
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='x' Type='worksheet' Target='../xl/One.xml'/></Relationships>",
                "xl/one.xml",
                "<s:worksheet xmlns:s='%s/main'><sheetData><row>%s</row>%s</sheetData></s:worksheet>"
                        .formatted(namespace, text("id") + text("sire") + text("dam") + text("born"), rows));
        Path file = folder.resolve("bare.xlsx");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                out.putNextEntry(new ZipEntry(part.getKey()));
                out.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return file;
    }

    private static String text(String text) {
        return "<c t='inlineStr'><is><t>" + text + "</t></is></c>";
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<c t='inlineStr'><is><r><t>Re</t></r><r><rPr><b/></rPr><t>x</t></r><rPh><t>rekkusu</t></rPh></is></c>",
                "<c t='str'><f>A1</f><v>Rex_x000D_</v></c><c t='str'><f>A1</f><v></v></c>",
                "<c t='inlineStr'><is><t>_x0052_ex</t></is></c><c r='D2' t='d' s='7'><v>2015-03-01T00:00:00</v></c>"
            })
    void everyKindOfCellIsReadInAStrictWorkbookWithoutStyles(String cells) throws IOException {
        Path file = bare("http://purl.oclc.org/ooxml/spreadsheetml", "", "<row>" + text("Pup") + cells + "</row>");
        assertEquals(
                List.of("Pup = Rex x unknown UNKNOWN []", "Rex = unknown x unknown MALE []"), described(read(file)));
    }

    @Test
    void theZeroOfAFormulaThatWasNeverCalculatedIsNoUnknownParent() throws IOException {
        String row = "<row>" + text("Pup") + "<c><f>A9</f><v>0</v></c></row>";
        assertEquals(
                List.of("Pup"), read(bare("urn:x", "", row)).spec().pedigree().ids());
        assertRefused(
                () -> read(bare("urn:x", "<calcPr fullCalcOnLoad='1'/>", row)).spec(), "formula");
    }

    @Test
    void aMergedCellHoldsForEveryRowThatItSpans() throws IOException {
        Path file = book(book -> {
            Worksheet sheet = book.newWorksheet("Litters");
            row(sheet, 0, "id", "sire", "dam");
            row(sheet, 1, "a", "Rex", "Bea");
            row(sheet, 2, "b");
            row(sheet, 4, "c");
            sheet.range(1, 2, 3, 2).merge();
        });
        assertEquals(
                List.of("a = Rex x Bea UNKNOWN []", "b = Rex x unknown UNKNOWN []", "c = unknown x unknown UNKNOWN []"),
                described(read(file)).subList(2, 5));
    }

    @Test
    void aDateIsTheSameWhicheverYearTheWorkbookCountsFrom() throws IOException {
        Path file = book(book -> {
            Worksheet sheet = book.newWorksheet("Herd");
            row(sheet, 0, "id", "sire", "dam", "born");
            row(sheet, 1, "Rex", 0, 0, 44928);
            sheet.style(1, 4).format("dd/mm/yy").set();
        });
        assertEquals("2023-01-02", born(file));
        assertEquals("2027-01-03", born(edited(file, text -> text.replace("date1904=\"false\"", "date1904=\"true\""))));
    }

    private String born(Path file) {
        try (SpecFile table = SpecFile.open(file, options)) {
            return PedigreeFiles.table(table.source(), Optional.empty(), options)
                    .columns()
                    .orElseThrow()
                    .column("born", List.of(), guess -> {})
                    .text(0);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"d-mmm", "yyyy\\-mm\\-dd", "[$-409]mmm\\-yy;@"})
    void anIdThatHasBecomeADateIsRefused(String format) throws IOException {
        Path file = book(book -> {
            Worksheet sheet = book.newWorksheet("Herd");
            founder(sheet, 44928);
            sheet.style(1, 1).format(format).set();
            row(sheet, 2, 44929, "1-2");
            sheet.style(2, 1).format("0 \"days\";[Red]0").set();
        });
        assertEquals(
                List.of(List.of(2)),
                read(file).problems().stream().map(Problem::rows).toList());
        assertRefused(() -> read(file).spec(), "into a date");
    }
}
