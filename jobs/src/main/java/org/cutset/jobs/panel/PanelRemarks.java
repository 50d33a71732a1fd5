package org.cutset.jobs.panel;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cutset.jobs.Context;
import org.cutset.pedigree.panel.Imputation;
import org.cutset.pedigree.panel.LinkedFigures;
import org.cutset.pedigree.panel.PanelQuality;
import org.cutset.pedigree.panel.Snp;
import org.cutset.solve.Method;
import org.cutset.spi.text.Spelling;

/**
 * The warnings and notes that go with an imputation.
 *
 * @param genotypes the name of their file
 */
record PanelRemarks(Imputation result, String genotypes, Context context) {
    void make(boolean holdsOut) {
        warnOfMarkers();
        warnOfParents();
        result.linked().ifPresentOrElse(this::warnOfWindows, this::suggestLinkage);
        if (holdsOut && result.quality().holdout().isEmpty()) {
            context.warn("those who were held out have no calls to compare, so no accuracy is reported");
        }
        if (result.method() != Method.EXACT) {
            context.note((result.linked().isPresent() ? "multi-locus " : "")
                    + "iterative peeling is an approximation with no bound on its error"
                    + (holdsOut ? "" : "; " + context.option("holdout") + " measures the accuracy"));
        }
    }

    private void warnOfMarkers() {
        result.skipped()
                .forEach((reason, names) -> context.warn(genotypes + ": skipped " + names.size()
                        + (names.size() == 1 ? " marker " : " markers ") + reason + ": " + Spelling.list(names)));
        List<String> empty = result.quality().markers().stream()
                .filter(marker -> marker.calls() == 0)
                .map(PanelQuality.MarkerFigures::name)
                .toList();
        if (!empty.isEmpty()) {
            context.warn("no one is typed at these markers, so their dosages are just twice the frequency: "
                    + Spelling.list(empty));
        }
        Set<String> seen = new HashSet<>();
        List<String> repeated = result.markers().stream()
                .map(Snp::name)
                .filter(name -> !seen.add(name))
                .distinct()
                .toList();
        if (!repeated.isEmpty()) {
            context.warn("several markers have each of these names: " + Spelling.list(repeated));
        }
    }

    private void warnOfParents() {
        List<PanelQuality.Parentage> contradicted = result.quality().contradicted();
        if (!contradicted.isEmpty()) {
            context.warn("the genotypes contradict these parents, who are "
                    + (result.linked().isPresent()
                            ? "likely errors in the pedigree, and are taken as unknown: "
                            : "used as given: ")
                    + Spelling.list(contradicted.stream()
                            .map(pair -> pair.parent() + " as " + pair.role() + " of " + pair.id())
                            .toList()));
        }
    }

    private void warnOfWindows(LinkedFigures linked) {
        List<String> cut = linked.chromosomes().stream()
                .filter(chromosome -> chromosome.windows() > 1)
                .map(chromosome -> chromosome.name() + " (" + chromosome.windows() + " windows)")
                .toList();
        if (!cut.isEmpty()) {
            context.warn("these chromosomes did not fit " + context.option("memory")
                    + ", and were solved in overlapping windows, which is less accurate: " + Spelling.list(cut));
        }
    }

    private void suggestLinkage() {
        if (result.markers().stream().filter(marker -> marker.position() > 0).count() > 1) {
            context.note("each marker was solved alone; as they have positions, " + context.option("linked")
                    + " can use them together, which fills a sparse chip far better");
        }
    }
}
