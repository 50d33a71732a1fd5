package org.cutset.internal.em;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.cutset.network.Factor;
import org.cutset.network.Network;
import org.cutset.network.Table;
import org.cutset.spi.graph.IntList;
import org.cutset.spi.numeric.Vectors;
import org.cutset.spi.text.Limits;

/** The tables that are fitted, laid end to end as the cells of one array. */
public final class FreeTables {
    /** The variable of each table. */
    final int[] variables;

    /** Where each table starts; the last element is the number of cells. */
    final int[] tableStart;

    /** The same for each row. */
    final int[] rowStart;

    /** The network's own numbers. A cell that is 0 here stays 0. */
    final double[] given;

    final Network network;

    /** Takes the tables of a Bayesian network, but for those of gates and of the fixed variables. */
    public FreeTables(Network network, BitSet fixed) {
        this.network = network;
        List<Factor> free = network.factors().stream()
                .filter(factor -> factor.gate().isEmpty() && !fixed.get(child(factor.scope())))
                .toList();
        Limits.tableEntries(
                free.stream().mapToDouble(factor -> factor.table().size()).sum(), "all the tables to fit");
        variables = free.stream().mapToInt(factor -> child(factor.scope())).toArray();
        given = free.stream()
                .flatMapToDouble(factor -> Arrays.stream(factor.table().toArray()))
                .toArray();
        tableStart = new int[variables.length + 1];
        IntList rows = new IntList();
        for (int t = 0; t < variables.length; t++) {
            tableStart[t + 1] = tableStart[t] + free.get(t).table().size();
            for (int cell = tableStart[t]; cell < tableStart[t + 1]; cell += states(t)) {
                rows.add(cell);
            }
        }
        rows.add(given.length);
        rowStart = rows.toArray();
    }

    static int child(int[] scope) {
        return scope[scope.length - 1];
    }

    int states(int table) {
        return network.variables().get(variables[table]).size();
    }

    double[] table(double[] cells, int table) {
        return Arrays.copyOfRange(cells, tableStart[table], tableStart[table + 1]);
    }

    /** For each cell, the sum of its row. */
    double[] rowSums(double[] cells) {
        double[] sums = new double[cells.length];
        for (int row = 0; row + 1 < rowStart.length; row++) {
            int start = rowStart[row];
            Arrays.fill(sums, start, rowStart[row + 1], Vectors.sum(cells, start, rowStart[row + 1] - start));
        }
        return sums;
    }

    /** The cells that are not 0, less one for each row. */
    long freeNumbers(int table) {
        double[] cells = table(given, table);
        return Arrays.stream(cells).filter(cell -> cell > 0).count() - cells.length / states(table);
    }

    boolean hasParents(int table) {
        return tableStart[table + 1] - tableStart[table] > states(table);
    }

    /** Whether a table says nothing by which to tell states apart: it is uniform, or the same in all of its rows. */
    boolean isBlank(int table) {
        double[] cells = table(given, table);
        int period = hasParents(table) ? states(table) : 1;
        return IntStream.range(0, cells.length).allMatch(cell -> cells[cell] == cells[cell % period]);
    }

    /** Random rows, drawn uniformly from those that keep the zeros. */
    double[] random(RandomGenerator random) {
        double[] cells = Arrays.stream(given)
                .map(cell -> cell > 0 ? Double.MIN_NORMAL - Math.log1p(-random.nextDouble()) : 0)
                .toArray();
        double[] sums = rowSums(cells);
        Arrays.setAll(cells, cell -> cells[cell] / sums[cell]);
        return cells;
    }

    /** The network with these cells. */
    public Network network(double[] cells) {
        Map<Integer, Table> tables = new HashMap<>();
        IntStream.range(0, variables.length).forEach(t -> tables.put(variables[t], Table.of(table(cells, t))));
        return Network.of(
                network.variables(),
                network.factors().stream()
                        .map(factor -> Optional.ofNullable(tables.get(child(factor.scope())))
                                .map(table -> Factor.conditional(table, factor.scope()))
                                .orElse(factor))
                        .toList());
    }

    /** By the name of each variable, the sum of each row of its table. */
    public Map<String, List<Double>> rowSumsByName(double[] cells) {
        double[] sums = rowSums(cells);
        Map<String, List<Double>> byName = new LinkedHashMap<>();
        for (int t = 0; t < variables.length; t++) {
            List<Double> rows = new ArrayList<>();
            for (int cell = tableStart[t]; cell < tableStart[t + 1]; cell += states(t)) {
                rows.add(sums[cell]);
            }
            byName.put(network.variables().get(variables[t]).name(), List.copyOf(rows));
        }
        return byName;
    }
}
