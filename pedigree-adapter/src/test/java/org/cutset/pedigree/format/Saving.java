package org.cutset.pedigree.format;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.cutset.pedigree.format.Herdbook.Animal;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** One random way to save a herdbook: its IDs, its header, its columns, its codes and its kind of file. */
final class Saving {
    /**
     * The headers of the ID, the sire, the dam, the sex and the result, and then of a name, a year, a weight and a row
     * number.
     */
    private static final List<String> HEADERS = List.of(
            "id,sire,dam,sex,phenotype,name,born,weight,row",
            "Animal ID,Father Reg No,Mother Reg No,Gender,Status,Call name,Year,kg,",
            "Registration,Sire,Dam,Sex,Eye test,Name,Born,Weight,id",
            "Levensnummer,Vader,Moeder,Geslacht,Uitslag,Roepnaam,Jaar,Gewicht,Regel",
            "Eläin,Ori,Tamma,Sukupuoli,Tulos,Nimi,Vuosi,Paino,Rivi",
            "");

    private static final List<String> NO_PARENT = List.of(
            "0,0", ",", "NA,NA", "-9,-9", "WILD,WILD", "Zukauf,Zukauf", "Unknown Sire,Unknown Dam", "000000,000000");
    private static final List<String> SYLLABLES = List.of(
            "ar", "bé", "co", "du", "el", "fi", "gö", "hu", "ik", "jo", "ku", "lu", "mi", "op", "qu", "ra", "su", "ti",
            "vo", "wy");
    private static final int RESULT = 4;

    private final Herdbook herd;
    private final RandomGenerator random;
    private final int idStyle;
    private final String header;
    private final List<String> noParent;
    private final boolean isDnaTest;
    private final boolean hasFloatParents;

    Saving(Herdbook herd, RandomGenerator random) {
        this.herd = herd;
        this.random = random;
        idStyle = random.nextInt(5);
        header = pick(HEADERS);
        noParent = List.of(pick(NO_PARENT).split(",", -1));
        isDnaTest = !header.startsWith("id")
                && random.nextBoolean()
                && herd.animals().stream().anyMatch(animal -> animal.isExamined() && animal.copies() == 1);
        hasFloatParents = idStyle < 3 && random.nextInt(4) == 0;
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    String id(int animal) {
        return switch (idStyle) {
            case 0 -> "" + (animal + 1);
            case 1 -> "" + (101 + 3 * animal);
            case 2 -> "" + (276000812340000L + 17L * animal);
            case 3 -> "NL " + (5000 + animal);
            default -> name(animal);
        };
    }

    private static String name(int number) {
        return "Z" + SYLLABLES.get(number % 20) + SYLLABLES.get(number / 20 % 20);
    }

    /** What the reader must find of an animal. */
    String observation(Animal animal) {
        return !animal.isExamined()
                ? ""
                : isDnaTest
                        ? List.of("A/A", "A/a", "a/a").get(animal.copies())
                        : animal.copies() == 2 ? "affected" : "unaffected";
    }

    private List<String> row(int number, int place) {
        Animal animal = herd.animals().get(number);
        return List.of(
                id(number),
                animal.sire() < 0 ? noParent.get(0) : id(animal.sire()) + (hasFloatParents ? ".0" : ""),
                animal.dam() < 0 ? noParent.get(1) : id(animal.dam()) + (hasFloatParents ? ".0" : ""),
                animal.isMale() ? "M" : "F",
                isDnaTest && animal.isExamined()
                        ? List.of("clear", "carrier", "affected").get(animal.copies())
                        : observation(animal),
                "Little " + name(random.nextInt(400)),
                "" + (2000 + 2 * animal.generation() + random.nextInt(2)),
                (20 + random.nextInt(30)) + pick(List.of(".5", ".25")),
                "" + (place + 1));
    }

    private List<List<String>> table() {
        List<Integer> columns = new ArrayList<>(List.of(0, 1, 2, RESULT));
        Stream.of(3, 5, 6, 7, 8).filter(extra -> random.nextBoolean()).forEach(columns::add);
        List<Integer> order = new ArrayList<>(
                IntStream.range(0, herd.animals().size()).boxed().toList());
        Stream.of(columns, order)
                .filter(list -> random.nextBoolean())
                .forEach(list -> Collections.shuffle(list, new Random(random.nextLong())));
        List<List<String>> table = new ArrayList<>();
        if (!header.isEmpty()) {
            table.add(List.of(header.split(",", -1)));
        }
        IntStream.range(0, order.size()).forEach(place -> table.add(row(order.get(place), place)));
        table.replaceAll(row -> columns.stream().map(row::get).toList());
        return table;
    }

    Path write(Path folder) throws IOException {
        List<List<String>> table = table();
        String separator = pick(List.of(",", ";", "\t", "|", " ", "xlsx"));
        int width = table.get(0).size();
        // A spreadsheet fills every line up to the table's width.
        boolean pads = random.nextBoolean() && !separator.equals(" ");
        Function<String, List<String>> lone =
                text -> Stream.concat(Stream.of(text), Collections.nCopies(pads ? width - 1 : 0, "").stream())
                        .toList();
        if (random.nextInt(3) == 0) {
            table.add(
                    lone.apply(pick(List.of("(" + herd.animals().size() + " rows)", "Total", "Printed: 3 May 2020"))));
        }
        if (random.nextInt(3) == 0) {
            table.add(0, lone.apply("Herdbook of the family Smith 2020"));
        }
        return separator.equals("xlsx") ? workbook(table, folder) : text(table, separator, folder);
    }

    private Path text(List<List<String>> table, String separator, Path folder) throws IOException {
        boolean isSpaced = separator.equals(" ");
        boolean quotesAll = random.nextInt(4) == 0;
        UnaryOperator<String> written =
                cell -> quotesAll || (isSpaced && (cell.isEmpty() || cell.contains(" "))) ? '"' + cell + '"' : cell;
        String end = pick(List.of("\n", "\r\n"));
        String text = pick(List.of("", "# sire and dam as recorded" + end))
                + table.stream()
                        .map(row -> row.stream().map(written).collect(Collectors.joining(separator)))
                        .collect(Collectors.joining(end));
        Path file = folder.resolve("herd.txt");
        try (OutputStream plain = Files.newOutputStream(file);
                OutputStream out = random.nextInt(5) == 0 ? new GZIPOutputStream(plain) : plain) {
            out.write(text.getBytes(pick(List.of("UTF-8", "windows-1252", "UTF-16"))));
        }
        return file;
    }

    /** A run of one sire in a column may be one merged cell. */
    private Path workbook(List<List<String>> table, Path folder) throws IOException {
        Set<String> sires = herd.animals().stream()
                .filter(animal -> animal.sire() >= 0)
                .map(animal -> id(animal.sire()))
                .collect(Collectors.toSet());
        Path file = folder.resolve("herd.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook book = new Workbook(out, "test", "1.0")) {
            Worksheet sheet = book.newWorksheet("Herd");
            for (int row = 0; row < table.size(); row++) {
                for (int column = 0; column < table.get(row).size(); column++) {
                    String cell = table.get(row).get(column);
                    List<String> above = row % 2 == 1 ? table.get(row - 1) : List.of();
                    if (sires.contains(cell)
                            && column < above.size()
                            && above.get(column).equals(cell)) {
                        sheet.range(row - 1, column, row, column).merge();
                    } else if (cell.matches("[1-9][0-9]*(\\.[0-9]+)?")) {
                        sheet.value(row, column, new BigDecimal(cell));
                    } else {
                        sheet.value(row, column, cell);
                    }
                }
            }
        }
        return file;
    }
}
