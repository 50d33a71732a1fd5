package org.cutset.server.commands;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.cutset.server.limits.Refusal;

/** The forms in which a result can be had: those of standard output, and those of the files that a command writes. */
public enum ResultFormat {
    JSON("application/json"),
    CSV("text/csv; charset=utf-8"),
    TABLE("text/plain; charset=utf-8"),
    HTML("text/html; charset=utf-8"),
    /** The JSON that a page draws, which is for the live page alone, and may change. */
    PAGE("application/json"),
    DOT("text/vnd.graphviz; charset=utf-8"),
    VCF("text/plain; charset=utf-8"),
    CROSSOVERS("text/csv; charset=utf-8"),
    BIF("text/plain; charset=utf-8"),
    XMLBIF("application/xml"),
    NET("text/plain; charset=utf-8"),
    UAI("text/plain; charset=utf-8");

    private final String mediaType;

    ResultFormat(String mediaType) {
        this.mediaType = mediaType;
    }

    /** The one of these that has this name. */
    public static ResultFormat among(Collection<ResultFormat> offered, String label) {
        return offered.stream()
                .filter(format -> format.label().equalsIgnoreCase(label))
                .findFirst()
                .orElseThrow(() -> Refusal.badRequest(
                        "there is no format '" + label + "' here; choose from " + String.join(", ", labels(offered))));
    }

    /** The names of those that are promised. */
    public static List<String> labels(Collection<ResultFormat> formats) {
        return formats.stream()
                .filter(format -> format != PAGE)
                .map(ResultFormat::label)
                .toList();
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String mediaType() {
        return mediaType;
    }
}
