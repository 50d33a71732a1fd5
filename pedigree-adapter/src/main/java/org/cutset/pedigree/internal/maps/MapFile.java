package org.cutset.pedigree.internal.maps;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cutset.InvalidInputException;
import org.cutset.format.ReadOptions;
import org.cutset.pedigree.internal.files.Sources;
import org.cutset.spi.table.Cells;
import org.cutset.spi.table.Expected;
import org.cutset.spi.table.MissingCodes;
import org.cutset.spi.table.NumberColumn;
import org.cutset.spi.table.Rows;
import org.cutset.spi.table.TableReader;
import org.cutset.spi.text.Limits;
import org.cutset.spi.text.Source;

/**
 * A genetic map that places markers by their names: a table with a header, PLINK's or Merlin's .map, or a .bim.
 *
 * @param name the file's, for messages
 */
public record MapFile(String name, Map<String, Place> places) {
    /** The folded headers of each column, the most fitting first. */
    private static final List<String> MARKER = List.of("marker", "markername", "snpname", "name", "snp", "snpid", "id");

    private static final List<String> CHROMOSOME = List.of("chromosome", "chr", "chrom");
    private static final List<String> CENTIMORGANS = List.of(
            "cm",
            "positioncm",
            "poscm",
            "geneticposition",
            "mapcm",
            "geneticmapcm",
            "geneticpositioncm",
            "geneticposcm",
            "geneticdistancecm",
            "geneticdistance",
            "mappositioncm",
            "centimorgans",
            "centimorgan");
    private static final List<String> ANY_UNIT = List.of("position", "pos");
    private static final List<String> BASE_PAIRS = List.of("bp", "positionbp", "posbp");

    /** Two names and two numbers, and in a .bim two alleles. */
    private static final Pattern PLINK_LINE =
            Pattern.compile("([^\\s,;]+\\h+){2}-?[0-9][0-9.eE+-]*\\h+[0-9][0-9.eE+]*((\\h+\\S+){2})?\\h*\\R");

    public static MapFile read(Path file, ReadOptions options) {
        try (Source source = Sources.open(file, options)) {
            if (!source.isWorkbook()) {
                // Before the lines are split, which is what takes the memory. One of them may be a header.
                Limits.checkMarkers(
                        (int) source.text()
                                        .lines()
                                        .filter(line -> !line.isBlank())
                                        .count()
                                - 1,
                        source.name());
            }
            return new MapFile(
                    source.name(), inCentimorgans(isPlinks(source) ? readPlinks(source) : readTable(source), source));
        }
    }

    /** Under any other suffix than its own, PLINK's layout is told by a first line that is no header. */
    private static boolean isPlinks(Source source) {
        if (List.of("map", "bim").contains(source.file().suffix())) {
            return !MARKER.contains(Cells.fold(source.start().split("[\\s,;]+", 2)[0]));
        }
        return !source.isWorkbook() && PLINK_LINE.matcher(source.start()).lookingAt();
    }

    /** R quotes the names that it writes. */
    private static String unquoted(String word) {
        return word.length() > 2 && word.startsWith("\"") && word.endsWith("\"")
                ? word.substring(1, word.length() - 1)
                : word;
    }

    private static Map<String, Place> inCentimorgans(Map<String, Place> given, Source source) {
        List<String> names = List.copyOf(given.keySet());
        List<Place> known = new MissingPositions(List.copyOf(given.values())).withoutCodes(names, source);
        double[] positions = new GeneticPositions(known, source).centimorgans();
        Map<String, Place> places = new HashMap<>();
        for (int m = 0; m < positions.length; m++) {
            Place own = Objects.requireNonNull(given.get(names.get(m)));
            places.put(names.get(m), new Place(own.chromosome(), positions[m], own.basePairs()));
        }
        return places;
    }

    private static Map<String, Place> readPlinks(Source source) {
        Map<String, Place> places = new LinkedHashMap<>();
        MerlinMap.read(source, marker -> !marker.equals("."))
                .forEach((marker, site) -> places.put(
                        unquoted(marker),
                        new Place(
                                unquoted(site.chromosome()),
                                site.position(),
                                site.place().basePairs())));
        return places;
    }

    private static Map<String, Place> readTable(Source source) {
        Rows rows = TableReader.read(source, Expected.headers(MapFile::isHeader, 2), Optional.empty());
        int marker = column(rows, MARKER);
        int chromosome = column(rows, CHROMOSOME);
        int inCentimorgans = column(rows, CENTIMORGANS);
        int inBasePairs = column(rows, BASE_PAIRS);
        int inAnyUnit = column(rows, ANY_UNIT);
        // Beside a column of cM, one of positions is in base pairs.
        int genetic = inCentimorgans < 0 ? inAnyUnit : inCentimorgans;
        int physical = inBasePairs < 0 && inCentimorgans >= 0 ? inAnyUnit : inBasePairs;
        if (marker < 0 || chromosome < 0 || Math.max(genetic, physical) < 0) {
            throw new InvalidInputException(
                    source.name() + ": a map needs a header with the columns marker, chromosome and position, in cM");
        }
        if (inCentimorgans < 0) {
            warnOfUnusedCentimorgans(rows, source);
        }
        IntToDoubleFunction centimorgans = numbers(rows, genetic, marker, Double.NaN, source);
        IntToDoubleFunction basePairs = numbers(rows, physical, marker, 0, source);
        Map<String, Place> places = new LinkedHashMap<>();
        for (int row = 0; row < rows.size(); row++) {
            String name = rows.cell(row, marker);
            String own = rows.cell(row, chromosome);
            Place place = new Place(
                    Cells.isMissing(own) ? "0" : own, centimorgans.applyAsDouble(row), basePairs.applyAsDouble(row));
            if (name.isEmpty() || !place.equals(places.computeIfAbsent(name, _name -> place))) {
                throw new InvalidInputException(rows.place(row)
                        + (name.isEmpty()
                                ? ": the marker has no name"
                                : ": the marker '" + name + "' is placed twice"));
            }
        }
        return places;
    }

    /** Such a column may hold one sex's positions, or the gaps between markers, so it is not guessed at. */
    private static void warnOfUnusedCentimorgans(Rows rows, Source source) {
        rows.header().stream()
                .filter(header -> Cells.fold(header).endsWith("cm"))
                .forEach(header -> source.warn(
                        "the column '" + header + "' is not used", "if it holds the positions, name it cM"));
    }

    private static IntToDoubleFunction numbers(Rows rows, int column, int marker, double missing, Source source) {
        if (column < 0) {
            return _row -> missing;
        }
        // No value is guessed to be a code for a missing one: 99 is a place like any other.
        NumberColumn numbers = new NumberColumn(
                rows, column, rows.header().get(column), marker, new MissingCodes(List.of("")), source::add);
        return row -> numbers.isMissing(row) ? missing : numbers.value(row);
    }

    private static boolean isHeader(String cell) {
        String folded = Cells.fold(cell);
        return Stream.of(MARKER, CHROMOSOME, CENTIMORGANS, ANY_UNIT, BASE_PAIRS)
                .anyMatch(names -> names.contains(folded));
    }

    private static int column(Rows rows, List<String> names) {
        List<String> header = rows.header().stream().map(Cells::fold).toList();
        return names.stream()
                .mapToInt(header::indexOf)
                .filter(column -> column >= 0)
                .findFirst()
                .orElse(-1);
    }
}
