package org.cutset.internal.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.cutset.CutsetException;
import org.cutset.InvalidInputException;
import org.cutset.internal.text.InputFile;
import org.cutset.internal.text.Limits;
import org.cutset.internal.text.Source;
import org.cutset.internal.text.Spelling;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Reads one sheet of an .xlsx workbook as lines of text cells. */
final class Workbook {
    /** Excel keeps this many digits of a number, and pads a longer one with zeros. */
    private static final int DIGITS = 15;

    private final Source source;
    private final TableReader.Expected expected;

    private Workbook(Source source, TableReader.Expected expected) {
        this.source = source;
        this.expected = expected;
    }

    static List<Line> lines(Source source, TableReader.Expected expected, Optional<String> sheet) {
        if (!source.file().startsWith('P', 'K')) {
            throw new InvalidInputException(source.name()
                    + ": this is an .xls file of the old kind, or has a password; save it as plain .xlsx or as CSV");
        }
        try {
            checkUnpackedSize(source);
            return new Workbook(source, expected).read(sheet);
        } catch (CutsetException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The library reports damage in many unchecked ways.
            throw new InvalidInputException(
                    source.name()
                            + ": this is not an .xlsx workbook, or it is damaged; save it again as .xlsx or as CSV",
                    e);
        }
    }

    /** The sizes that an archive declares cannot be trusted, so each part is unpacked and counted. */
    private static void checkUnpackedSize(Source source) throws IOException {
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(
                        new SeekableInMemoryByteChannel(source.file().bytes()))
                .get()) {
            byte[] buffer = new byte[1 << 16];
            long total = 0;
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                        total += count;
                        if (total > Limits.FILE_BYTES) {
                            throw InputFile.tooLarge(source.name());
                        }
                    }
                }
            }
        }
    }

    private List<Line> read(Optional<String> wanted) throws IOException {
        try (ReadableWorkbook book = new ReadableWorkbook(
                new ByteArrayInputStream(source.file().bytes()), new ReadingOptions(true, false))) {
            List<Sheet> sheets = book.getSheets().toList();
            List<Line> lines =
                    lines(wanted.isPresent() ? named(sheets, wanted.get()) : likeliest(sheets), Limits.ROWS + 1);
            Limits.checkRows(lines.size(), source.name());
            return lines;
        }
    }

    private Sheet named(List<Sheet> sheets, String wanted) {
        return sheets.stream()
                .filter(sheet -> sheet.getName().strip().equalsIgnoreCase(wanted.strip()))
                .findFirst()
                .or(() -> sheets.stream()
                        .filter(sheet -> wanted.equals(Integer.toString(sheet.getIndex() + 1)))
                        .findFirst())
                .orElseThrow(() -> new InvalidInputException(source.name() + ": there is no sheet '" + wanted + "'"
                        + Spelling.suggest(wanted, names(sheets))));
    }

    /** The one sheet that looks most like the table that is wanted. */
    private Sheet likeliest(List<Sheet> sheets) throws IOException {
        if (sheets.size() == 1) {
            return sheets.get(0);
        }
        NavigableMap<Integer, List<Sheet>> byLikeness = new TreeMap<>();
        for (Sheet sheet : sheets) {
            byLikeness
                    .computeIfAbsent(likeness(sheet), _likeness -> new ArrayList<>())
                    .add(sheet);
        }
        List<Sheet> best = byLikeness.lastEntry().getValue();
        if (best.size() > 1 && byLikeness.lastKey() > 0) {
            throw new InvalidInputException(source.name() + ": the table could be on any of the sheets "
                    + Spelling.list(names(best)) + "; choose one with --sheet");
        }
        source.guess("sheet '" + best.get(0).getName() + "' read");
        return best.get(0);
    }

    private int likeness(Sheet sheet) throws IOException {
        List<Line> top = lines(sheet, TableReader.SEARCHED_LINES);
        if (top.isEmpty() || sheet.getVisibility() != SheetVisibility.VISIBLE) {
            return 0;
        }
        int header = TableReader.findHeader(top, expected);
        return header < 0 ? 1 : top.get(header).asHeader().stream().anyMatch(expected.isTypical()) ? 3 : 2;
    }

    private static List<String> names(List<Sheet> sheets) {
        return sheets.stream().map(Sheet::getName).toList();
    }

    /** The rows that hold something, all as wide as the widest, less the empty columns on the left. */
    private static List<Line> lines(Sheet sheet, int most) throws IOException {
        List<Line> lines;
        try (Stream<Row> rows = sheet.openStream()) {
            lines = rows.map(row -> new Line(
                            row.getRowNum(), row.stream().map(Workbook::text).toArray(String[]::new), false))
                    .filter(line -> !line.isBlank())
                    .limit(most)
                    .toList();
        }
        int from = lines.stream()
                .mapToInt(line ->
                        (int) line.cells().stream().takeWhile(String::isEmpty).count())
                .min()
                .orElse(0);
        int to = lines.stream().mapToInt(Line::filled).max().orElse(0);
        return lines.stream()
                .map(line -> {
                    String[] cells = new String[to - from];
                    List<String> own = line.cells();
                    Arrays.setAll(cells, i -> from + i < own.size() ? own.get(from + i) : "");
                    return new Line(line.number(), cells, cells[0].startsWith("#"));
                })
                .toList();
    }

    private static String text(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        Object value = cell.getValue();
        if (value instanceof BigDecimal number) {
            return number(cell, number.stripTrailingZeros());
        }
        if (value == null) {
            return cell.getType() == CellType.FORMULA ? "#UNCALCULATED!" : "";
        }
        return Cells.clean(value instanceof Boolean ? value.toString().toUpperCase(Locale.ROOT) : value.toString());
    }

    private static String number(Cell cell, BigDecimal number) {
        int digits = number.precision() - number.scale();
        if (Math.abs(digits) > DIGITS) {
            // As Excel shows it, so that an ID that has lost its last digits is seen to be damaged.
            return String.format(Locale.ROOT, "%.14E", number);
        }
        String plain =
                number.round(new MathContext(DIGITS)).stripTrailingZeros().toPlainString();
        String format = Objects.requireNonNullElse(cell.getDataFormatString(), "");
        boolean padded = format.length() > plain.length() && format.matches("0+") && plain.matches("[0-9]+");
        return padded ? format.substring(plain.length()) + plain : plain;
    }
}
