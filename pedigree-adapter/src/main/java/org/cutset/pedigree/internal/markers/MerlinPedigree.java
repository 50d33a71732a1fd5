package org.cutset.pedigree.internal.markers;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutset.InvalidInputException;
import org.cutset.internal.table.Cells;
import org.cutset.internal.text.Source;
import org.cutset.pedigree.Observation;
import org.cutset.pedigree.Parent;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.PedigreeBuilder;
import org.cutset.pedigree.Problem;
import org.cutset.pedigree.Sex;
import org.cutset.pedigree.internal.columns.Codes;
import org.cutset.pedigree.internal.format.FileReading;
import org.cutset.pedigree.internal.format.WordLine;

/** Merlin's .ped, whose columns after the first five are named by its .dat. */
final class MerlinPedigree {
    private static final int FIXED_COLUMNS = 5;
    private static final Pattern KIND = Pattern.compile("(?i)[MATCZ]|S\\d{0,6}");

    final Pedigree pedigree;
    /** The first column of each marker and of each affection status, in order. */
    final Map<String, Integer> markers = new LinkedHashMap<>();

    final Map<String, Integer> affections = new LinkedHashMap<>();

    private final Source source;
    private final List<WordLine> lines;
    private final List<Integer> twinColumns = new ArrayList<>();
    private final boolean qualified;
    private int width = FIXED_COLUMNS;

    MerlinPedigree(Source ped, Source dat, Consumer<String> warnings) {
        source = ped;
        WordLine.all(dat, "").stream()
                .takeWhile(line -> !line.word(0).equalsIgnoreCase("E"))
                .forEach(this::declare);
        lines = WordLine.all(ped, "/");
        if (lines.isEmpty()) {
            throw new InvalidInputException(ped.name() + ": the pedigree has no rows");
        }
        lines.forEach(line -> check(line, dat));
        Map<String, String> familyOf = new HashMap<>();
        qualified = lines.stream()
                .anyMatch(line -> line.words().subList(1, 4).stream()
                        .anyMatch(id -> !Codes.isUnknownParent(id)
                                && !familyOf.computeIfAbsent(id, _id -> line.word(0))
                                        .equals(line.word(0))));
        if (qualified) {
            ped.guess("an ID occurs in two families, so everyone is named FAMILY:ID");
        }
        PedigreeBuilder builder = Pedigree.builder();
        lines.forEach(line -> builder.add(name(line, 1), parent(line, 2), parent(line, 3), sex(line), line.number()));
        List<Problem> problems = new ArrayList<>();
        pedigree = FileReading.of(ped.name(), builder.buildRepaired(false, problems::add), problems)
                .accept(warnings)
                .pedigree();
    }

    List<String> families() {
        String[] families = new String[pedigree.size()];
        for (WordLine line : lines) {
            IntStream.range(1, 4)
                    .filter(column -> !Codes.isUnknownParent(line.word(column)))
                    .forEach(column -> families[pedigree.indexOf(name(line, column))] = line.word(0));
        }
        return List.of(families);
    }

    /** The typed individuals' alleles at the marker that starts in a column. */
    Map<String, List<String>> genotypes(int column) {
        Map<String, List<String>> genotypes = new LinkedHashMap<>();
        for (WordLine line : lines) {
            List<String> pair = List.of(allele(line, column), allele(line, column + 1));
            if (pair.get(0).isEmpty() != pair.get(1).isEmpty()) {
                source.guess("half a genotype taken as none");
            } else if (!pair.get(0).isEmpty()) {
                List<String> before = genotypes.put(name(line, 1), pair);
                if (before != null && !before.equals(pair)) {
                    throw line.fault("'" + name(line, 1) + "' has a second row, with other genotypes");
                }
            }
        }
        return genotypes;
    }

    List<Observation> phenotypes(int column) {
        return lines.stream()
                .flatMap(line -> switch (Cells.lower(line.word(column))) {
                    case "2", "a", "d", "y" ->
                        Stream.<Observation>of(new Observation.Phenotype(name(line, 1), "affected"));
                    case "1", "u", "n" ->
                        Stream.<Observation>of(new Observation.Phenotype(name(line, 1), "unaffected"));
                    case "0", "x", "-9", "na", "?", "." -> Stream.<Observation>empty();
                    default ->
                        throw line.fault("'" + line.word(column)
                                + "' is no affection status; write 2 for affected, 1 for unaffected, or 0");
                })
                .distinct()
                .toList();
    }

    /** The name of an allele, in which A, C, G and T are 1 to 4; empty if it is missing. */
    static String allele(WordLine line, int column) {
        String word = line.word(column).toUpperCase(Locale.ROOT);
        if (word.length() == 1 && "ACGT".contains(word)) {
            return Integer.toString(1 + "ACGT".indexOf(word));
        }
        if (word.length() < 10 && word.chars().allMatch(c -> c >= '0' && c <= '9')) {
            return Integer.parseInt(word) == 0 ? "" : Integer.toString(Integer.parseInt(word));
        }
        if (!Cells.isMissing(word) && !List.of("X", "N", "-9").contains(word)) {
            throw line.fault("'" + line.word(column)
                    + "' is no allele; write a positive whole number, A, C, G or T, or 0 if it is missing");
        }
        return "";
    }

    private void declare(WordLine line) {
        if (line.words().size() == 4 && Character.isDigit(line.word(0).charAt(0))) {
            throw line.fault(
                    "this is a LINKAGE parameter file, whose liability classes and maps are not read; write Merlin's .dat, .map and .freq");
        }
        if (!KIND.matcher(line.word(0)).matches()) {
            throw line.fault("'" + line.word(0) + "' is no kind of column; the kinds are M, A, T, C, Z, S and E");
        }
        char kind = Character.toUpperCase(line.word(0).charAt(0));
        if ((kind == 'M' || kind == 'A') && (kind == 'M' ? markers : affections).put(line.word(1), width) != null) {
            throw line.fault("'" + line.word(1) + "' is declared twice");
        }
        if (kind == 'Z') {
            twinColumns.add(width);
        }
        width += kind == 'M'
                ? 2
                : line.word(0).length() > 1 ? Integer.parseInt(line.word(0).substring(1)) : 1;
    }

    private void check(WordLine line, Source dat) {
        if (line.words().size() != width) {
            throw line.fault("there are " + line.words().size() + " columns, and " + dat.name() + " describes " + width
                    + (line.words().size() == width + 1
                            ? "; a liability class is not modelled, and any other column needs its line in the .dat"
                            : ""));
        }
        if (Codes.isUnknownParent(line.word(1))) {
            throw line.fault("'" + line.word(1) + "' cannot be an ID, since it stands for an unknown parent");
        }
        for (int column : twinColumns) {
            if (line.word(column).matches("(?i)mz?|\\d*[13579]")) {
                throw line.fault("'" + line.word(1)
                        + "' is an identical twin, and identical twins are not modelled; keep one of each pair");
            }
        }
    }

    private String name(WordLine line, int column) {
        return qualified ? line.word(0) + ":" + line.word(column) : line.word(column);
    }

    private Parent parent(WordLine line, int column) {
        return Codes.isUnknownParent(line.word(column)) ? Parent.UNKNOWN : Parent.of(name(line, column));
    }

    private static Sex sex(WordLine line) {
        return switch (Cells.lower(line.word(4))) {
            case "1", "m" -> Sex.MALE;
            case "2", "f" -> Sex.FEMALE;
            default -> Sex.UNKNOWN;
        };
    }
}
