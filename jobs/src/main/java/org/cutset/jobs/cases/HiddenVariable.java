package org.cutset.jobs.cases;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cutset.network.Evidence;
import org.cutset.network.Finding;
import org.cutset.network.Variable;
import org.cutset.spi.format.Cases;

/**
 * A variable that is taken out of the findings of cases, so that it can be predicted.
 *
 * @param truths its state in each case that gave one
 * @param cases the cases without it
 */
public record HiddenVariable(Variable variable, List<Optional<String>> truths, Cases cases) {
    /** Hides a variable from cases whose findings are states, as those of a file are. */
    public static HiddenVariable of(Variable variable, Cases whole) {
        List<Optional<String>> truths = new ArrayList<>();
        List<Evidence> rest = new ArrayList<>();
        for (Evidence evidence : whole.findings()) {
            List<Finding> others = new ArrayList<>();
            Optional<String> truth = Optional.empty();
            for (Finding finding : evidence.findings()) {
                if (finding.variable().equals(variable.name())) {
                    truth = Optional.of(((Finding.State) finding).state());
                } else {
                    others.add(finding);
                }
            }
            truths.add(truth);
            rest.add(new Evidence(others));
        }
        return new HiddenVariable(variable, truths, new Cases(rest, whole.labels(), whole.columns(), whole.counts()));
    }

    boolean hasTruths() {
        return truths.stream().anyMatch(Optional::isPresent);
    }
}
