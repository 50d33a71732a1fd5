package org.cutset.spi.text;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.ZipException;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.jspecify.annotations.Nullable;

/**
 * Unpacks every member of a gzip file (RFC 1952). Java's own stream takes a damaged member for the end of the file, and
 * so loses the rest in silence.
 */
final class GzipMembers extends InputStream {
    /** Where the first subfield's name stands in a header that has extra fields. */
    private static final int SUBFIELD = 12;

    private final BufferedInputStream packed;
    private final Runnable onMissingEnd;
    private @Nullable InputStream member;
    /** Whether a block of BGZF held data and no empty block, which is that format's end mark, has followed. */
    private boolean lacksEnd;

    private boolean isBlock;

    /** The listener hears if a BGZF file ends without its end mark. */
    GzipMembers(BufferedInputStream packed, Runnable onMissingEnd) throws IOException {
        this.packed = packed;
        this.onMissingEnd = onMissingEnd;
        member = nextMember();
    }

    static boolean startsAt(BufferedInputStream in) throws IOException {
        byte[] start = peek(in, 2);
        return start.length == 2 && start[0] == 0x1f && start[1] == (byte) 0x8b;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        while (member != null) {
            int count = member.read(buffer, offset, length);
            if (count >= 0) {
                lacksEnd = isBlock;
                return count;
            }
            member = nextMember();
        }
        return -1;
    }

    private @Nullable InputStream nextMember() throws IOException {
        if (startsAt(packed)) {
            byte[] header = peek(packed, SUBFIELD + 2);
            isBlock = header.length == SUBFIELD + 2
                    && (header[3] & 4) != 0
                    && header[SUBFIELD] == 'B'
                    && header[SUBFIELD + 1] == 'C';
            lacksEnd = false;
            return new GzipCompressorInputStream(packed);
        }
        // Tapes and some archivers pad a file with zeros, which gzip itself passes over.
        for (int next = packed.read(); next >= 0; next = packed.read()) {
            if (next != 0) {
                throw new ZipException("what follows a member starts no other");
            }
        }
        if (lacksEnd) {
            onMissingEnd.run();
        }
        return null;
    }

    private static byte[] peek(BufferedInputStream in, int count) throws IOException {
        in.mark(count);
        byte[] start = in.readNBytes(count);
        in.reset();
        return start;
    }

    @Override
    public void close() throws IOException {
        packed.close();
    }
}
