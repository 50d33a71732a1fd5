package org.cutset.jobs.options;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Which individuals to report, and how, by the columns of the pedigree's table.
 *
 * @param where conditions such as {@code born>=2006}, all of which must hold
 * @param sort genotypes or columns, the first of which counts most
 * @param label the column whose text stands for an individual on the page
 */
public record ShortlistOptions(
        @Nullable List<String> where,
        @Nullable List<String> sort,
        @Nullable String label) {
    public List<String> conditions() {
        return Objects.requireNonNullElse(where, List.of());
    }

    public List<String> sortKeys() {
        return Objects.requireNonNullElse(sort, List.of());
    }
}
