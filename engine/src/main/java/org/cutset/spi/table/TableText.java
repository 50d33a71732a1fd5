package org.cutset.spi.table;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;

/** The text of a table: a start that was read already, and then the rest. */
final class TableText extends Reader {
    private final Reader start;
    private final Reader rest;
    private final boolean joinsBlanks;
    private boolean inQuotes;
    private boolean afterBlank = true;
    private char lastVisible;

    /** If blanks separate the cells, each run of them becomes one space, and those that start a line go. */
    TableText(String start, Reader rest, boolean joinsBlanks) {
        this.start = new StringReader(start);
        this.rest = rest;
        this.joinsBlanks = joinsBlanks;
    }

    /** The last character so far that is no blank or line end. */
    char lastVisible() {
        return lastVisible;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        int kept = 0;
        while (kept == 0 && length > 0) {
            int count = start.read(buffer, offset, length);
            count = count < 0 ? rest.read(buffer, offset, length) : count;
            kept = joinsBlanks && count > 0 ? joinBlanks(buffer, offset, count) : count;
        }
        int last = offset + kept - 1;
        while (last >= offset && buffer[last] <= ' ') {
            last--;
        }
        lastVisible = last >= offset ? buffer[last] : lastVisible;
        return kept;
    }

    private int joinBlanks(char[] buffer, int offset, int count) {
        int end = offset;
        for (int i = offset; i < offset + count; i++) {
            char c = buffer[i];
            boolean isBlank = !inQuotes && (c == ' ' || c == '\t');
            boolean endsLine = c == '\n' || c == '\r';
            if (!isBlank || !afterBlank) {
                buffer[end++] = isBlank ? ' ' : c;
            }
            inQuotes = !endsLine && inQuotes != (c == '"');
            afterBlank = isBlank || endsLine;
        }
        return end - offset;
    }

    @Override
    public void close() throws IOException {
        rest.close();
    }
}
