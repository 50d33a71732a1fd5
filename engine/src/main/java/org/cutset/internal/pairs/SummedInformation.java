package org.cutset.internal.pairs;

import java.util.Arrays;
import org.cutset.network.Network;
import org.cutset.spi.numeric.Vectors;

/**
 * For each row, the mutual information in bits of a test of it and each column, summed over the columns.
 *
 * @param errorRate the chance that a test shows another state than the true one, all others equally likely
 */
public record SummedInformation(Network network, int[] rows, int[] columns, double errorRate) implements PairStatistic {
    private static final double BITS_PER_NAT = 1 / Math.log(2);

    /** Within this share of the first estimate, a short series is as good as a logarithm, and far quicker. */
    private static final double NEAR = 0.07;

    /** In nats for each draw in a rare cell: about the bias that the jackknife leaves of a Poisson count under 1. */
    private static final double BIAS_OF_RARE = 0.5;

    @Override
    public int width() {
        return 1;
    }

    @Override
    public int valuesOfPair() {
        return 1;
    }

    @Override
    public int place(int column) {
        return 0;
    }

    @Override
    public boolean ignoresIndependentPairs() {
        return true;
    }

    /**
     * Each estimate's logarithms are those of the first, corrected for the changes of the cell and of its two margins.
     * A result that only an error can give says nothing of the columns, so it has no terms.
     */
    @Override
    public void add(int row, PairTable table, double[][] sums, int from) {
        int size = network.variables().get(rows[row]).size();
        double each = size == 1 ? 0 : errorRate / (size - 1);
        double[][] margins = table.spare[0];
        for (int e = 0; e < table.estimates; e++) {
            System.arraycopy(table.cells[0][e], 0, margins[e], 0, table.length);
            for (int i = 1; i < table.rowStates.length; i++) {
                Vectors.add(margins[e], table.cells[i][e], table.length);
            }
        }
        double[] logs = table.spare[2][0];
        Arrays.fill(logs, 0, table.length, 0);
        addChanged(table, margins, logs, (size - table.rowStates.length) * each - 1, sums, from);
        for (int i = 0; i < table.rowStates.length; i++) {
            addResult(table, each == 0 ? table.cells[i] : tested(table, i, 1 - size * each, each), sums, from);
        }
    }

    /** The cells of a result, which has the chance {@code each}, and {@code more} besides if it is the true state. */
    private static double[][] tested(PairTable table, int state, double more, double each) {
        for (int e = 0; e < table.estimates; e++) {
            double[] cells = table.cells[state][e];
            double[] margins = table.spare[0][e];
            double[] result = table.spare[1][e];
            for (int j = 0; j < table.length; j++) {
                result[j] = more * cells[j] + each * margins[j];
            }
        }
        return table.spare[1];
    }

    private static void addResult(PairTable table, double[][] cells, double[][] sums, int from) {
        int ofOne = table.columnStates[0].length;
        double chance = Vectors.sum(cells[0], 0, ofOne);
        if (!(chance >= Double.MIN_NORMAL)) {
            return;
        }
        double[] margins = table.spare[0][0];
        double[] logs = table.spare[2][0];
        double nats = 0;
        for (int j = 0; j < table.length; j++) {
            logs[j] = cells[0][j] >= Double.MIN_NORMAL ? Math.log(cells[0][j] / margins[j] / chance) : 0;
            nats += cells[0][j] * logs[j];
        }
        sums[0][from] += BITS_PER_NAT * nats;
        addChanged(table, cells, logs, 1, sums, from);
        for (int e = 1; e < table.estimates; e++) {
            double own = Vectors.sum(cells[e], 0, ofOne);
            sums[e][from] -= own > 0 ? BITS_PER_NAT * table.columnStates.length * own * Math.log(own / chance) : 0;
        }
    }

    /** For each later estimate, adds a multiple of the sum of p (log + ln(p / the first estimate of p)). */
    private static void addChanged(
            PairTable table, double[][] chances, double[] logs, double times, double[][] sums, int from) {
        if (table.estimates == 1) {
            return;
        }
        double[] inverses = table.spare[2][1];
        for (int j = 0; j < table.length; j++) {
            inverses[j] = chances[0][j] >= Double.MIN_NORMAL ? 1 / chances[0][j] : 0;
        }
        for (int e = 1; e < table.estimates; e++) {
            sums[e][from] += times * BITS_PER_NAT * changed(chances[e], inverses, logs, table.length);
        }
    }

    private static double changed(double[] chances, double[] inverses, double[] logs, int length) {
        double sum = 0;
        for (int j = 0; j < length; j++) {
            double ratio = chances[j] * inverses[j];
            double d = ratio - 1;
            if (Math.abs(d) < NEAR) {
                sum += chances[j] * (logs[j] + d * (1 + d * (-0.5 + d * (1.0 / 3))));
            } else if (ratio > 0) {
                sum += chances[j] * (logs[j] + Math.log(ratio));
            }
        }
        return sum;
    }

    /** A state that no draw has shown may have the chance of one, and would count in some of its pairs. */
    @Override
    public double hiddenError(int row, int place, Coverage coverage) {
        double unseen = (1 + Math.log(coverage.draws()) * Math.sqrt(coverage.incomplete())) / coverage.draws();
        return BITS_PER_NAT * (unseen + BIAS_OF_RARE * coverage.rareShare());
    }

    /** A sum over many columns is large, and what matters is how it compares with the best. */
    @Override
    public double unit(double largest) {
        return Math.max(1, largest);
    }

    @Override
    public String name(int row, int place) {
        return "the information of " + network.variables().get(rows[row]).name();
    }
}
