package org.cutset.pedigree.internal.calls;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutset.InvalidInputException;
import org.cutset.format.ReadOptions;
import org.cutset.internal.graph.IntList;
import org.cutset.internal.table.Cells;
import org.cutset.internal.table.Expected;
import org.cutset.internal.table.Rows;
import org.cutset.internal.table.TableReader;
import org.cutset.internal.text.Source;
import org.cutset.internal.text.Spelling;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.internal.format.DataTable;
import org.cutset.pedigree.internal.format.Sources;
import org.cutset.pedigree.panel.Snp;

/** Reads a table with a row for each individual: its ID, and its count at each marker. A large one is read as a stream. */
final class CountTable {
    private static final int SMALL_BYTES = 1 << 20;
    private static final int BAND_BYTES = 1 << 23;
    private static final int WIDEST_BAND = 4096;
    private static final int UNKNOWN = -1;

    private final Path file;
    private final Pedigree pedigree;
    private final ReadOptions options;
    private final OutputStream out;
    private final MarkerList markers = new MarkerList(Integer.MAX_VALUE);
    private final List<String> ids = new ArrayList<>();
    private final IntList lines = new IntList();
    private final List<Integer> comments = new ArrayList<>();
    private List<String> header = List.of();
    private int[] columns = {};
    private int idColumn;
    private int familyColumn = -1;
    private int bandSize;
    private byte[] band = {};

    CountTable(Path file, Pedigree pedigree, ReadOptions options, OutputStream out) {
        this.file = file;
        this.pedigree = pedigree;
        this.options = options;
        this.out = out;
    }

    Panel read(InputStream in, Path packed) throws IOException {
        in.mark(SMALL_BYTES + 1);
        byte[] start = in.readNBytes(SMALL_BYTES);
        in.reset();
        boolean isPlainText = start.length > 2
                && start[0] != (byte) 0xff
                && start[0] != (byte) 0xfe
                && start[1] != 0
                && !(start[0] == 'P' && start[1] == 'K' && start[2] == 3);
        if (start.length == SMALL_BYTES && isPlainText) {
            readStream(in, new String(start, UTF_8));
        } else {
            readWhole();
        }
        if (!comments.isEmpty()) {
            options.notes().accept(file + ": lines skipped as comments: " + Spelling.list(comments));
        }
        if (ids.size() % Math.max(1, bandSize) != 0) {
            out.write(band);
        }
        return markers.finish(
                file.toString(),
                pedigree,
                ids,
                sample -> file + ", line " + lines.get(sample),
                new Calls(
                        packed.toString(),
                        0,
                        ids.size(),
                        bandSize,
                        columns.length,
                        IntStream.range(0, columns.length).toArray()));
    }

    private void readWhole() throws IOException {
        try (Source source = Sources.open(file, options)) {
            Rows rows = TableReader.read(
                    source,
                    Expected.headers(
                            cell -> DataTable.idColumn(List.of(cell), options) == 0 && !pedigree.contains(cell), 1),
                    Optional.empty());
            if (!rows.header().isEmpty()) {
                begin(rows.header(), true);
            }
            for (int row = 0; row < rows.size(); row++) {
                // A workbook does not store the empty cells that end a row.
                List<String> cells = new ArrayList<>(
                        rows.row(row).subList(0, Math.min(rows.row(row).size(), rows.cells(row))));
                cells.addAll(
                        Collections.nCopies(source.isWorkbook() ? Math.max(0, header.size() - cells.size()) : 0, ""));
                add(cells, rows.line(row));
            }
        }
    }

    private void readStream(InputStream in, String start) throws IOException {
        char separator = separator(start);
        Reader text = new InputStreamReader(
                in,
                start.chars().limit(start.length() - 4L).anyMatch(c -> c == '\uFFFD')
                        ? Charset.forName("windows-1252")
                        : UTF_8);
        text.skip(start.startsWith("\uFEFF") ? 1 : 0);
        try {
            for (CsvRecord record : CsvReader.builder()
                    .fieldSeparator(separator)
                    .ignoreDifferentFieldCount(true)
                    .commentStrategy(CommentStrategy.READ)
                    .ofCsvRecord(text)) {
                List<String> cells = record.isComment() ? uncommented(record, separator) : record.getFields();
                if (separator == ' ' && cells.contains("")) {
                    cells = cells.stream().filter(cell -> !cell.isEmpty()).toList();
                }
                if (!cells.stream().allMatch(String::isBlank) && !cells.get(0).startsWith("sep=")) {
                    add(cells, (int) record.getStartingLineNumber());
                }
            }
        } catch (CsvParseException e) {
            throw new InvalidInputException(
                    file + ": " + e.getMessage()
                            + (e.getCause() == null ? "" : ": " + e.getCause().getMessage()),
                    e);
        }
    }

    private static char separator(String start) {
        Matcher declared = Pattern.compile("\uFEFF?sep=(.)\\R").matcher(start);
        String first = start.lines()
                .filter(line -> !line.isBlank() && !line.matches("\uFEFF?(#|sep=).*"))
                .findFirst()
                .orElseGet(() -> start.lines().findFirst().orElse(""));
        return declared.lookingAt()
                ? declared.group(1).charAt(0)
                : Stream.of('\t', ';', ',', '|')
                        .filter(c -> first.indexOf(c) >= 0)
                        .findFirst()
                        .orElse(' ');
    }

    /** The cells of a line that starts with #, if it is an individual's row or the header; else none. */
    private List<String> uncommented(CsvRecord comment, char separator) {
        List<String> cells =
                new ArrayList<>(List.of(comment.getField(0).strip().split(Pattern.quote("" + separator), -1)));
        if (pedigree.contains("#" + cells.get(0))) {
            cells.set(0, "#" + cells.get(0));
            return cells;
        }
        int id = DataTable.idColumn(cells, options);
        if (header.isEmpty()
                && cells.size() > 1
                && (id == 0 || (id == 1 && DataTable.familyColumn(cells, options) == 0))) {
            return cells;
        }
        comments.add((int) comment.getStartingLineNumber());
        return List.of();
    }

    /** A first row is the header unless it is an individual's counts. */
    private void add(List<String> cells, int line) throws IOException {
        if (header.isEmpty()) {
            boolean isHeader = !pedigree.contains(cells.get(0).strip())
                    && (DataTable.idColumn(cells, options) >= 0
                            || cells.stream().skip(1).anyMatch(cell -> call(cell) == UNKNOWN));
            begin(cells.stream().map(String::strip).toList(), isHeader);
            if (isHeader) {
                return;
            }
        }
        if (cells.size() < header.size()
                || !cells.subList(header.size(), cells.size()).stream().allMatch(String::isBlank)) {
            throw new InvalidInputException(file + ", line " + line + ": the row has " + cells.size()
                    + " cells, and the first has " + header.size());
        }
        int rowBytes = Calls.rowBytes(bandSize);
        for (int m = 0; m < columns.length; m++) {
            int call = call(cells.get(columns[m]));
            if (call == UNKNOWN) {
                throw new InvalidInputException(
                        file + ", line " + line + ": '" + cells.get(columns[m]) + "' at the marker '"
                                + header.get(columns[m]) + "' is no count; write 0, 1 or 2, or 9 if it is missing");
            }
            Calls.pack(call, band, m * rowBytes, ids.size() % bandSize);
        }
        String id = cells.get(idColumn).strip();
        ids.add(DataTable.nameIn(
                pedigree, familyColumn < 0 ? "" : cells.get(familyColumn).strip(), id));
        lines.add(line);
        if (ids.size() % bandSize == 0) {
            out.write(band);
            Arrays.fill(band, (byte) 0);
        }
    }

    private void begin(List<String> first, boolean isHeader) {
        header = isHeader
                ? first
                : IntStream.range(0, first.size()).mapToObj(Integer::toString).toList();
        idColumn = Math.max(0, DataTable.idColumn(header, options));
        familyColumn = DataTable.familyColumn(header, options);
        int firstMarker = IntStream.range(idColumn + 1, header.size())
                .filter(c -> !DataTable.isPedigreeHeader(header.get(c)))
                .findFirst()
                .orElse(header.size());
        if (firstMarker > 1) {
            options.notes()
                    .accept(file + ": '" + header.get(idColumn)
                            + "' taken as id, and the markers as the columns from number " + (firstMarker + 1));
        }
        columns = IntStream.range(firstMarker, header.size())
                .filter(c -> !header.get(c).isEmpty())
                .toArray();
        if (columns.length == 0) {
            throw new InvalidInputException(
                    file + ": no marker's column follows that of the IDs, which must come first");
        }
        Arrays.stream(columns).forEach(c -> markers.offer(new Snp(header.get(c), "", 0, "", "")));
        bandSize = 4 * Math.max(1, Math.min(WIDEST_BAND / 4, BAND_BYTES / Math.max(1, columns.length)));
        band = new byte[columns.length * Calls.rowBytes(bandSize)];
    }

    private static int call(String cell) {
        if (cell.length() == 1 && cell.charAt(0) >= '0' && cell.charAt(0) <= '2') {
            return cell.charAt(0) - '0';
        }
        if (cell.equals("9") || Cells.isMissing(cell.strip())) {
            return Calls.MISSING;
        }
        double count = Cells.number(cell.strip());
        return count == 9 ? Calls.MISSING : count == 0 || count == 1 || count == 2 ? (int) count : UNKNOWN;
    }
}
