package org.cutset.internal.maximum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.cutset.parameters.Parameter;
import org.cutset.parameters.ParameterSpace;

/**
 * Maps points with no limits onto a {@link ParameterSpace}, so that a search need not know its bounds. The parameters
 * take their values in turn, and a probability takes a share of the room that the earlier ones leave in its sums.
 */
public final class Coordinates {
    private final ParameterSpace space;
    private final Scale[] scales;
    private final int[] order;

    /** How often each sum holds each parameter. */
    private final int[][] times;

    public Coordinates(ParameterSpace space) {
        this(space, 0);
    }

    /** Coordinates in which this parameter's value depends on its own place alone. */
    Coordinates(ParameterSpace space, int first) {
        this.space = space;
        scales = space.parameters().stream().map(Scale::new).toArray(Scale[]::new);
        order = IntStream.concat(
                        IntStream.of(first), IntStream.range(0, scales.length).filter(i -> i != first))
                .limit(scales.length)
                .toArray();
        times = space.sums().stream()
                .map(sum -> space.names().stream()
                        .mapToInt(name -> Collections.frequency(sum.names(), name))
                        .toArray())
                .toArray(int[][]::new);
    }

    /** The values at the guesses. */
    public double[] guesses() {
        return values(Arrays.stream(scales).mapToDouble(scale -> scale.start(0)).toArray());
    }

    /** Values scattered round the guesses. */
    public double[] scattered(RandomGenerator random) {
        return values(Arrays.stream(scales)
                .mapToDouble(scale -> scale.start(random.nextGaussian()))
                .toArray());
    }

    /**
     * Starts for so many searches: the guesses, their mirror image, and then some that between them cover each
     * probability's whole range, and both sides of any other guess, as a Latin hypercube does.
     */
    public List<double[]> starts(int count, RandomGenerator random) {
        List<double[]> starts = new ArrayList<>(List.of(
                guesses(),
                values(Arrays.stream(scales).mapToDouble(Scale::mirroredStart).toArray())));
        int spread = Math.max(0, count - starts.size());
        double[][] places = new double[spread][scales.length];
        for (int i = 0; i < scales.length; i++) {
            List<Integer> strata = IntStream.range(0, spread).boxed().collect(Collectors.toList());
            Collections.shuffle(strata, new Random(random.nextLong()));
            for (int s = 0; s < spread; s++) {
                double share = (strata.get(s) + random.nextDouble(0.2, 0.8)) / spread;
                places[s][i] = scales[i].startAnywhere(share);
            }
        }
        Arrays.stream(places).map(this::values).forEach(starts::add);
        if (Arrays.equals(starts.get(0), starts.get(1))) {
            starts.remove(1);
        }
        return starts;
    }

    /** The distance between two sets of values, as a search sees it. */
    public double distance(double[] one, double[] other) {
        return MathArrays.distance(places(one), places(other));
    }

    public ParameterSpace space() {
        return space;
    }

    int size() {
        return scales.length;
    }

    Scale scale(int parameter) {
        return scales[parameter];
    }

    double[] values(double[] places) {
        return fill(i -> scales[i].value(places[i]));
    }

    /** As {@link #values}, with the bound itself for a parameter that is at an end. */
    double[] valuesOnBounds(double[] places, boolean onlyIfReached) {
        return fill(i -> {
            int side = scales[i].nearerSide(places[i]);
            return scales[i].distanceToEnd(places[i]) == 0 && (!onlyIfReached || scales[i].reaches(side))
                    ? scales[i].bound(side)
                    : scales[i].value(places[i]);
        });
    }

    double[] places(double[] values) {
        double[] places = new double[scales.length];
        double[] left = mostOfSums();
        for (int i : order) {
            double room = room(i, left);
            places[i] = scales[i].place(room > 0 ? values[i] / room : 0);
            take(i, values[i], left);
        }
        return places;
    }

    /** Whether some parameter that must be positive has all but reached 0. */
    boolean isSpike(double[] places) {
        return IntStream.range(0, places.length)
                .anyMatch(i -> scales[i].parameter().range() == Parameter.Range.POSITIVE
                        && places[i] < 0
                        && scales[i].runsOff(places[i]));
    }

    /** Whether a parameter is in a sum that these values use up. */
    boolean isInFullSum(int parameter, double[] values) {
        double[] left = mostOfSums();
        IntStream.range(0, values.length).forEach(i -> take(i, values[i], left));
        return IntStream.range(0, left.length).anyMatch(s -> times[s][parameter] > 0 && left[s] < 1e-11);
    }

    private double[] fill(IntToDoubleFunction share) {
        double[] values = new double[scales.length];
        double[] left = mostOfSums();
        for (int i : order) {
            values[i] = room(i, left) * share.applyAsDouble(i);
            take(i, values[i], left);
        }
        return values;
    }

    private double[] mostOfSums() {
        return space.sums().stream().mapToDouble(ParameterSpace.Sum::most).toArray();
    }

    private double room(int parameter, double[] left) {
        double room = 1;
        for (int s = 0; s < left.length; s++) {
            room = times[s][parameter] == 0 ? room : Math.min(room, Math.max(0, left[s]) / times[s][parameter]);
        }
        return room;
    }

    private void take(int parameter, double value, double[] left) {
        for (int s = 0; s < left.length; s++) {
            left[s] -= times[s][parameter] == 0 ? 0 : times[s][parameter] * value;
        }
    }
}
