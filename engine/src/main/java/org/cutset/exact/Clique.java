package org.cutset.exact;

import java.util.List;

/**
 * A maximal clique of a junction tree.
 *
 * @param parent the position of its neighbour toward the root in the list of cliques; -1 for a root
 */
public record Clique(List<String> variables, int parent) {
    /** Copies the list. */
    public Clique {
        variables = List.copyOf(variables);
    }
}
