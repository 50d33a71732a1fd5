package org.cutset;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A refusal whose message is written for the user. Any other exception is a bug or a misuse of the API. */
public abstract sealed class CutsetException extends RuntimeException
        permits InvalidInputException, ImpossibleDataException, LimitExceededException {
    private @Nullable Remedy remedy;

    CutsetException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    /** Gives this refusal its remedy, and returns it. Like {@link #initCause}, it is for the code that throws it. */
    public CutsetException withRemedy(Remedy remedy) {
        this.remedy = remedy;
        return this;
    }

    /** What is wrong, and where, without the remedy. */
    public String reason() {
        return Objects.requireNonNull(super.getMessage());
    }

    /** The settings by which the user could get past this, if there are any. */
    public Optional<Remedy> remedy() {
        return Optional.ofNullable(remedy);
    }

    /** The reason and the remedy, with these names for the settings. */
    public String describe(Function<Setting.Choice, String> names) {
        return remedy == null ? reason() : reason() + "; " + remedy.describe(names);
    }

    /** The reason and the remedy, with the settings named as in the Java API. */
    @Override
    public String getMessage() {
        return describe(Setting.Choice::toString);
    }
}
