package org.cutset.internal.format;

import java.util.Arrays;
import java.util.List;
import org.cutset.internal.xml.Xml;
import org.cutset.network.Network;
import org.cutset.network.NetworkBuilder;
import org.cutset.network.Variable;

/** Reads GeNIe's chance nodes: full tables, deterministic nodes and noisy-MAX gates. */
final class XdslReader {
    private final NetworkBuilder builder = Network.builder();

    private XdslReader() {}

    static Network read(Xml root) {
        XdslReader reader = new XdslReader();
        List<Xml> nodes = root.one("nodes").children();
        if (nodes.isEmpty()) {
            throw root.fault("the network has no nodes");
        }
        for (Xml dynamic : root.all("dynamic")) {
            if (!dynamic.children().isEmpty()) {
                throw dynamic.fault("this is a dynamic network, which Cutset cannot represent; unroll it first");
            }
        }
        nodes.forEach(node -> node.blame(() -> reader.declare(node)));
        nodes.forEach(node -> node.blame(() -> reader.addTable(node)));
        return root.blame(reader.builder::build);
    }

    private NetworkBuilder declare(Xml node) {
        if (!List.of("cpt", "deterministic", "noisymax").contains(node.name())) {
            throw NetworkFormat.unsupported(node.attribute("id"), node.name());
        }
        return builder.variable(
                node.attribute("id"),
                node.all("state").stream().map(state -> state.attribute("id")).toList());
    }

    private NetworkBuilder addTable(Xml node) {
        Variable child = builder.declared(node.attribute("id"));
        List<String> names = node.all("parents").stream()
                .flatMap(list -> list.words().stream())
                .toList();
        List<Variable> parents = names.stream().map(builder::declared).toList();
        double[] table = switch (node.name()) {
            case "deterministic" -> deterministic(node.one("resultingstates"), child, parents);
            case "noisymax" -> noisyMax(node, child, parents);
            default -> node.one("probabilities").numbers();
        };
        return builder.table(child.name(), names, table);
    }

    private static double[] deterministic(Xml results, Variable child, List<Variable> parents) {
        double[] table = new double[TableRows.entries(child, parents)];
        List<String> states = results.words();
        if (states.size() != table.length / child.size()) {
            throw results.fault("'" + child.name() + "' needs " + table.length / child.size()
                    + " resulting states, but has " + states.size());
        }
        for (int row = 0; row < states.size(); row++) {
            table[row * child.size() + child.indexOf(states.get(row))] = 1;
        }
        return table;
    }

    /**
     * The child's last state is "off", so P(child's index is k or more) is the product of that tail over all causes.
     */
    private static double[] noisyMax(Xml node, Variable child, List<Variable> parents) {
        int states = child.size();
        double[] table = new double[TableRows.entries(child, parents)];
        int leak = parents.stream().mapToInt(Variable::size).sum();
        double[][] tails = tails(node.one("parameters"), child, leak + 1);
        int[][] causes = causes(node, parents, leak);
        for (int row = 0; row < table.length / states; row++) {
            double[] tail = tails[leak].clone();
            for (int p = parents.size() - 1, rest = row;
                    p >= 0;
                    rest /= parents.get(p--).size()) {
                double[] own = tails[causes[p][rest % parents.get(p).size()]];
                Arrays.setAll(tail, k -> tail[k] * own[k]);
            }
            for (int k = 0; k < states; k++) {
                table[row * states + k] = tail[k] - tail[k + 1];
            }
        }
        return table;
    }

    private static double[][] tails(Xml parameters, Variable child, int count) {
        double[] numbers = parameters.numbers();
        int states = child.size();
        if (numbers.length != (long) count * states) {
            throw parameters.fault(
                    "'" + child.name() + "' needs " + (long) count * states + " parameters, but has " + numbers.length);
        }
        double[][] tails = new double[count][states + 1];
        for (int cause = 0; cause < count; cause++) {
            for (int k = states - 1; k >= 0; k--) {
                tails[cause][k] = tails[cause][k + 1] + numbers[cause * states + k];
            }
        }
        return tails;
    }

    /** For each state of each parent, which of the parameters' distributions is its own. */
    private static int[][] causes(Xml node, List<Variable> parents, int count) {
        double[] strengths =
                parents.isEmpty() ? new double[0] : node.one("strengths").numbers();
        int[][] causes = new int[parents.size()][];
        for (int p = 0, first = 0; p < causes.length; first += parents.get(p++).size()) {
            int size = parents.get(p).size();
            List<Double> order = strengths.length == count
                    ? Arrays.stream(strengths, first, first + size).boxed().toList()
                    : List.of();
            causes[p] = new int[size];
            for (int state = 0; state < size; state++) {
                if (!order.contains((double) state)) {
                    throw node.fault("the strengths of '" + node.attribute("id")
                            + "' must list each state of each parent once, by number");
                }
                causes[p][state] = first + order.indexOf((double) state);
            }
        }
        return causes;
    }
}
