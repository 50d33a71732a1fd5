package org.cutset.jobs.report;

import java.util.List;
import org.cutset.solve.Accuracy;
import org.cutset.spi.table.CsvOut;

/** The cells of the standard errors that a CSV of marginals has on request. */
public interface ErrorColumns {
    /** Those of an exact result. */
    ErrorColumns ZEROS = (_variable, _state) -> "0";

    /** The cell of a state; of -1 for a genotype that the individual cannot have, as a male's on X. */
    String cell(int variable, int state);

    /** Empty for an approximation, since 0 would pass it off as exact. */
    static ErrorColumns of(Accuracy accuracy) {
        if (accuracy instanceof Accuracy.Sampled sampled) {
            return (variable, state) ->
                    state < 0 ? "0" : CsvOut.number(sampled.standardErrors().probability(variable, state));
        }
        return accuracy instanceof Accuracy.Exact ? ZEROS : (_variable, _state) -> "";
    }

    /** The header of one column's standard errors. */
    static String header(String column) {
        return "se(" + column + ")";
    }

    static List<String> headers(List<String> columns) {
        return columns.stream().map(ErrorColumns::header).toList();
    }
}
