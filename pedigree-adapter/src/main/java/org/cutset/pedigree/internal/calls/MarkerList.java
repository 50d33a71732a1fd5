package org.cutset.pedigree.internal.calls;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cutset.InvalidInputException;
import org.cutset.Remedy;
import org.cutset.Setting;
import org.cutset.pedigree.internal.ids.Individuals;
import org.cutset.pedigree.panel.Snp;
import org.cutset.pedigree.spi.genetics.GeneticMap;
import org.cutset.spi.text.Source;

/** A file's markers, sorted into those that are used and those that are not. */
final class MarkerList {
    private static final Pattern NUMBERED = Pattern.compile("(?i)(?:chr)?(\\d{1,6})");
    /** Unless told otherwise, PLINK numbers a human's X, Y, XY and MT from 23 to 26. */
    private static final int HUMAN_AUTOSOMES = 22;

    private static final int HUMAN_CODES = 26;

    /** A marker that is used, with the row of its calls. */
    private record Site(Snp marker, String filter, int row) {}

    private final List<Site> used = new ArrayList<>();
    private final List<String> filterDescriptions = new ArrayList<>();
    private final Map<String, List<String>> skipped = new LinkedHashMap<>();
    private int rows;

    /**
     * Adds a marker whose calls are to take the next row, unless it is named as no autosome; and says whether it did.
     */
    boolean add(Snp marker, String filter) {
        if (GeneticMap.isNoAutosome(marker.chromosome())) {
            skip(marker.name(), "not on an autosome");
            return false;
        }
        return used.add(new Site(marker, filter, rows++));
    }

    void skip(String name, String reason) {
        skipped.computeIfAbsent(reason, _reason -> new ArrayList<>()).add(name);
    }

    /** Passes over a row of calls that belongs to no marker that is used. */
    void skipRow() {
        rows++;
    }

    int rows() {
        return rows;
    }

    void describeFilter(String headerLine) {
        filterDescriptions.add(headerLine);
    }

    /** Skips the markers on chromosomes with higher numbers. */
    void keepAutosomes(int autosomes, Source source) {
        Predicate<Site> isAbove = site -> number(site) > autosomes;
        used.stream()
                .filter(isAbove)
                .forEach(site -> skip(
                        site.marker().name(),
                        "on a chromosome above " + autosomes + ", which is taken as no autosome (see "
                                + source.nameOf(Setting.AUTOSOMES.any()) + ")"));
        used.removeIf(isAbove);
    }

    /** As {@link #keepAutosomes}, where the user may not have said how many there are, and the numbers are PLINK's. */
    void keepPlinkAutosomes(OptionalInt autosomes, Source source) {
        int highest = used.stream().mapToInt(MarkerList::number).max().orElse(0);
        if (autosomes.isEmpty() && highest > HUMAN_CODES) {
            source.guess(
                    "chromosomes up to " + highest + " taken as autosomes, though the last may be X and Y",
                    Remedy.of(Setting.AUTOSOMES.to("N")));
        }
        keepAutosomes(autosomes.orElse(highest > HUMAN_CODES ? highest : HUMAN_AUTOSOMES), source);
    }

    /** A chromosome's number, or 0. */
    private static int number(Site site) {
        Matcher numbered = NUMBERED.matcher(site.marker().chromosome());
        return numbered.matches() ? Integer.parseInt(numbered.group(1)) : 0;
    }

    /** The panel of the samples with these names, less those that the pedigree lacks. */
    Panel finish(String source, Individuals individuals, List<String> ids, IntFunction<String> places, Calls calls) {
        if (used.isEmpty() || ids.isEmpty()) {
            throw new InvalidInputException(
                    source + ": there is no " + (ids.isEmpty() ? "individual" : "marker that can be used")
                            + skipped.entrySet().stream()
                                    .map(reason -> "; " + reason.getValue().size() + " " + reason.getKey())
                                    .collect(Collectors.joining()));
        }
        int[] positions = individuals.samples(ids, places);
        int[] kept = IntStream.range(0, positions.length)
                .filter(sample -> positions[sample] >= 0)
                .toArray();
        BitSet seen = new BitSet();
        for (int sample : kept) {
            if (seen.get(positions[sample])) {
                throw new InvalidInputException(places.apply(sample) + ": '" + ids.get(sample)
                        + "' is typed a second time; keep one sample of each individual");
            }
            seen.set(positions[sample]);
        }
        return new Panel(
                used.stream().map(Site::marker).toList(),
                new Panel.Filters(used.stream().map(Site::filter).toList(), List.copyOf(filterDescriptions)),
                Arrays.stream(kept).map(sample -> positions[sample]).toArray(),
                calls.select(kept, used.stream().mapToInt(Site::row).toArray()),
                Collections.unmodifiableMap(skipped));
    }
}
