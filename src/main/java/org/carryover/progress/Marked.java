package org.carryover.progress;

import org.jspecify.annotations.Nullable;

/**
 * An entry with its verdict.
 *
 * @param clean whether it shows the skill: right at the first try, with no hint. Null unless it is the cell's first that counts.
 * @param mistake the id of the one mistake that explains it; may be empty
 */
record Marked(
        String cell,
        String typed,
        String verdict,
        String skill,
        @Nullable Boolean clean,
        String mistake) {}
