package org.cutset.jobs;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.cutset.Setting;

/** All that a job knows of the world: who listens, what it may use, and where its inputs are. */
public interface Context {
    /** Says what was guessed or chosen. */
    void note(String text);

    /** Says why the result may be wrong, or what was left out. */
    void warn(String text);

    /** Says what share of the work is done, with a few words about it. */
    void progress(double share, String detail);

    /** Whether a sampler is to end with its result so far. Called often, from any thread. */
    boolean mustStop();

    /** Hears whether a sampler that ended now would give a result, and so is worth waiting for. */
    default void setHoldsDraws(boolean holds) {}

    /** The most bytes for tables. */
    long memory();

    /** The most threads to use. */
    int threads();

    /** Where the input of this name is; see {@link ReadOptions#withLocator}. Jobs open no other files of the user's. */
    Path locate(Path name);

    /** Hears of each input before it is read, so that no output will replace it. */
    void opened(Path name);

    /** Where the job may keep what it reads and compiles, if there is such a place. */
    default Optional<ModelCache> cache() {
        return Optional.empty();
    }

    /** What an earlier job read with the same options, or else what the reader gives; see {@link ModelCache#get}. */
    default <T> T cached(Class<T> type, List<Object> key, Supplier<T> reader, ToLongFunction<T> bytes) {
        Optional<ModelCache> cache = cache();
        return cache.isPresent() ? cache.get().get(type, key, reader, bytes) : reader.get();
    }

    /** The same, for a value whose size follows that of its files. */
    default <T> T cached(Class<T> type, List<Object> key, Supplier<T> reader) {
        return cached(type, key, reader, _value -> 0);
    }

    /** How the user writes the option of this name, which is in camel case. */
    String option(String name);

    /** How the user writes a choice that the library suggests. */
    default String nameOf(Setting.Choice choice) {
        String[] words = choice.setting().name().toLowerCase(Locale.ROOT).split("_", -1);
        String option = option(words[0]
                + Arrays.stream(words)
                        .skip(1)
                        .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
                        .collect(Collectors.joining()));
        String value = choice.value();
        return value == null ? option : option + (value.isEmpty() ? "=" : " " + value);
    }
}
