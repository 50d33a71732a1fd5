package org.cutset.spi.table;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells whether a cell looks like the others of a column. */
final class Shapes {
    private Shapes() {}

    /** The cell with 9 for each run of digits and a for each run of words, such as {@code a-9} for {@code DE-1204}. */
    static String of(String cell) {
        StringBuilder shape = new StringBuilder();
        char last = 0;
        for (int i = 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            boolean joinsWords = last == 'a'
                    && " '’-._".indexOf(c) >= 0
                    && i + 1 < cell.length()
                    && Character.isLetter(cell.charAt(i + 1));
            char kind = Character.isDigit(c) ? '9' : Character.isLetter(c) || joinsWords ? 'a' : c;
            if (kind != last) {
                shape.append(kind);
            }
            last = kind;
        }
        return shape.toString();
    }

    /** Whether any of the others has a cell's shape, and no fewer words. */
    static boolean isLikeAny(String cell, Stream<String> others) {
        String shape = of(cell);
        return others.anyMatch(other -> of(other).equals(shape) && spaces(other) >= spaces(cell));
    }

    static boolean hasDigit(String cell) {
        return cell.chars().anyMatch(Character::isDigit);
    }

    private static long spaces(String cell) {
        return cell.chars().filter(c -> c == ' ').count();
    }

    /**
     * The commonest width of the first few hundred lines that are no comments; the greater in a tie, and 0 if there are
     * none.
     */
    static int usualWidth(List<Line> lines) {
        return lines.stream()
                .filter(line -> !line.comment())
                .limit(500)
                .collect(Collectors.groupingBy(Line::width, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .map(Map.Entry::getKey)
                .orElse(0);
    }
}
