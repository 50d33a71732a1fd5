package org.cutset.pedigree.spi.planning;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cutset.InvalidInputException;
import org.cutset.pedigree.MatingRisks;
import org.cutset.solve.PairOutcomes;
import org.cutset.solve.Solution;
import org.cutset.spi.text.Spelling;

/** The chances of a grid of matings, by name. */
final class GridRisks implements MatingRisks {
    private record Axis(String kind, List<String> names, Map<String, Integer> places) {
        Axis(String kind, List<String> names) {
            this(
                    kind,
                    List.copyOf(names),
                    IntStream.range(0, names.size()).boxed().collect(Collectors.toMap(names::get, place -> place)));
        }

        int place(String name) {
            Integer place = places.get(name);
            if (place == null) {
                throw new InvalidInputException(
                        "there is no " + kind + " '" + name + "'" + Spelling.suggest(name, names));
            }
            return place;
        }
    }

    private final Axis sires;
    private final Axis dams;
    private final Axis outcomes;
    private final PairOutcomes chances;

    GridRisks(List<String> sires, List<String> dams, List<String> outcomes, PairOutcomes chances) {
        this.sires = new Axis("sire", sires);
        this.dams = new Axis("dam", dams);
        this.outcomes = new Axis("outcome", outcomes);
        this.chances = chances;
    }

    @Override
    public List<String> sires() {
        return sires.names();
    }

    @Override
    public List<String> dams() {
        return dams.names();
    }

    @Override
    public List<String> outcomes() {
        return outcomes.names();
    }

    @Override
    public double probability(String sire, String dam, String outcome) {
        return chances.probability(sires.place(sire), dams.place(dam), outcomes.place(outcome));
    }

    @Override
    public double standardError(String sire, String dam, String outcome) {
        return chances.standardError(sires.place(sire), dams.place(dam), outcomes.place(outcome));
    }

    @Override
    public Solution solution() {
        return chances.solution();
    }
}
