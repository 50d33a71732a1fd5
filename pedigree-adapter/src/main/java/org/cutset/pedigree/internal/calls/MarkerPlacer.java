package org.cutset.pedigree.internal.calls;

import static org.cutset.pedigree.internal.files.MapUnits.BASE_PAIRS_PER_CM;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.cutset.InvalidInputException;
import org.cutset.Remedy;
import org.cutset.Setting;
import org.cutset.pedigree.panel.Snp;
import org.cutset.pedigree.spi.genetics.GeneticMap;
import org.cutset.spi.text.Source;
import org.cutset.spi.text.Spelling;

/** Sorts a panel's markers into chromosomes, and gives each its position in cM. */
final class MarkerPlacer {
    /** The length of the one chromosome of a table that has no map. */
    private static final double ASSUMED_CM = 100;

    /** Real maps have about 1 cM to the Mb. One with less than this, over so many Mb, is in Morgans. */
    private static final double LEAST_CM_PER_MB = 0.05;

    private static final double TELLING_MB = 20;
    private static final Set<String> NO_CHROMOSOME = Set.of("", "0", ".", "-9", "na", "un", "unk", "unknown");
    private static final Remedy GIVE_MAP = Remedy.of("give their places with %s", Setting.MAP.to("FILE"));

    private final List<Snp> markers;
    private final List<Place> places;
    private final Source source;
    private final double[] positions;

    /**
     * The markers of a file.
     *
     * @param places by the map, if one was given, and else by the file
     */
    MarkerPlacer(List<Snp> markers, List<Place> places, Source source) {
        this.markers = markers;
        this.places = places;
        this.source = source;
        positions = places.stream().mapToDouble(Place::centimorgans).toArray();
    }

    /** The chromosomes by a map, which must name every marker. */
    List<Chromosome> byMap(MapFile map) {
        List<String> lacking = markers.stream()
                .map(Snp::name)
                .filter(name -> !map.places().containsKey(name))
                .toList();
        if (!lacking.isEmpty()) {
            throw new InvalidInputException(map.name() + ": the map lacks these markers of " + source.name() + ": "
                    + Spelling.list(lacking) + "; add them, with the chromosome 0 if their place is not known");
        }
        return sorted(grouped());
    }

    /** The chromosomes by the file's own cM where it has them, and else by its base pairs. */
    List<Chromosome> byFile() {
        List<int[]> groups = grouped();
        List<String> physical = new ArrayList<>();
        for (int[] group : groups) {
            if (Arrays.stream(group).noneMatch(m -> Math.abs(positions[m]) > 0)) {
                physical.add(places.get(group[0]).chromosome());
                Arrays.stream(group)
                        .forEach(m -> positions[m] = basePairs(m) > 0 ? basePairs(m) / BASE_PAIRS_PER_CM : Double.NaN);
            } else {
                mendCentimorgans(group);
            }
        }
        if (!physical.isEmpty()) {
            source.guess(
                    "1 cM taken for each million base pairs"
                            + (physical.size() < groups.size() ? " on chromosome " + Spelling.list(physical) : ""),
                    Remedy.of(Setting.MAP.to("FILE")));
        }
        return sorted(groups);
    }

    /** One chromosome, for a table whose columns are taken to be in order. */
    List<Chromosome> evenly() {
        source.warn(
                "with no map, the markers are taken as evenly spaced, in order, along one chromosome of 100 cM",
                GIVE_MAP);
        Arrays.setAll(positions, m -> ASSUMED_CM * m / Math.max(1, positions.length - 1));
        return List.of(new Chromosome("1", IntStream.range(0, positions.length).toArray(), positions));
    }

    /** A .bim may be in Morgans, and has 0 for a marker that its genetic map lacked. */
    private void mendCentimorgans(int[] group) {
        int[] mapped = Arrays.stream(group).filter(m -> positions[m] > 0).toArray();
        long first = Arrays.stream(mapped).mapToLong(this::basePairs).min().orElse(Long.MAX_VALUE);
        long last = Arrays.stream(mapped).mapToLong(this::basePairs).max().orElse(0);
        double megabases = ((double) last - first) / BASE_PAIRS_PER_CM;
        double length =
                Arrays.stream(mapped).mapToDouble(m -> positions[m]).max().orElse(0);
        if (megabases > TELLING_MB && length < LEAST_CM_PER_MB * megabases) {
            source.warn("the genetic positions are so small that they are taken as Morgans, and not cM", GIVE_MAP);
            Arrays.stream(group).forEach(m -> positions[m] *= 100);
        }
        Arrays.stream(group)
                .filter(m -> positions[m] == 0 && basePairs(m) > first)
                .forEach(m -> positions[m] = Double.NaN);
    }

    private long basePairs(int marker) {
        return markers.get(marker).position();
    }

    /** The markers of each chromosome that has a name, in the order of the file. */
    private List<int[]> grouped() {
        Map<String, List<Integer>> groups = new LinkedHashMap<>();
        for (int m = 0; m < markers.size(); m++) {
            String name = GeneticMap.plainName(places.get(m).chromosome());
            if (NO_CHROMOSOME.contains(name) || name.equals("chrun")) {
                positions[m] = Double.NaN;
            } else {
                groups.computeIfAbsent(name, _name -> new ArrayList<>()).add(m);
            }
        }
        return groups.values().stream()
                .map(group -> group.stream().mapToInt(Integer::intValue).toArray())
                .toList();
    }

    /** Those that have no position come last, as a chromosome of their own. */
    private List<Chromosome> sorted(List<int[]> groups) {
        List<Chromosome> chromosomes = new ArrayList<>();
        for (int[] group : groups) {
            int[] order = Arrays.stream(group)
                    .filter(m -> !Double.isNaN(positions[m]))
                    .boxed()
                    .sorted(Comparator.<Integer>comparingDouble(m -> positions[m])
                            .thenComparingLong(this::basePairs))
                    .mapToInt(Integer::intValue)
                    .toArray();
            if (order.length > 0) {
                chromosomes.add(new Chromosome(
                        places.get(group[0]).chromosome(),
                        order,
                        Arrays.stream(order).mapToDouble(m -> positions[m]).toArray()));
            }
        }
        if (chromosomes.isEmpty()) {
            throw new InvalidInputException(source.name() + ": no marker has a chromosome and a position")
                    .withRemedy(GIVE_MAP);
        }
        int[] unplaced = IntStream.range(0, positions.length)
                .filter(m -> Double.isNaN(positions[m]))
                .toArray();
        if (unplaced.length > 0) {
            List<String> names =
                    Arrays.stream(unplaced).mapToObj(m -> markers.get(m).name()).toList();
            source.warn("these markers have no place, so each is solved alone: " + Spelling.list(names), GIVE_MAP);
            chromosomes.add(new Chromosome(Chromosome.UNPLACED, unplaced, new double[unplaced.length]));
        }
        return chromosomes;
    }
}
