package org.cutset.spi.text;

import java.nio.charset.Charset;
import java.util.Locale;
import java.util.stream.Stream;
import org.cutset.InvalidInputException;

/** Finds an encoding by the names that people know it by. */
public final class CodePages {
    private CodePages() {}

    /** The encoding with this name, or with this number as a Windows code page. */
    public static Charset named(String name) {
        String plain = name.strip().toLowerCase(Locale.ROOT);
        String dashed = plain.replace('_', '-').replaceFirst("-(sig|bom)$", "");
        String windows = plain.replaceFirst("^(cp|win(dows)?)?-?(?=[0-9]+$)", "windows-");
        // Java's cp932 is IBM's code page, and people mean Microsoft's.
        return Stream.of(windows, plain, dashed, dashed.replace("-", ""))
                .filter(spelling -> spelling.matches("[a-z0-9][\\w.:+-]*") && Charset.isSupported(spelling))
                .findFirst()
                .map(Charset::forName)
                .orElseThrow(() -> new InvalidInputException("there is no encoding '" + name
                        + "'; write a name such as UTF-8, windows-1250, ISO-8859-2 or Shift_JIS"));
    }
}
