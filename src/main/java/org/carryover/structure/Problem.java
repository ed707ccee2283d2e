package org.carryover.structure;

import java.util.List;

/** A structure and what is wanted of it. */
public record Problem(String title, Structure structure, List<Find> finds) {
    public Problem {
        finds = List.copyOf(finds);
    }
}
