package org.cutset.server.limits;

import java.util.List;
import java.util.function.Consumer;
import org.cutset.CutsetException;
import org.cutset.ImpossibleDataException;
import org.cutset.LimitExceededException;
import org.cutset.spi.text.Brief;
import org.cutset.spi.text.Limits;
import org.eclipse.jetty.http.HttpStatus;

/** An answer that is no result. */
public final class Refusal extends RuntimeException {
    /** A message may quote the user's text, and the refusals of jobs are kept. */
    private static final int LONGEST_TEXT = 8000;

    private static final int MOST_REMARKS = 20;

    private final ProblemDetails details;

    public Refusal(int status, String detail) {
        this(status, detail, List.of(), List.of(), List.of());
    }

    private Refusal(int status, String detail, List<String> variables, List<String> warnings, List<String> notes) {
        super(cut(detail), null, false, false);
        details = new ProblemDetails(
                HttpStatus.getMessage(status), status, cut(detail), variables, first(warnings), first(notes));
    }

    public static Refusal badRequest(String detail) {
        return new Refusal(HttpStatus.BAD_REQUEST_400, detail);
    }

    public static Refusal overLimit(String detail) {
        return new Refusal(HttpStatus.PAYLOAD_TOO_LARGE_413, detail);
    }

    /** The same request may succeed later. */
    public static Refusal busy(String detail) {
        return new Refusal(HttpStatus.SERVICE_UNAVAILABLE_503, detail);
    }

    /** The refusal of a job, with the status that stands for the command's own, and what the job had said. */
    public static Refusal of(CutsetException fault, String detail, List<String> warnings, List<String> notes) {
        if (fault instanceof ImpossibleDataException impossible) {
            return new Refusal(HttpStatus.UNPROCESSABLE_ENTITY_422, detail, impossible.variables(), warnings, notes);
        }
        int status =
                fault instanceof LimitExceededException ? HttpStatus.PAYLOAD_TOO_LARGE_413 : HttpStatus.BAD_REQUEST_400;
        return new Refusal(status, detail, List.of(), warnings, notes);
    }

    /** The answer to any fault. One that is no refusal is a bug, of which the listener hears. */
    public static Refusal of(Throwable fault, Consumer<Throwable> bugs) {
        if (fault instanceof Refusal refusal) {
            return refusal;
        }
        if (fault instanceof OutOfMemoryError) {
            return outOfMemory();
        }
        bugs.accept(fault);
        return new Refusal(
                HttpStatus.INTERNAL_SERVER_ERROR_500,
                "this is a bug in Cutset; please report it with what the server has printed");
    }

    public static Refusal outOfMemory() {
        return overLimit("the job needs more memory than the server has in its heap of "
                + Limits.bytes(Runtime.getRuntime().maxMemory())
                + "; start it with a larger one, such as CUTSET_JAVA_OPTS=-Xmx8g");
    }

    public ProblemDetails details() {
        return details;
    }

    private static List<String> first(List<String> remarks) {
        return remarks.stream().limit(MOST_REMARKS).map(Refusal::cut).toList();
    }

    private static String cut(String text) {
        return Brief.start(text, LONGEST_TEXT);
    }
}
