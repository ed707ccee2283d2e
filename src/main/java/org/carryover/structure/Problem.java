package org.carryover.structure;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A structure and what is wanted of it; or, with a drill, a short exercise that the structure pictures. */
public record Problem(
        String title,
        Structure structure,
        List<Find> finds,
        @Nullable Drill drill) {
    public Problem {
        finds = List.copyOf(finds);
    }

    public Problem(String title, Structure structure, List<Find> finds) {
        this(title, structure, finds, null);
    }
}
