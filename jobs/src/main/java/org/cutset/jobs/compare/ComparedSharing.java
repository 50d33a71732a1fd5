package org.cutset.jobs.compare;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.cutset.jobs.Context;
import org.cutset.jobs.options.MarkerOptions;
import org.cutset.jobs.options.QueryOptions;
import org.cutset.jobs.options.TableOptions;
import org.cutset.pedigree.linkage.IbdMethod;
import org.cutset.pedigree.linkage.IbdSolver;
import org.cutset.pedigree.linkage.Linkage;
import org.cutset.pedigree.linkage.MarkerData;
import org.cutset.pedigree.linkage.PairSharing;
import org.cutset.sampling.Sampling;
import org.cutset.spi.text.Json;

/** Compares the sharing probabilities of pairs. */
record ComparedSharing(MarkerData data, MarkerOptions options, QueryOptions query, TableOptions tables, Context context)
        implements ComparedModel {
    /** Enough to tell positions apart, and too few to show the rounding of a midpoint. */
    private static final MathContext POSITION_DIGITS = new MathContext(12);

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
        IbdSolver solver = options.solver(data, query, tables, context).method(IbdMethod.of(candidate.method()));
        candidate.cutset().ifPresent(solver::cutset);
        effort.accept(solver);
        return () -> {
            Linkage<PairSharing> linkage = solver.sharing();
            return new MethodResult(
                    linkage.method().label(),
                    reader -> read(linkage, reader),
                    linkage.diagnostics().isEmpty(),
                    linkage.diagnostics(),
                    Optional.empty(),
                    linkage.compileTime().plus(linkage.solveTime()));
        };
    }

    private void read(Linkage<PairSharing> linkage, Consumer<Quantity> reader) {
        boolean manyChromosomes = MarkerOptions.hasManyChromosomes(data);
        linkage.rows().forEach(pair -> {
            Optional<String> chromosome = manyChromosomes ? Optional.of(pair.chromosome()) : Optional.empty();
            String name = name(pair.first(), pair.second(), pair.position(), chromosome);
            reader.accept(new Quantity(name, "p0", pair.p0()));
            reader.accept(new Quantity(name, "p1", pair.p1()));
            reader.accept(new Quantity(name, "p2", pair.p2()));
        });
    }

    private static String name(String first, String second, double position, Optional<String> chromosome) {
        BigDecimal place = BigDecimal.valueOf(position).round(POSITION_DIGITS);
        return first + " and " + second + " at " + place.stripTrailingZeros().toPlainString() + " cM"
                + chromosome.map(name -> " on chromosome " + name).orElse("");
    }

    /** Every sampler moves one locus or a few meioses at a time, however much is peeled. */
    @Override
    public boolean peels(String method) {
        return false;
    }

    /** Which pairs are compared is known only once a method has run, so those that are lacking are refused then. */
    @Override
    public Map<String, Map<String, Double>> quantitiesOf(SavedResult saved) {
        Map<String, Map<String, Double>> sharing = new HashMap<>();
        for (Json pair : saved.table("pairs", "ibd").items()) {
            String name = name(
                    individual(pair.get("id1"), saved),
                    individual(pair.get("id2"), saved),
                    pair.get("position").number(),
                    pair.find("chromosome").map(Json::text));
            sharing.put(
                    name,
                    Map.of(
                            "p0",
                            pair.get("p0").number(),
                            "p1",
                            pair.get("p1").number(),
                            "p2",
                            pair.get("p2").number()));
        }
        return sharing;
    }

    private String individual(Json id, SavedResult saved) {
        if (!data.pedigree().contains(id.text())) {
            throw saved.foreign("it has '" + id.text() + "', who is not in this pedigree");
        }
        return id.text();
    }

    /** A run's standard errors are of the kinship, of which p1 makes up a quarter. */
    @Override
    public double errorScale() {
        return 4;
    }
}
