package org.carryover.course;

import java.util.Map;
import org.carryover.structure.UnitSystem;

/**
 * One lesson of the course. Its id is its folder's name and the end of its address.
 *
 * @param prose Markdown; empty for a lesson that is only a problem
 * @param rewritten the problem as the lesson gives it in other units, where it does
 */
public record Lesson(String id, ProblemFile file, String prose, Map<UnitSystem, ProblemFile> rewritten) {
    public Lesson {
        rewritten = Map.copyOf(rewritten);
    }

    public Lesson(String id, ProblemFile file) {
        this(id, file, "", Map.of());
    }

    public ProblemFile file(UnitSystem system) {
        ProblemFile own = rewritten.get(system);
        return own == null ? file.in(system) : own;
    }
}
