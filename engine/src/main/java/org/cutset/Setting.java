package org.cutset;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** A choice that a caller can make, and that a {@link Remedy} may name. Later releases may add more. */
public enum Setting {
    COLUMNS("ReadOptions.withColumns"),
    UNKNOWN("ReadOptions.withUnknownParents"),
    MISSING("ReadOptions.withMissingValues"),
    ENCODING("ReadOptions.withEncoding"),
    SHEET("ReadOptions.withSheet"),
    CASES("Networks.readCases"),
    METHOD("method"),
    CUTSET("cutset"),
    CHAINS("chains"),
    MEMORY("memory"),
    QUERY("query"),
    LOD("scores"),
    DROP_INCONSISTENT("dropInconsistent"),
    AUTOSOMES("autosomes"),
    ERROR_RATE("errorRate"),
    WORK_DIR("workFolder"),
    MAP("map");

    private final String method;

    Setting(String method) {
        this.method = method;
    }

    /** This setting, with no value in mind. */
    public Choice any() {
        return new Choice(this, null);
    }

    /** This setting with a value, or with a word in capitals that stands for one. */
    public Choice to(String value) {
        return new Choice(this, value);
    }

    /** A setting, and perhaps a value for it. */
    public record Choice(Setting setting, @Nullable String value) implements Serializable {
        /** The call of the Java API that makes this choice. */
        @Override
        public String toString() {
            return setting.method + "(" + (value == null ? "" : value.isEmpty() ? "\"\"" : value) + ")";
        }
    }
}
