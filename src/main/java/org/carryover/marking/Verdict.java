package org.carryover.marking;

import java.util.Locale;

/** What an entry is judged to be. */
public enum Verdict {
    RIGHT,
    /** Follows honestly from an earlier wrong entry. */
    CARRIED,
    /** The right value, rounded too coarsely. */
    IMPRECISE,
    UNREADABLE,
    WRONG;

    public boolean isAccepted() {
        return this == RIGHT || this == CARRIED;
    }

    /** As in JSON. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
