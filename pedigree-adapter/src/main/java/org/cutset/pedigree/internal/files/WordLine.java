package org.cutset.pedigree.internal.files;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.StringTokenizer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.cutset.InvalidInputException;
import org.cutset.spi.table.Cells;
import org.cutset.spi.text.Faults;
import org.cutset.spi.text.Source;

/** A line of words in one of Merlin's or PLINK's files, which knows its place. */
public record WordLine(String source, int number, List<String> words) {
    private static final Pattern PLINK_COMMENT = Pattern.compile("(?i)#+(fid|chrom|chr)?");

    /** Merlin's lines that hold something, less comments, up to one that says "end". */
    public static List<WordLine> all(Source source, String separators) {
        return split(source, separators).stream()
                .takeWhile(line -> line.words.size() > 1 || !line.word(0).equalsIgnoreCase("end"))
                .filter(line -> !line.word(0).startsWith("#"))
                .toList();
    }

    /** The lines of a .bim or a .fam. A family may be named #1, so only a header or a lone # starts a comment. */
    public static List<WordLine> ofPlink(Source source) {
        return split(source, "").stream()
                .filter(line -> !PLINK_COMMENT.matcher(line.word(0)).matches())
                .toList();
    }

    private static List<WordLine> split(Source source, String separators) {
        List<WordLine> lines = new ArrayList<>();
        int number = 0;
        for (String line : (Iterable<String>) source.text().lines()::iterator) {
            number++;
            List<String> words = Collections.list(new StringTokenizer(line, " \t\f\u00a0\u001a" + separators)).stream()
                    .map(word -> Cells.composed((String) word))
                    .toList();
            if (!words.isEmpty()) {
                lines.add(new WordLine(source.name(), number, words));
            }
        }
        return lines;
    }

    public String word(int index) {
        if (index >= words.size()) {
            throw fault("the line ends after " + words.size() + (words.size() == 1 ? " word" : " words")
                    + ", and needs more");
        }
        return words.get(index);
    }

    /** The first character of a word, in upper case. */
    public char initial(int index) {
        return Character.toUpperCase(word(index).charAt(0));
    }

    public double number(int index) {
        double value = Cells.number(word(index));
        if (!Double.isFinite(value)) {
            throw fault("'" + word(index) + "' is not a number");
        }
        return value;
    }

    public <T> T blame(Supplier<T> action) {
        return Faults.at(() -> source + ", line " + number, source, action);
    }

    public InvalidInputException fault(String cause) {
        return new InvalidInputException(source + ", line " + number + ": " + cause);
    }
}
