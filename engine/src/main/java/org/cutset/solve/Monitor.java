package org.cutset.solve;

/** Watches a sampler at work, and can end it early. */
public interface Monitor {
    /** Watches nothing. */
    Monitor NONE = new Monitor() {};

    /** Called when {@link Method#AUTO} has passed over the exact method, before the sampler starts. */
default void chose(Method method, String reason) {}

/** Called now and then with the draws kept and the largest standard error so far. */
    default void progress(long draws, double maxMcse) {}

    /** Whether to end the run with the result so far. Called often, from any thread. */
    default boolean isCancelled() {
        return false;
    }
}
