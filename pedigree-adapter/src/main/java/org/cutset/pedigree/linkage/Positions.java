package org.cutset.pedigree.linkage;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.cutset.InvalidInputException;

/** Where on each chromosome to report. */
public sealed interface Positions {
    /** The positions in cM, given a chromosome's different marker positions in order. */
    List<Double> among(List<Double> markers);

    /** Halfway between neighbouring markers; at the marker, if there is but one. */
    record Midpoints() implements Positions {
        @Override
        public List<Double> among(List<Double> markers) {
            return markers.size() == 1
                    ? markers
                    : IntStream.range(1, markers.size())
                            .mapToObj(i -> BigDecimal.valueOf(markers.get(i - 1))
                                            .add(BigDecimal.valueOf(markers.get(i)))
                                            .doubleValue()
                                    / 2)
                            .toList();
        }
    }

    /** At the markers. */
    record Markers() implements Positions {
        @Override
        public List<Double> among(List<Double> markers) {
            return markers;
        }
    }

    /** At these positions, which may lie beyond the markers. */
    record Listed(List<Double> centimorgans) implements Positions {
        /** Sorts the positions, and drops repeats. */
        public Listed {
            if (centimorgans.isEmpty() || !centimorgans.stream().allMatch(Double::isFinite)) {
                throw new InvalidInputException("positions must be numbers, and there must be at least one");
            }
            centimorgans = centimorgans.stream().sorted().distinct().toList();
        }

        @Override
        public List<Double> among(List<Double> markers) {
            return centimorgans;
        }
    }
}
