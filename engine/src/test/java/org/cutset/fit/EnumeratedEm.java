package org.cutset.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cutset.network.Evidence;
import org.cutset.network.Factor;
import org.cutset.network.Finding;
import org.cutset.network.Network;
import org.cutset.network.Variable;

/** Plain EM that lists every configuration. The network's factors must be in the order of its variables. */
final class EnumeratedEm {
    private final Network network;
    private final double[][] tables;

    /** For each configuration, its entry in each table. */
    private final List<int[]> entries = new ArrayList<>();

    /** For each case, its likelihood in each configuration. */
    private final double[][] likelihoods;

    private double logLikelihood;

    EnumeratedEm(Network network, List<Evidence> cases) {
        this.network = network;
        tables = network.factors().stream()
                .map(factor -> factor.table().toArray())
                .toArray(double[][]::new);
        int count = network.variables().stream().mapToInt(Variable::size).reduce(1, (a, b) -> a * b);
        likelihoods = new double[cases.size()][count];
        for (int configuration = 0; configuration < count; configuration++) {
            int[] states = new int[tables.length];
            for (int v = 0, rest = configuration; v < states.length; rest /= size(v++)) {
                states[v] = rest % size(v);
            }
            entries.add(network.factors().stream()
                    .mapToInt(factor -> entry(network, factor, states))
                    .toArray());
            for (int c = 0; c < cases.size(); c++) {
                likelihoods[c][configuration] = 1;
                for (Finding finding : cases.get(c).findings()) {
                    int v = network.indexOf(finding.variable());
                    likelihoods[c][configuration] *=
                            finding.likelihoods(network.variables().get(v))[states[v]];
                }
            }
        }
    }

    static int entry(Network network, Factor factor, int[] states) {
        return Arrays.stream(factor.scope())
                .reduce(0, (entry, v) -> entry * network.variables().get(v).size() + states[v]);
    }

    static double[] normalized(double[] cells, int size) {
        return IntStream.range(0, cells.length)
                .mapToDouble(cell -> cells[cell]
                        / Arrays.stream(cells, cell - cell % size, cell - cell % size + size)
                                .sum())
                .toArray();
    }

    private int size(int variable) {
        return network.variables().get(variable).size();
    }

    double[] table(int variable) {
        return tables[variable];
    }

    /** That of the tables before the last step. */
    double logLikelihood() {
        return logLikelihood;
    }

    void step(double prior, int fixed) {
        double[] counts = expectedConfigurations();
        for (int v = 0; v < tables.length; v++) {
            // A trace of the table keeps a row without cases as it is.
            double[] sums = Arrays.stream(tables[v])
                    .map(cell -> cell > 0 ? prior + 1e-12 * cell : 0)
                    .toArray();
            for (int configuration = 0; configuration < counts.length; configuration++) {
                sums[entries.get(configuration)[v]] += counts[configuration];
            }
            tables[v] = v == fixed ? tables[v] : normalized(sums, size(v));
        }
    }

    private double[] expectedConfigurations() {
        double[] joint = entries.stream()
                .mapToDouble(at -> IntStream.range(0, at.length)
                        .mapToDouble(v -> tables[v][at[v]])
                        .reduce(1, (a, b) -> a * b))
                .toArray();
        double[] counts = new double[joint.length];
        logLikelihood = 0;
        for (double[] ofCase : likelihoods) {
            double total = 0;
            for (int i = 0; i < joint.length; i++) {
                total += joint[i] * ofCase[i];
            }
            for (int i = 0; i < joint.length; i++) {
                counts[i] += joint[i] * ofCase[i] / total;
            }
            logLikelihood += Math.log(total);
        }
        return counts;
    }
}
