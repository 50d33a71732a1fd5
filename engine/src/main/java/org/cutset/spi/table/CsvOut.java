package org.cutset.spi.table;

import com.fasterxml.jackson.core.io.NumberOutput;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;
import org.cutset.spi.text.Tokens;
import org.cutset.spi.threads.Cancellation;

/** Writes CSV in which users' text stays text when a spreadsheet opens it. */
public final class CsvOut {
    private static final Pattern PLAIN = Pattern.compile("\\w[\\w.:-]*");

    private final CsvWriter writer;
    private final Writer out;
    private final List<String> ending;

    /** The caller flushes and closes the writer. */
    public CsvOut(Writer out) {
        this.out = out;
        ending = List.of();
        writer = CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .bufferSize(0)
                .build(out);
    }

    private CsvOut(CsvOut plain, List<String> ending) {
        out = plain.out;
        writer = plain.writer;
        this.ending = ending;
    }

    /** The same output, on which each row that is given as a list ends with these cells. */
    public CsvOut endingWith(List<String> cells) {
        return new CsvOut(this, cells);
    }

    public void row(List<String> cells) throws IOException {
        Cancellation.check();
        String[] texts = new String[cells.size() + ending.size()];
        for (int i = 0; i < texts.length; i++) {
            texts[i] = asText(i < cells.size() ? cells.get(i) : ending.get(i - cells.size()));
        }
        try {
            writer.writeRecord(texts);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    /** Writes a row of one cell and then numbers that the caller has written, each after a comma. */
    public void row(String first, char[] numbers, int length) throws IOException {
        Cancellation.check();
        if (PLAIN.matcher(first).matches()) {
            out.write(first);
        } else {
            StringWriter cell = new StringWriter();
            new CsvOut(cell).row(List.of(first));
            out.write(cell.toString(), 0, cell.getBuffer().length() - 1);
        }
        out.write(numbers, 0, length);
        out.write('\n');
    }

    /** The shortest digits that read back as the same number. */
    public static String number(double value) {
        return value == 0 ? "0" : value == 1 ? "1" : NumberOutput.toString(value, true);
    }

    /** Puts an apostrophe before what a spreadsheet would run. Signs alone, such as the genotype +/-, cannot run. */
    private static String asText(String cell) {
        String start = cell.stripLeading();
        if (start.isEmpty() || "=+-@".indexOf(start.charAt(0)) < 0) {
            return cell;
        }
        boolean harmless = !Double.isNaN(Tokens.parseNumber(cell)) || cell.matches("[-+/]+|-Infinity");
        return harmless ? cell : "'" + cell;
    }
}
