package org.cutset.pedigree.internal.calls;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cutset.InvalidInputException;
import org.cutset.pedigree.internal.columns.Codes;
import org.cutset.pedigree.internal.ids.Individuals;
import org.cutset.pedigree.panel.Snp;

/** A file's markers, sorted into those that are used and those that are not. */
final class MarkerList {
    private static final Pattern NUMBERED = Pattern.compile("(?i)(?:chr)?(\\d{1,6})");

    private final List<Snp> used = new ArrayList<>();
    private final Map<String, List<String>> skipped = new LinkedHashMap<>();
    private final int autosomes;

    MarkerList(int autosomes) {
        this.autosomes = autosomes;
    }

    /** A chromosome's number, or 0. */
    static int number(String chromosome) {
        Matcher numbered = NUMBERED.matcher(chromosome);
        return numbered.matches() ? Integer.parseInt(numbered.group(1)) : 0;
    }

    /** Adds a marker if it is on an autosome, and says whether it is. */
    boolean offer(Snp marker) {
        if (Codes.isNoAutosome(marker.chromosome())) {
            skip(marker.name(), "not on an autosome");
            return false;
        }
        if (number(marker.chromosome()) > autosomes) {
            skip(
                    marker.name(),
                    "on a chromosome above " + autosomes + ", which is taken as no autosome (see --autosomes)");
            return false;
        }
        return used.add(marker);
    }

    void skip(String name, String reason) {
        skipped.computeIfAbsent(reason, _reason -> new ArrayList<>()).add(name);
    }

    int size() {
        return used.size();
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
                List.copyOf(used),
                Arrays.stream(kept).map(sample -> positions[sample]).toArray(),
                calls.of(kept),
                Collections.unmodifiableMap(skipped));
    }
}
