package org.carryover.progress;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * One thing that a learner did. Played again in order, actions give the same attempt.
 *
 * @param entries exactly as typed, by cell id; or for {@code options}, the options
 */
record Action(Mode mode, String type, String value, Map<String, String> entries) {
    Action {
        entries = Collections.unmodifiableMap(new LinkedHashMap<>(entries));
    }
}
