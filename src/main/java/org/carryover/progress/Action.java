package org.carryover.progress;

import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * One thing that a learner did. Played again in order, actions give the same attempt.
 *
 * @param entries exactly as typed, by cell id; or for {@code options}, the options
 * @param value for an entry, the tolerance at the time
 */
record Action(Mode mode, String type, String value, Map<String, String> entries, Instant made) {
    Action {
        entries = Collections.unmodifiableMap(new LinkedHashMap<>(entries));
    }

    /** Equal as the database would hold them, which is to the millisecond. */
    boolean isLike(Action other) {
        return mode == other.mode
                && type.equals(other.type)
                && value.equals(other.value)
                && entries.equals(other.entries)
                && made.toEpochMilli() == other.made.toEpochMilli();
    }
}
