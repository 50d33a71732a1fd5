package org.cutset.spi.text;

import java.util.function.Supplier;
import org.cutset.CutsetException;
import org.cutset.InvalidInputException;
import org.cutset.LimitExceededException;
import org.cutset.spi.threads.Cancellation;

/** Gives a place in a file to complaints from code that knows nothing of files. */
public final class Faults {
    private Faults() {}

    /** Runs the action. A complaint that does not name the source already is prefixed with the place. */
    public static <T> T at(Supplier<String> place, String source, Supplier<T> action) {
        Cancellation.check();
        try {
            return action.get();
        } catch (InvalidInputException | LimitExceededException e) {
            throw names(e, source) ? e : placed(e, place.get());
        }
    }

    /** As {@link #at}, where the file as a whole is to blame. */
    public static <T> T in(String source, Supplier<T> action) {
        return at(() -> source, source, action);
    }

    /** The same fault, which is of bad input or over a limit, prefixed with where it was found. */
    public static CutsetException placed(CutsetException fault, String place) {
        String reason = place + ": " + fault.reason();
        CutsetException placed = fault instanceof LimitExceededException
                ? new LimitExceededException(reason)
                : new InvalidInputException(reason, fault);
        return fault.remedy().map(placed::withRemedy).orElse(placed);
    }

    private static boolean names(CutsetException fault, String source) {
        return fault.reason().startsWith(source + ":") || fault.reason().startsWith(source + ",");
    }
}
