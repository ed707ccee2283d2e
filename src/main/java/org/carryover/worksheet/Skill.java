package org.carryover.worksheet;

import org.carryover.structure.Text;

/** What a cell practises. The bundles hold its name under {@code key}, and the idea behind it under {@code key.idea}. */
public record Skill(String key) {
    public Text name() {
        return Text.of(key);
    }

    public Text idea() {
        return Text.of(key + ".idea");
    }
}
