package org.cutset.pedigree.internal.multilocus;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.cutset.pedigree.internal.calls.Calls;
import org.cutset.pedigree.spi.genetics.Parentage;

/** A small pedigree with calls at evenly spaced markers, for tests. Parents come before their offspring. */
record Family(int[] sires, int[] dams, BitSet males, byte[][] calls, double spacing) {
    static final double ERROR_RATE = 0.002;

    /** Each word is one individual: {@code -} for a founder, or its sire and dam, as in {@code 0x1} or {@code 0x-1}. */
    static Family of(String parents, int markers, double spacing) {
        String[] words = parents.replaceAll("-(?!1)", "-1x-1").split(" ");
        IntFunction<int[]> column = k -> Arrays.stream(words)
                .mapToInt(word -> Integer.parseInt(word.split("x")[k]))
                .toArray();
        byte[][] calls = new byte[words.length][markers];
        Arrays.stream(calls).forEach(row -> Arrays.fill(row, Calls.MISSING));
        return new Family(column.apply(0), column.apply(1), new BitSet(), calls, spacing);
    }

    /** Puts the markers on X, of which these individuals have one copy. */
    Family onX(int... hemizygous) {
        Arrays.stream(hemizygous).forEach(males::set);
        return this;
    }

    /** Sets an individual's calls from digits, with a dot for none. */
    Family call(int individual, String digits) {
        for (int m = 0; m < digits.length(); m++) {
            calls[individual][m] = (byte) (digits.charAt(m) == '.' ? Calls.MISSING : digits.charAt(m) - '0');
        }
        return this;
    }

    /** Drops the genes, and types individual i at every {@code steps[i]}th marker, or with 0 at none. */
    Family drop(double frequency, long seed, int... steps) {
        SplittableRandom random = new SplittableRandom(seed);
        int[][] alleles = new int[2 * size()][markers()];
        for (int gamete = 0; gamete < alleles.length; gamete++) {
            int parent = parentOf(gamete);
            int copy = random.nextInt(2);
            for (int m = 0; m < markers(); m++) {
                copy ^= random.nextDouble() < recombination() ? 1 : 0;
                alleles[gamete][m] =
                        parent >= 0 ? alleles[2 * parent + copy][m] : random.nextDouble() < frequency ? 1 : 0;
            }
            if (gamete % 2 == 1 && males.get(gamete / 2)) {
                alleles[gamete - 1] = alleles[gamete];
            }
        }
        for (int i = 0; i < size(); i++) {
            for (int m = 0; m < markers() && steps[i] > 0; m += steps[i]) {
                calls[i][m] = (byte) (alleles[2 * i][m] + alleles[2 * i + 1][m]);
            }
        }
        return this;
    }

    int size() {
        return sires.length;
    }

    int markers() {
        return calls[0].length;
    }

    int parentOf(int gamete) {
        return (gamete % 2 == 0 ? sires : dams)[gamete / 2];
    }

    double recombination() {
        return (1 - Math.exp(-spacing / 50)) / 2;
    }

    MarkerWindow window(OptionalDouble frequency) {
        return new MarkerWindow(
                IntStream.range(0, markers()).mapToDouble(m -> m * spacing).toArray(),
                true,
                males.isEmpty(),
                new Parentage(IntStream.range(0, size()).toArray(), i -> sires[i], i -> dams[i]),
                males,
                Arrays.stream(calls).map(Family::typing).toList(),
                ERROR_RATE,
                frequency);
    }

    private static Optional<Typing> typing(byte[] row) {
        int typed = (int) IntStream.range(0, row.length)
                .filter(m -> row[m] != Calls.MISSING)
                .count();
        return typed == 0 ? Optional.empty() : Optional.of(new Typing.Called(row, typed));
    }
}
