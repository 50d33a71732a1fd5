package org.cutset.pedigree.internal.maps;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cutset.pedigree.internal.files.WordLine;
import org.cutset.pedigree.spi.genetics.GeneticMap;
import org.cutset.spi.table.Cells;
import org.cutset.spi.text.Source;

/** Reads Merlin's .map, or PLINK's. */
public final class MerlinMap {
    private static final int PLINK_COLUMNS = 4;
    private static final int COLUMNS_BY_SEX = 5;
    private static final int BIM_COLUMNS = 6;

    /** R writes a round number with an exponent. */
    private static final Pattern BASE_PAIRS = Pattern.compile("[0-9]+|[0-9](\\.[0-9]+)?[eE]\\+?[0-9]+");

    /** A marker's place, with its position in cM. */
    public record Site(String chromosome, double position, WordLine line) {
        Place place() {
            return new Place(chromosome, position, hasBasePairs(line) ? line.number(3) : 0);
        }
    }

    private MerlinMap() {}

    /** The places of those of the wanted markers that the file has, in its order. */
    public static Map<String, Site> read(Source map, Predicate<String> isWanted) {
        List<WordLine> all = WordLine.all(map, "");
        boolean hasHeader = !all.isEmpty() && !Cells.isNumber(all.get(0).word(2));
        List<WordLine> lines = all.subList(hasHeader ? 1 : 0, all.size());
        lines.forEach(line -> check(line, map));
        // PLINK's map has cM and then base pairs, and most often leaves the first at 0.
        boolean lacksCentimorgans =
                !lines.isEmpty() && lines.stream().allMatch(line -> hasBasePairs(line) && line.number(2) == 0);
        boolean saysCentimorgans = hasHeader && all.get(0).word(2).matches("(?i)cm|haldane|kosambi");
        double unit = lacksCentimorgans
                ? MapUnits.basePairs(map)
                : saysCentimorgans
                        ? 1
                        : MapUnits.perCentimorgan(lines, line -> line.word(0), line -> line.number(2), map);
        Map<String, String> spellings = new HashMap<>();
        Map<String, Site> sites = new LinkedHashMap<>();
        for (WordLine line : lines) {
            String chromosome = spellings.computeIfAbsent(GeneticMap.plainName(line.word(0)), _name -> line.word(0));
            Site site = new Site(chromosome, line.number(lacksCentimorgans ? 3 : 2) / unit, line);
            if (isWanted.test(line.word(1)) && sites.put(line.word(1), site) != null) {
                throw line.fault("the marker '" + line.word(1) + "' is placed twice");
            }
        }
        return sites;
    }

    /** The same, without the markers whose position is a code for none, such as -9. */
    public static Map<String, Site> readPlaced(Source map, Predicate<String> isWanted) {
        Map<String, Site> sites = read(map, isWanted);
        List<String> names = List.copyOf(sites.keySet());
        List<Place> places =
                new MissingPositions(sites.values().stream().map(Site::place).toList()).withoutCodes(names, map);
        IntStream.range(0, names.size())
                .filter(m -> Double.isNaN(places.get(m).centimorgans()))
                .mapToObj(names::get)
                .forEach(sites::remove);
        return sites;
    }

    /** Whether a line is that of PLINK's .map or .bim, with base pairs as its fourth word. */
    private static boolean hasBasePairs(WordLine line) {
        int columns = line.words().size();
        return (columns == PLINK_COLUMNS || columns == BIM_COLUMNS)
                && BASE_PAIRS.matcher(line.word(3)).matches();
    }

    private static void check(WordLine line, Source map) {
        int columns = line.words().size();
        if (columns == COLUMNS_BY_SEX) {
            map.guess("the sex-averaged positions used, and not those of each sex");
        } else if (columns != 3 && !hasBasePairs(line)) {
            throw line.fault("a map has three columns, the chromosome, the marker and its position in cM; "
                    + "or a fourth with base pairs; or five, with each sex's");
        }
    }
}
