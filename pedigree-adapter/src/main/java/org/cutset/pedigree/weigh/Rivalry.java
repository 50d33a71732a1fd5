package org.cutset.pedigree.weigh;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cutset.InvalidInputException;
import org.cutset.network.Evidence;
import org.cutset.network.Factor;
import org.cutset.network.Model;
import org.cutset.network.Network;
import org.cutset.pedigree.PedigreeSpec;

/** Rivals that explain the same data. */
record Rivalry(List<Rival> rivals) implements Question {
    Rivalry {
        if (rivals.size() < 2) {
            throw new InvalidInputException("there must be two rivals or more");
        }
        Set<String> names = new HashSet<>();
        for (Rival rival : rivals) {
            if (!names.add(rival.name())) {
                throw new InvalidInputException("two rivals are named '" + rival.name() + "'");
            }
        }
        SameData.require(rivals);
    }

    @Override
    public int likelihoods() {
        return rivals.stream().mapToInt(Rivalry::likelihoods).sum();
    }

    private static int likelihoods(Rival rival) {
        if (rival instanceof Rival.OfNetwork network) {
            return isDistribution(network.model().network()) ? 1 : 2;
        }
        return specs(rival).stream()
                .mapToInt(spec -> spec.probands().isEmpty() ? 1 : 2)
                .sum();
    }

    private static Collection<PedigreeSpec> specs(Rival rival) {
        return rival instanceof Rival.OfLocus locus
                ? List.of(locus.spec())
                : ((Rival.OfMarkers) rival).markers().values();
    }

    @Override
    public List<String> warnings() {
        return List.of();
    }

    @Override
    public List<Support> supports(LikelihoodSolver solver) {
        return rivals.stream().map(rival -> support(rival, solver)).toList();
    }

    private static Support support(Rival rival, LikelihoodSolver solver) {
        String name = rival.name();
        if (rival instanceof Rival.OfNetwork network) {
            return Support.of(name, chance(name, network.model(), solver));
        }
        if (rival instanceof Rival.OfLocus locus) {
            return Support.of(name, chance(name, locus.spec(), solver));
        }
        Map<String, LogChance> markers = new LinkedHashMap<>();
        ((Rival.OfMarkers) rival)
                .markers()
                .forEach((marker, spec) -> markers.put(marker, chance(name + " at " + marker, spec, solver)));
        return Support.ofMarkers(name, markers);
    }

    /** Plain factors need not sum to 1, and their scale is no evidence. */
    private static LogChance chance(String subject, Model model, LikelihoodSolver solver) {
        return solver.of(subject, model)
                .given(() -> isDistribution(model.network())
                        ? LogChance.CERTAIN
                        : solver.of(subject, new Model(model.network(), Evidence.none())));
    }

    /** A family was chosen for what its probands showed, so a rival earns nothing by predicting that. */
    private static LogChance chance(String subject, PedigreeSpec spec, LikelihoodSolver solver) {
        return solver.of(subject, spec, spec.observations()).given(() -> solver.of(subject, spec, spec.probands()));
    }

    private static boolean isDistribution(Network network) {
        return network.factors().size() == network.variables().size()
                && network.factors().stream().allMatch(Factor::isConditional);
    }
}
