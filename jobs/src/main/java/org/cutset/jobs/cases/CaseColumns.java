package org.cutset.jobs.cases;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.cutset.jobs.report.ReportedVariables;
import org.cutset.spi.format.Cases;

/** The user's own text about each case, which ends its rows: the kept columns, and last the label. */
record CaseColumns(Cases cases) {
    private static final String LABEL = "label";

    boolean isEmpty() {
        return cases.labels().isEmpty() && cases.columns().isEmpty();
    }

    /** A report's own headers, and then these. No two are alike, since programs find a column by its header. */
    List<String> headerAfter(List<String> own) {
        Set<String> taken = new HashSet<>(own);
        cases.labels().ifPresent(_labels -> taken.add(LABEL));
        List<String> header = new ArrayList<>(own);
        for (String name : cases.columns().keySet()) {
            String free = name;
            while (!taken.add(free)) {
                free = "kept(" + free + ")";
            }
            header.add(free);
        }
        cases.labels().ifPresent(_labels -> header.add(LABEL));
        return header;
    }

    List<String> cells(int c) {
        return Stream.concat(cases.columns().values().stream(), cases.labels().stream())
                .map(column -> column.get(c))
                .toList();
    }

    /** A report's own cells for a case, and then these. */
    List<String> cellsAfter(List<String> own, int c) {
        return ReportedVariables.joined(own, cells(c));
    }

    void writeJson(JsonGenerator json, int c) throws IOException {
        if (cases.labels().isPresent()) {
            json.writeStringField(LABEL, cases.labels().get().get(c));
        }
        if (!cases.columns().isEmpty()) {
            json.writeObjectFieldStart("columns");
            for (Map.Entry<String, List<String>> column : cases.columns().entrySet()) {
                json.writeStringField(column.getKey(), column.getValue().get(c));
            }
            json.writeEndObject();
        }
    }

    /** Cases are numbered from 1. */
    static String number(int c) {
        return Integer.toString(c + 1);
    }
}
