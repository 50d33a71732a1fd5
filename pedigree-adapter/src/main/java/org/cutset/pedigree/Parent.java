package org.cutset.pedigree;

/** What is known of an individual's sire or dam. */
public sealed interface Parent {
    /** An unknown parent from the general population. */
    Parent UNKNOWN = new Unknown("");

    /** The individual with this ID. */
    static Parent of(String id) {
        return new Known(id);
    }

    /** An individual of the pedigree. */
    record Known(String id) implements Parent {
        @Override
        public String toString() {
            return id;
        }
    }

    /** A founder of its own, unrelated to all others, from a group; the empty name is the general population. */
    record Unknown(String group) implements Parent {
        @Override
        public String toString() {
            return group.isEmpty() ? "unknown" : "unknown (" + group + ")";
        }
    }
}
