package org.cutset.pedigree.internal.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cutset.spi.table.Cells;
import org.cutset.spi.text.Source;

/**
 * The columns of Merlin's .ped after its first five, as the .dat beside it names them. Merlin goes by a word's first
 * letter.
 */
public final class MerlinColumns {
    private static final int FIXED_COLUMNS = 5;
    private static final Pattern KIND = Pattern.compile("(?i)[MATCZ$].*|S(\\d{0,6})(\\D.*)?");
    /** A zygosity that starts with M, or with an odd number. */
    private static final Pattern IDENTICAL_TWIN = Pattern.compile("(?i)m.*|0*(\\d*[13579])(\\D.*)?");

    private final Map<String, Integer> markers = new LinkedHashMap<>();
    private final Map<String, Integer> affections = new LinkedHashMap<>();
    private final Map<String, Integer> traits = new HashMap<>();
    private final String name;
    private int zygosity = -1;
    private int width = FIXED_COLUMNS;

    public MerlinColumns(Source dat) {
        name = dat.name();
        WordLine.all(dat, "").stream().takeWhile(line -> line.initial(0) != 'E').forEach(this::declare);
    }

    /** The file with another ending beside a .ped, if there is one. */
    public static Optional<Path> sibling(Source ped, String suffix) {
        Path file = ped.path();
        return Stream.of(suffix, suffix + ".gz", suffix.toUpperCase(Locale.ROOT))
                .map(ending -> file.resolveSibling(stem(file) + "." + ending))
                .filter(name -> Files.exists(ped.locate(name)))
                .findFirst();
    }

    public static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?i)\\.[^.]*?(\\.gz)?$", "");
    }

    /** The first column of each marker, from 0, in order. */
    public Map<String, Integer> markers() {
        return Collections.unmodifiableMap(markers);
    }

    /** The column of each affection status, from 0, in order. */
    public Map<String, Integer> affections() {
        return Collections.unmodifiableMap(affections);
    }

    /** The column of each quantitative trait, from 0, by its name in lower case. */
    public Map<String, Integer> traits() {
        return Collections.unmodifiableMap(traits);
    }

    /** What a word in a column of affection says: "affected", "unaffected", or nothing. */
    public static Optional<String> phenotype(WordLine line, int column) {
        String word = line.word(column);
        if (Cells.isMissing(word) || word.matches("(?i)0|x|-9")) {
            return Optional.empty();
        }
        if (word.matches("(?i)2|[ady]\\p{L}*")) {
            return Optional.of("affected");
        }
        if (word.matches("(?i)1|[un]\\p{L}*")) {
            return Optional.of("unaffected");
        }
        throw line.fault("'" + word + "' is no affection status; write 2 for affected, 1 for unaffected, or 0");
    }

    /** The number of columns. */
    public int width() {
        return width;
    }

    public boolean describes(WordLine line) {
        return line.words().size() == width;
    }

    /** Refuses a line of the .ped that has other columns. */
    public void check(WordLine line) {
        if (!describes(line)) {
            throw line.fault("there are " + line.words().size() + " columns, and " + name + " describes " + width
                    + (line.words().size() == width + 1
                            ? "; every column needs its line in the .dat, even a liability class"
                            : ""));
        }
    }

    /** The column of zygosity, from 0; -1 if there is none. */
    public int zygosity() {
        return zygosity;
    }

    /** The label of a line's identical twins; empty if it has none. */
    public String twinLabel(WordLine line) {
        Matcher word = IDENTICAL_TWIN.matcher(zygosity < 0 ? "" : line.word(zygosity));
        return !word.matches() ? "" : word.group(1) == null ? word.group().toUpperCase(Locale.ROOT) : word.group(1);
    }

    private void declare(WordLine line) {
        if (line.words().size() == 4 && Character.isDigit(line.word(0).charAt(0))) {
            throw line.fault("this is a LINKAGE parameter file, whose liability classes and maps are not read; "
                    + "write Merlin's .dat, .map and .freq");
        }
        Matcher word = KIND.matcher(line.word(0));
        if (!word.matches()) {
            throw line.fault("'" + line.word(0) + "' is no kind of column; the kinds are M, A, T, C, Z, S and E");
        }
        char kind = line.initial(0);
        if ((kind == 'M' || kind == 'A') && (kind == 'M' ? markers : affections).put(line.word(1), width) != null) {
            throw line.fault("'" + line.word(1) + "' is declared twice");
        }
        if (kind == 'T' && line.words().size() > 1) {
            traits.putIfAbsent(Cells.lower(line.word(1)), width);
        }
        if (kind == 'Z') {
            if (zygosity >= 0) {
                throw line.fault("there are two columns of zygosity");
            }
            zygosity = width;
        }
        boolean skipsSeveral = kind == 'S' && !word.group(1).isEmpty();
        width += kind == 'M' ? 2 : skipsSeveral ? Math.max(1, Integer.parseInt(word.group(1))) : 1;
    }
}
