package org.cutset;

/** A file, model or finding is malformed. The message names the place and the cause. */
public final class InvalidInputException extends CutsetException {
    public InvalidInputException(String message) {
        super(message, null);
    }

    public InvalidInputException(String message, Throwable cause) {
        super(message, cause);
    }
}
