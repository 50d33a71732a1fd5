package org.cutset.spi.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;

/**
 * Decodes Windows-1252 so that different bytes always give different text. Java's own decoder gives one character for
 * all five bytes that the code page lacks, which would make one animal of two whose names are in another code page.
 */
final class Windows1252 extends CharsetDecoder {
    private static final Charset CHARSET = Charset.forName("windows-1252");
    private static final char[] LETTERS = letters();

    Windows1252() {
        super(CHARSET, 1, 1);
    }

    static boolean defines(byte code) {
        return LETTERS[code & 0xff] != '\uFFFD';
    }

    @Override
    protected CoderResult decodeLoop(ByteBuffer in, CharBuffer out) {
        while (in.hasRemaining() && out.hasRemaining()) {
            byte code = in.get();
            out.put(defines(code) ? LETTERS[code & 0xff] : (char) (code & 0xff));
        }
        return in.hasRemaining() ? CoderResult.OVERFLOW : CoderResult.UNDERFLOW;
    }

    private static char[] letters() {
        byte[] codes = new byte[256];
        for (int code = 0; code < codes.length; code++) {
            codes[code] = (byte) code;
        }
        return new String(codes, CHARSET).toCharArray();
    }
}
