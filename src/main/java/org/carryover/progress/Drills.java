package org.carryover.progress;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.carryover.course.Course;
import org.carryover.course.Lesson;
import org.carryover.course.ProblemFile;
import org.carryover.marking.Guided;
import org.carryover.structure.UnitSystem;
import org.carryover.worksheet.Cell;
import org.carryover.worksheet.Skill;
import org.carryover.worksheet.Worksheet;

/** Short drills: ten cells of one skill, from fresh variants of the lessons that ask for it. */
public final class Drills {
    public static final int CELLS = 10;
    private static final int MOST_IN_ONE_PROBLEM = 5;
    private static final int MOST_LESSONS = 4;

    private final Map<Skill, List<Lesson>> lessons = new HashMap<>();

    public Drills(Course course) {
        for (Lesson lesson : course.lessons()) {
            sheetOf(lesson.file()).cells().stream()
                    .filter(cell -> cell.isAsked() && (cell.choice().isEmpty() || cell.isQuiz()))
                    .map(Cell::skill)
                    .distinct()
                    .forEach(skill -> lessons.computeIfAbsent(skill, key -> new ArrayList<>())
                            .add(lesson));
        }
    }

    /** The first lesson that asks for the skill. Without one there is no drill. */
    public Optional<Lesson> lessonFor(Skill skill) {
        return lessons.getOrDefault(skill, List.of()).stream().findFirst();
    }

    /** The same seed gives the same problems, as long as the course stays the same. */
    public List<Task> plan(Skill skill, long seed, UnitSystem system) {
        List<Lesson> among = lessons.getOrDefault(skill, List.of()).stream()
                .limit(MOST_LESSONS)
                .toList();
        var tasks = new ArrayList<Task>();
        int left = among.isEmpty() ? 0 : CELLS;
        for (int i = 0; left > 0 && i < 3 * CELLS; i++) {
            ProblemFile file = among.get(Math.floorMod(seed + i, among.size()))
                    .file(system)
                    .drawn(seed * 100 + i);
            int count = Math.min(
                    Math.min(left, MOST_IN_ONE_PROBLEM),
                    Guided.cellsFor(sheetOf(file), skill).size());
            if (count > 0) {
                String place = "drill/" + skill.key() + "/" + seed + "/" + (tasks.size() + 1);
                tasks.add(new Task(place, file, file.lessonMethod(), file.options(), skill, count));
                left -= count;
            }
        }
        return tasks;
    }

    private static Worksheet sheetOf(ProblemFile file) {
        return file.lessonMethod().write(file.problem(), file.options());
    }
}
