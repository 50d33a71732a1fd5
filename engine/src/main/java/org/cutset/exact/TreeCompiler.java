package org.cutset.exact;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cutset.ImpossibleDataException;
import org.cutset.LimitExceededException;
import org.cutset.internal.compile.CliqueForest;
import org.cutset.internal.compile.TreeCost;
import org.cutset.internal.problem.ExactDraft;
import org.cutset.internal.problem.NetworkGraph;
import org.cutset.internal.problem.ReducedNetwork;
import org.cutset.internal.propagation.Plan;
import org.cutset.network.Evidence;
import org.cutset.network.Finding;
import org.cutset.network.Network;
import org.cutset.spi.text.Limits;

/** Compiles a {@link JunctionTree}. The more it is told of how the tree will be used, the smaller the tree. */
public final class TreeCompiler {
    // Efforts are numbers of expected uses.
    private static final int OPEN_EFFORT = 16;
    private static final int MOST_EFFORT = 200;

    private final Network network;
    private Evidence given = Evidence.none();
    private List<String> query = List.of();
    private List<Evidence> cases = List.of();
    private long memory = Limits.defaultMemory();

    TreeCompiler(Network network) {
        this.network = network;
    }

    /** Findings that hold in every use of the tree. The states that they rule out are compiled away. */
    public TreeCompiler given(Evidence evidence) {
        given = evidence;
        return this;
    }

    /**
     * Computes marginals for these variables alone, and drops those that cannot matter to them. Later findings must
     * then be about variables that are queried, {@link #given} or {@link #expecting expected}.
     */
    public TreeCompiler query(List<String> variables) {
        query = List.copyOf(variables);
        return this;
    }

    /**
     * Fits the tree to cases like these. A variable whose state is observed in all of them is cut out of every clique,
     * and must then be observed, in any state, whenever the tree is used.
     */
    public TreeCompiler expecting(List<Evidence> typicalCases) {
        cases = List.copyOf(typicalCases);
        return this;
    }

    /** The most bytes for tables; by default, what the heap can hold. */
    public TreeCompiler memory(long bytes) {
        memory = bytes;
        return this;
    }

    /**
     * Compiles the tree.
     *
     * @throws LimitExceededException before anything large is allocated, if the tree is over the memory budget
     * @throws ImpossibleDataException if the given findings are seen to be impossible already
     */
    public JunctionTree compile() {
        Usage usage = usage();
        ExactDraft draft = draft(usage, false);
        Plan plan = draft.build(memory);
        return new JunctionTree(usage.model(), plan, structureOf(draft), memory);
    }

    /** The size that the tree would have, however large, without building it. */
    public Structure structure() {
        return structureOf(draft(usage(), true));
    }

    /**
     * The cliques that the tree would have, without building its tables.
     *
     * @throws LimitExceededException if the graph is so tangled that no tree is worked out
     */
    public List<Clique> cliques() {
        CliqueForest forest = draft(usage(), false).forest();
        return IntStream.range(0, forest.cliques().count())
                .mapToObj(c -> new Clique(
                        Arrays.stream(forest.cliques().members(c))
                                .sorted()
                                .mapToObj(v -> network.variables().get(v).name())
                                .toList(),
                        forest.parent(c)))
                .toList();
    }

    private record Usage(ReducedNetwork model, boolean[] clamped) {}

    private Usage usage() {
        int count = network.variables().size();
        boolean[] mentioned = new boolean[count];
        // For each variable, how many cases, from the first and without a gap, observe its state.
        int[] run = new int[count];
        for (int c = 0; c < cases.size(); c++) {
            for (Finding finding : cases.get(c).findings()) {
                int v = network.indexOf(finding.variable());
                mentioned[v] = true;
                run[v] += finding instanceof Finding.State && run[v] == c ? 1 : 0;
            }
        }
        boolean[] clamped = new boolean[count];
        for (int v = 0; v < count; v++) {
            clamped[v] = mentioned[v] && run[v] == cases.size();
        }
        NetworkGraph source = NetworkGraph.of(network);
        int[] expected = IntStream.range(0, count).filter(v -> mentioned[v]).toArray();
        return new Usage(
                ReducedNetwork.of(source, source.resolve(given), ReducedNetwork.queried(network, query), expected),
                clamped);
    }

    private ExactDraft draft(Usage usage, boolean thorough) {
        // A tree without findings of its own is there to be used again.
        boolean open = given.findings().isEmpty() && cases.isEmpty();
        return new ExactDraft(
                usage.model().graph(),
                usage.model().included(),
                usage.clamped(),
                open ? OPEN_EFFORT : Math.min(MOST_EFFORT, Math.max(1, cases.size())),
                thorough);
    }

    private Structure structureOf(ExactDraft draft) {
        TreeCost cost = draft.cost();
        return new Structure(
                network.variables().size(),
                cost.cliques(),
                cost.largestCutset(),
                cost.entries(),
                draft.bytes(),
                !cost.isComplete());
    }
}
