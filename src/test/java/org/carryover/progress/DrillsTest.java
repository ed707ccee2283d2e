package org.carryover.progress;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import java.util.stream.Collectors;
import org.carryover.course.Course;
import org.carryover.course.Lesson;
import org.carryover.marking.Comma;
import org.carryover.marking.Guided;
import org.carryover.marking.Student;
import org.carryover.structure.UnitSystem;
import org.carryover.worksheet.Cell;
import org.carryover.worksheet.Skill;
import org.junit.jupiter.api.Test;

class DrillsTest {
    @Test
    void everySkillOfTheCourseHasADrillOfTenCellsOfThatSkillAlone() {
        Course course = Course.builtIn();
        var drills = new Drills(course);
        Set<Skill> skills = course.lessons().stream()
                .map(Lesson::file)
                .flatMap(file -> file.lessonMethod().write(file.problem(), file.options()).cells().stream())
                .map(Cell::skill)
                .filter(skill -> drills.lessonFor(skill).isPresent())
                .collect(Collectors.toSet());

        assertThat(skills).hasSizeGreaterThan(80).allSatisfy(skill -> {
            int answered = 0;
            for (Task task : drills.plan(skill, 5, UnitSystem.SI)) {
                var drill = (Guided) new Work(task, Comma.THOUSANDS, Rules.FREE)
                        .attempt(Mode.GUIDED)
                        .orElseThrow();
                assertThat(drill.sheet().cells())
                        .filteredOn(drill::isOpen)
                        .as(skill.key())
                        .isNotEmpty()
                        .allMatch(cell -> cell.skill().equals(skill));
                Student.finish(drill, task.place());
                answered += drill.summary().outOf();
            }
            assertThat(answered).as(skill.key()).isEqualTo(10);
        });
    }
}
