package org.carryover.course;

import java.util.List;

/** The structures that the sandbox starts from. */
public final class Templates {
    public static final List<String> IDS =
            List.of("beam", "portal", "storeys", "gable", "pratt", "howe", "warren", "arch");

    private Templates() {}

    public static ProblemFile named(String id) {
        return ProblemFile.parse(Course.resource("/starters/" + IDS.get(Math.max(0, IDS.indexOf(id))) + ".yaml")
                .orElseThrow());
    }
}
