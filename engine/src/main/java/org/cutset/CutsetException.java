package org.cutset;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A refusal whose message is written for the user. Any other exception is a bug or a misuse of the API. */
public abstract sealed class CutsetException extends RuntimeException
        permits InvalidInputException, ImpossibleDataException, LimitExceededException {
    CutsetException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    @Override
    public String getMessage() {
        return Objects.requireNonNull(super.getMessage());
    }
}
