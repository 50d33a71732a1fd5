package org.cutset;

import java.io.Serializable;
import java.util.List;
import java.util.function.Function;

/**
 * What a user can do about a refusal or a guess. It holds settings as data, so that each front end can name them in its
 * own way.
 *
 * @param wording has {@code %s} in the place of each choice
 */
public record Remedy(String wording, List<Setting.Choice> choices) implements Serializable {
    /** Copies the list. */
    public Remedy {
        choices = List.copyOf(choices);
    }

    /** The remedy with this wording and these choices. */
    public static Remedy of(String wording, Setting.Choice... choices) {
        return new Remedy(wording, List.of(choices));
    }

    /** The remedy that is just to make a choice. */
    public static Remedy of(Setting.Choice choice) {
        return of("%s", choice);
    }

    /** The remedy in words, with these names for its choices. */
    public String describe(Function<Setting.Choice, String> names) {
        String[] parts = wording.split("%s", choices.size() + 1);
        StringBuilder text = new StringBuilder(parts[0]);
        for (int i = 1; i < parts.length; i++) {
            text.append(names.apply(choices.get(i - 1))).append(parts[i]);
        }
        return text.toString();
    }
}
