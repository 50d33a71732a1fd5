package org.cutset;

/** The job needs more than a budget or a documented limit allows. The message says how much. */
public final class LimitExceededException extends CutsetException {
    public LimitExceededException(String message) {
        super(message, null);
    }
}
