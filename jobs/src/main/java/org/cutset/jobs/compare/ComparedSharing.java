package org.cutset.jobs.compare;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.cutset.jobs.Context;
import org.cutset.jobs.options.MarkerOptions;
import org.cutset.jobs.options.QueryOptions;
import org.cutset.pedigree.linkage.IbdMethod;
import org.cutset.pedigree.linkage.IbdSolver;
import org.cutset.pedigree.linkage.Linkage;
import org.cutset.pedigree.linkage.MarkerData;
import org.cutset.pedigree.linkage.PairSharing;
import org.cutset.sampling.Sampling;

/** Compares the sharing probabilities of pairs. */
record ComparedSharing(MarkerData data, MarkerOptions options, QueryOptions query, Context context)
        implements ComparedModel {
    @Override
    public String quantities() {
        return "the probabilities of sharing 0, 1 and 2 genes";
    }

    @Override
    public List<String> usualMethods() {
        return List.of("rams", "meiosis", "random-walk", "locus");
    }

    @Override
    public Supplier<MethodResult> prepare(ComparedMethod candidate, Consumer<Sampling<?>> effort) {
        IbdSolver solver = options.solver(data, query, context).method(IbdMethod.of(candidate.method()));
        candidate.cutset().ifPresent(solver::cutset);
        effort.accept(solver);
        return () -> {
            Linkage<PairSharing> linkage = solver.sharing();
            DoubleStream.Builder values = DoubleStream.builder();
            linkage.rows().forEach(pair -> values.add(pair.p0()).add(pair.p1()).add(pair.p2()));
            return new MethodResult(
                    linkage.method().label(),
                    values.build().toArray(),
                    linkage.diagnostics().isEmpty(),
                    linkage.diagnostics(),
                    linkage.compileTime().plus(linkage.solveTime()));
        };
    }
}
