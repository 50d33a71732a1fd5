package org.cutset.solve;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.cutset.InvalidInputException;
import org.cutset.internal.text.Spelling;

/** A method of inference. docs/methods.md says when to choose which. */
public enum Method {
    /** Exact where that fits the memory budget. */
    AUTO,
    /** The junction tree. */
    EXACT,
    /** Independent draws from the junction tree (Dawid 1992). */
    DIRECT;

    /** The name on the command line and in results, such as {@code iterative-peeling}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /**
     * The method with this {@link #label}.
     *
     * @throws InvalidInputException if there is none, naming the nearest
     */
    public static Method of(String label) {
        List<String> labels = Arrays.stream(values()).map(Method::label).toList();
        if (!labels.contains(label)) {
            throw new InvalidInputException("there is no method '" + label + "'" + Spelling.suggest(label, labels));
        }
        return values()[labels.indexOf(label)];
    }
}
