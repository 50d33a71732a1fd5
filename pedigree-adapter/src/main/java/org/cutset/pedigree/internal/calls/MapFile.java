package org.cutset.pedigree.internal.calls;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutset.InvalidInputException;
import org.cutset.format.ReadOptions;
import org.cutset.pedigree.internal.files.MapUnits;
import org.cutset.pedigree.internal.files.MerlinMap;
import org.cutset.pedigree.internal.files.Sources;
import org.cutset.pedigree.spi.genetics.GeneticMap;
import org.cutset.spi.table.Cells;
import org.cutset.spi.table.Expected;
import org.cutset.spi.table.MissingCodes;
import org.cutset.spi.table.NumberColumn;
import org.cutset.spi.table.Rows;
import org.cutset.spi.table.TableReader;
import org.cutset.spi.text.Source;

/**
 * A genetic map that places markers by their names: a table with a header, or PLINK's or Merlin's .map.
 *
 * @param name the file's, for messages
 */
public record MapFile(String name, Map<String, Place> places) {
    /** The folded headers of each column, the most fitting first. */
    private static final List<String> MARKER = List.of("marker", "markername", "snp", "snpname", "snpid", "name", "id");

    private static final List<String> CHROMOSOME = List.of("chromosome", "chr", "chrom");
    private static final List<String> CENTIMORGANS = List.of("cm", "positioncm", "poscm", "geneticposition");
    private static final List<String> ANY_UNIT = List.of("position", "pos");
    private static final List<String> BASE_PAIRS = List.of("bp", "positionbp", "posbp");

    public static MapFile read(Path file, ReadOptions options) {
        try (Source source = Sources.open(file, options)) {
            boolean isPlinks = source.file().suffix().equals("map")
                    && !Stream.of(source.start().split("[\\s,;]+", 2)[0])
                            .map(Cells::fold)
                            .allMatch(MARKER::contains);
            return new MapFile(source.name(), isPlinks ? readPlinks(source) : readTable(source));
        }
    }

    private static Map<String, Place> readPlinks(Source source) {
        Map<String, Place> places = new HashMap<>();
        MerlinMap.read(source, _marker -> true)
                .forEach((marker, site) -> places.put(marker, new Place(site.chromosome(), site.position())));
        return places;
    }

    private static Map<String, Place> readTable(Source source) {
        Rows rows = TableReader.read(source, Expected.headers(MapFile::isHeader, 2), Optional.empty());
        int marker = column(rows, MARKER);
        int chromosome = column(rows, CHROMOSOME);
        int position = Stream.of(CENTIMORGANS, ANY_UNIT, BASE_PAIRS)
                .mapToInt(names -> column(rows, names))
                .filter(column -> column >= 0)
                .findFirst()
                .orElse(-1);
        if (marker < 0 || chromosome < 0 || position < 0) {
            throw new InvalidInputException(
                    source.name() + ": a map needs a header with the columns marker, chromosome and position, in cM");
        }
        double[] positions = centimorgans(rows, position, marker, chromosome, source);
        Map<String, Place> places = new HashMap<>();
        for (int row = 0; row < rows.size(); row++) {
            String name = rows.cell(row, marker);
            String own = rows.cell(row, chromosome);
            Place place = new Place(Cells.isMissing(own) ? "0" : own, positions[row]);
            if (name.isEmpty() || !place.equals(places.computeIfAbsent(name, _name -> place))) {
                throw new InvalidInputException(rows.place(row)
                        + (name.isEmpty()
                                ? ": the marker has no name"
                                : ": the marker '" + name + "' is placed twice"));
            }
        }
        return places;
    }

    private static double[] centimorgans(Rows rows, int position, int marker, int chromosome, Source source) {
        String header = rows.header().get(position);
        // No value is guessed to be a code for a missing one: 99 is a place like any other.
        NumberColumn numbers =
                new NumberColumn(rows, position, header, marker, new MissingCodes(List.of("")), source::add);
        double[] positions = IntStream.range(0, rows.size())
                .mapToDouble(row -> numbers.isMissing(row) ? Double.NaN : numbers.value(row))
                .toArray();
        Map<String, List<Double>> byChromosome = new HashMap<>();
        IntStream.range(0, rows.size())
                .filter(row -> !numbers.isMissing(row))
                .forEach(row -> byChromosome
                        .computeIfAbsent(GeneticMap.plainName(rows.cell(row, chromosome)), _name -> new ArrayList<>())
                        .add(positions[row]));
        double unit = BASE_PAIRS.contains(Cells.fold(header))
                ? MapUnits.basePairs(source)
                : CENTIMORGANS.contains(Cells.fold(header))
                        ? 1
                        : MapUnits.perCentimorgan(byChromosome.values(), source);
        return IntStream.range(0, rows.size())
                .mapToDouble(row -> positions[row] / unit)
                .toArray();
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
