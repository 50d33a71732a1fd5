package org.cutset.internal.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.cutset.network.Network;
import org.cutset.network.NetworkBuilder;
import org.cutset.spi.text.Faults;
import org.cutset.spi.text.Limits;
import org.cutset.spi.text.Source;
import org.cutset.spi.text.Tokens;

/** Reads the Bayesian Interchange Format, in the dialects of JavaBayes, bnlearn, pgmpy and aGrUM. */
public final class BifReader {
    private static final Tokens.Syntax SYNTAX = new Tokens.Syntax("{}()[];|", List.of("//"), true, false);

    /** A line of a probability block. Its labels are the parents' states, and are empty for a table or a default. */
    private record Entry(int line, String kind, List<String> labels, double[] numbers) {}

    private record Block(int line, String child, List<String> parents, List<Entry> entries) {}

    private final Tokens tokens;
    private final NetworkBuilder builder = Network.builder();
    private final List<Block> blocks = new ArrayList<>();
    private boolean hasVariables;

    private BifReader(Source source) {
        tokens = new Tokens(source.name(), source.text(), SYNTAX);
    }

    public static Network read(Source source) {
        BifReader reader = new BifReader(source);
        reader.readBlocks();
        reader.blocks.forEach(block -> reader.tokens.blame(block.line(), () -> reader.addTable(block)));
        return Faults.in(source.name(), reader.builder::build);
    }

    private void readBlocks() {
        String stray = "";
        while (!tokens.atEnd()) {
            String word = tokens.next();
            switch (word.toLowerCase(Locale.ROOT)) {
                case "network" -> skipNetwork();
                case "variable" -> readVariable();
                case "probability" -> readProbability();
                // JavaBayes passes over stray words, but a whole block under another name would be lost.
                case "{" ->
                    throw tokens.fault(
                            "expected 'variable' or 'probability' before this block, but found '" + stray + "'");
                default -> {
                    stray = stray.isEmpty() ? word : stray;
                    continue;
                }
            }
            stray = "";
        }
        if (!hasVariables) {
            throw tokens.fault("there is no variable in this BIF file");
        }
    }

    private void skipNetwork() {
        while (!tokens.accept('{')) {
            tokens.next();
        }
        while (!tokens.accept('}')) {
            if (!tokens.accept(';')) {
                tokens.skipStatement();
            }
        }
    }

    private void readVariable() {
        String name = tokens.word();
        int line = tokens.line();
        List<String> states = new ArrayList<>();
        tokens.expect('{');
        while (!tokens.accept('}')) {
            String word = tokens.word();
            if (word.equalsIgnoreCase("type")) {
                states.addAll(readStates(name));
            } else if (word.equalsIgnoreCase("property")) {
                tokens.skipStatement();
            } else {
                throw tokens.fault(
                        "expected 'type' or 'property' in variable '" + name + "', but found '" + word + "'");
            }
        }
        tokens.blame(line, () -> builder.variable(name, states));
        hasVariables = true;
    }

    private List<String> readStates(String name) {
        String type = tokens.word();
        if (!type.equalsIgnoreCase("discrete")) {
            throw tokens.fault("variable '" + name + "' is " + type + "; only discrete variables can be read");
        }
        tokens.expect('[');
        int declared = Limits.tableEntries(
                tokens.count("a number of states"), tokens.place() + ": the table of '" + name + "'");
        tokens.expect(']');
        tokens.expect('{');
        List<String> states = tokens.wordsUntil('}');
        tokens.accept(';');
        if (states.size() != declared) {
            throw tokens.fault("variable '" + name + "' declares " + declared + " states, but lists " + states.size());
        }
        return states;
    }

    private void readProbability() {
        int line = tokens.line();
        tokens.expect('(');
        String child = tokens.word();
        tokens.accept('|');
        List<String> parents = tokens.wordsUntil(')');
        tokens.expect('{');
        List<Entry> entries = new ArrayList<>();
        while (!tokens.accept('}')) {
            String kind = tokens.accept('(') ? "row" : tokens.word().toLowerCase(Locale.ROOT);
            switch (kind) {
                case "property" -> tokens.skipStatement();
                case "row" -> entries.add(new Entry(tokens.line(), kind, tokens.wordsUntil(')'), readNumbers()));
                case "table", "default" -> entries.add(new Entry(tokens.line(), kind, List.of(), readNumbers()));
                default ->
                    throw tokens.fault(
                            "expected a row, 'table' or 'default' for '" + child + "', but found '" + kind + "'");
            }
        }
        blocks.add(new Block(line, child, parents, entries));
    }

    private double[] readNumbers() {
        DoubleStream.Builder numbers = DoubleStream.builder();
        while (!tokens.accept(';')) {
            numbers.add(tokens.number());
        }
        return numbers.build().toArray();
    }

    private NetworkBuilder addTable(Block block) {
        TableRows rows = new TableRows(
                builder.declared(block.child()),
                block.parents().stream().map(builder::declared).toList());
        for (Entry entry : block.entries()) {
            tokens.blame(entry.line(), () -> switch (entry.kind()) {
                case "row" -> rows.put(entry.labels(), entry.numbers());
                case "table" -> rows.putChildSlowest(entry.numbers());
                default -> rows.putDefault(entry.numbers());
            });
        }
        return builder.table(block.child(), block.parents(), rows.complete());
    }
}
