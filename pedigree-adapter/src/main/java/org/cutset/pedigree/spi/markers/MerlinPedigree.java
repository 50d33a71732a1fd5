package org.cutset.pedigree.spi.markers;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cutset.InvalidInputException;
import org.cutset.pedigree.Observation;
import org.cutset.pedigree.Parent;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.PedigreeBuilder;
import org.cutset.pedigree.Problem;
import org.cutset.pedigree.Sex;
import org.cutset.pedigree.internal.files.MerlinColumns;
import org.cutset.pedigree.internal.files.WordLine;
import org.cutset.pedigree.internal.ids.Families;
import org.cutset.pedigree.internal.ids.IdColumns;
import org.cutset.pedigree.internal.ids.Plausibility;
import org.cutset.pedigree.internal.ids.TwinLabels;
import org.cutset.pedigree.internal.ids.UnknownParents;
import org.cutset.pedigree.spi.format.FileReading;
import org.cutset.spi.table.Cells;
import org.cutset.spi.text.Source;

/** Merlin's .ped, whose columns after the first five are named by its .dat. */
final class MerlinPedigree {
    final Pedigree pedigree;

    private final Source source;
    private final List<WordLine> lines;
    private final Set<String> unknownParents;
    private final boolean qualified;

    /** Reads the file, in which the markers that start in some columns, given in order, are on X. */
    MerlinPedigree(
            Source ped,
            MerlinColumns columns,
            List<Integer> onX,
            List<String> unknownCodes,
            Consumer<String> warnings) {
        source = ped;
        lines = WordLine.all(ped, "/").stream()
                .map(line -> withPairs(line, columns, onX))
                .toList();
        if (lines.isEmpty()) {
            throw new InvalidInputException(ped.name() + ": the pedigree has no rows");
        }
        lines.forEach(columns::check);
        IdColumns ids = new IdColumns(
                lines.size(),
                row -> lines.get(row).word(1),
                row -> lines.get(row).word(2),
                row -> lines.get(row).word(3));
        boolean hasBothSexes =
                lines.stream().map(MerlinPedigree::sex).toList().containsAll(List.of(Sex.MALE, Sex.FEMALE));
        BitSet unknown = UnknownParents.find(ids, unknownCodes, hasBothSexes, ped);
        unknownParents = unknown.stream().mapToObj(ids::name).collect(Collectors.toSet());
        qualified = new Families(ids, unknown, row -> lines.get(row).word(0)).repeatIds(ped);
        PedigreeBuilder builder = Pedigree.builder();
        TwinLabels twins = new TwinLabels();
        for (WordLine line : lines) {
            if (unknownParents.contains(line.word(1))) {
                throw line.fault("'" + line.word(1) + "' cannot be an ID, since it stands for an unknown parent");
            }
            builder.add(name(line, 1), parent(line, 2), parent(line, 3), sex(line), line.number());
            if (!columns.twinLabel(line).isEmpty()) {
                twins.add(
                        columns.twinLabel(line),
                        line.word(0),
                        name(line, 1),
                        parent(line, 2),
                        parent(line, 3),
                        line.number());
            }
        }
        List<Problem> problems = new ArrayList<>();
        twins.declare(builder, problems::add);
        pedigree = FileReading.of(ped.name(), builder.buildRepaired(!onX.isEmpty(), problems::add), problems)
                .accept(warnings)
                .pedigree();
        Plausibility.check(
                pedigree,
                (int) lines.stream().map(line -> name(line, 1)).distinct().count(),
                ped);
    }

    /** A male's line may have a single allele at every marker on X, which is then written twice. */
    private static WordLine withPairs(WordLine line, MerlinColumns columns, List<Integer> onX) {
        if (onX.isEmpty() || line.words().size() + onX.size() != columns.width() || sex(line) != Sex.MALE) {
            return line;
        }
        List<String> words = new ArrayList<>(columns.width());
        int next = 0;
        for (String word : line.words()) {
            if (next < onX.size() && onX.get(next) == words.size()) {
                words.add(word);
                next++;
            }
            words.add(word);
        }
        return new WordLine(line.source(), line.number(), words);
    }

    List<String> families() {
        String[] families = new String[pedigree.size()];
        for (WordLine line : lines) {
            IntStream.range(1, 4)
                    .filter(column -> !unknownParents.contains(line.word(column)))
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
                .<Observation>flatMap(line -> MerlinColumns.phenotype(line, column).stream()
                        .map(seen -> new Observation.Phenotype(name(line, 1), seen)))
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

    private String name(WordLine line, int column) {
        return qualified ? line.word(0) + ":" + line.word(column) : line.word(column);
    }

    private Parent parent(WordLine line, int column) {
        return unknownParents.contains(line.word(column)) ? Parent.UNKNOWN : Parent.of(name(line, column));
    }

    private static Sex sex(WordLine line) {
        return switch (Cells.lower(line.word(4))) {
            case "1", "m", "male" -> Sex.MALE;
            case "2", "f", "female" -> Sex.FEMALE;
            default -> Sex.UNKNOWN;
        };
    }
}
