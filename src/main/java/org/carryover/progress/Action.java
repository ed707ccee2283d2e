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

    boolean isLike(Action other) {
        return equals(new Action(other.mode, other.type, other.value, other.entries, made))
                && made.toEpochMilli() == other.made.toEpochMilli();
    }
}
