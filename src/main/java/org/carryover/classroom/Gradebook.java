package org.carryover.classroom;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.carryover.structure.Text;

/** A class's students against its assignments. */
public final class Gradebook {
    /** Of the students who tried some part of a sheet, how many went wrong there. */
    public record Heat(int slipped, int tried) {}

    private final List<Student> students;
    private final List<Assignment> assignments;
    private final Map<String, Map<String, Grade>> grades;

    /** @param grades by assignment, and then by account */
    Gradebook(List<Student> students, List<Assignment> assignments, Map<String, Map<String, Grade>> grades) {
        this.students = students;
        this.assignments = assignments;
        this.grades = grades;
    }

    public List<Student> students() {
        return students;
    }

    public List<Assignment> assignments() {
        return assignments;
    }

    public Grade of(Student student, Assignment assignment) {
        return student.account() == null
                ? Grade.NONE
                : grades.getOrDefault(assignment.id(), Map.of()).getOrDefault(student.account(), Grade.NONE);
    }

    /** How many students slipped in any of these cells, and how many tried any of them. */
    public Heat heat(Assignment assignment, List<String> cells) {
        List<Map<String, Boolean>> tried = students.stream()
                .map(student -> of(student, assignment).result().slips())
                .filter(slips -> cells.stream().anyMatch(slips::containsKey))
                .toList();
        return new Heat(
                (int) tried.stream()
                        .filter(slips -> cells.stream().anyMatch(cell -> slips.getOrDefault(cell, false)))
                        .count(),
                tried.size());
    }

    /** Each named mistake, with how many students made it; the commonest first. */
    public List<Map.Entry<Text, Long>> mistakes(Assignment assignment) {
        return students.stream()
                .flatMap(student -> of(student, assignment).result().mistakes().stream())
                .map(Text::of)
                .filter(Text::isKnown)
                .collect(Collectors.groupingBy(name -> name, LinkedHashMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .sorted(Map.Entry.<Text, Long>comparingByValue().reversed())
                .toList();
    }
}
