package org.cutset.pedigree.internal.columns;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The columns that a reading takes for the ID and the two parents, from 0; -1 for one that is absent. */
record Trio(int id, int sire, int dam) {
    static final List<Role> ROLES = List.of(Role.ID, Role.SIRE, Role.DAM);

    int column(Role role) {
        return role == Role.ID ? id : role == Role.SIRE ? sire : dam;
    }

    /** Whether no column plays two parts. */
    boolean isDistinct() {
        return id >= 0 && id != sire && id != dam && (sire != dam || sire < 0);
    }

    Trio withParentsSwapped() {
        return new Trio(id, dam, sire);
    }

    /** Written out, since generating it would slow the start. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Trio trio && id == trio.id && sire == trio.sire && dam == trio.dam;
    }

    @Override
    public int hashCode() {
        return Objects.hash(id, sire, dam);
    }
}
