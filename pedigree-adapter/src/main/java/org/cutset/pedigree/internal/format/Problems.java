package org.cutset.pedigree.internal.format;

import java.util.List;
import java.util.stream.Collectors;
import org.cutset.InvalidInputException;
import org.cutset.pedigree.Problem;

/** Words several problems as one error. */
public final class Problems {
    private Problems() {}

    /** The problems as one message, a line each. */
    public static String describe(List<Problem> problems) {
        return problems.size() == 1
                ? problems.get(0).toString()
                : problems.size() + " problems:"
                        + problems.stream().map(problem -> "\n  " + problem).collect(Collectors.joining());
    }

    /** Throws an {@link InvalidInputException} that lists every fatal problem, if there is any. */
    public static void requireNoneFatal(List<Problem> problems) {
        List<Problem> fatal = problems.stream().filter(Problem::fatal).toList();
        if (!fatal.isEmpty()) {
            throw new InvalidInputException(describe(fatal));
        }
    }
}
