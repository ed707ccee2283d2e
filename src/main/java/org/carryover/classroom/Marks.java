package org.carryover.classroom;

import java.time.Instant;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.carryover.progress.Rules;
import org.carryover.progress.SetWork;
import org.carryover.progress.Sitting;
import org.carryover.structure.InvalidInput;
import org.carryover.structure.Text;
import org.jspecify.annotations.Nullable;

/** What a teacher sees of a class's work, and may change in its marks. */
public final class Marks {
    /** A mark that another tolerance would change. */
    public record Change(Student student, Grade before, Grade after) {}

    private final Records records;
    private final Grades grades;

    Marks(Records records) {
        this.records = records;
        grades = new Grades(records);
    }

    public Gradebook gradebook(@Nullable Account actor, String classId) {
        return book(
                classId,
                records.assignments("class", records.taughtBy(actor, classId).id()));
    }

    /** Works out and keeps the grades of whatever was last worked on between two times. */
    public void prepare(Instant from, Instant until) {
        grades.prepare(from, until);
    }

    /** The gradebook of one assignment. */
    public Gradebook column(@Nullable Account actor, String assignmentId) {
        Assignment assignment = records.setBy(actor, assignmentId);
        return book(assignment.classId(), List.of(assignment));
    }

    /** The whole worked sheet on the file's usual numbers, for the heat map to lie on. */
    public Sitting key(@Nullable Account actor, String assignmentId) {
        Assignment assignment = records.setBy(actor, assignmentId);
        return records.work.worked(assignment.task(null), checked(actor, assignmentId, Rules.FREE));
    }

    public List<SetWork.Move> moves(@Nullable Account actor, String assignmentId, String studentId) {
        Assignment assignment = records.setBy(actor, assignmentId);
        Submission submission = submission(assignment, studentId);
        return records.work.moves(submission.account(), assignment.task(submission.seed()));
    }

    /** A student's sheet as it stood after this many of their moves. */
    public Sitting replay(@Nullable Account actor, String assignmentId, String studentId, int moves) {
        Assignment assignment = records.setBy(actor, assignmentId);
        Submission submission = submission(assignment, studentId);
        return records.work.look(
                submission.account(),
                assignment.task(submission.seed()),
                checked(actor, assignmentId, assignment.terms().rules(true, true, true)),
                moves);
    }

    /** Sets a student's marks, or with null goes back to those that they earned. */
    public void override(@Nullable Account actor, String assignmentId, String studentId, @Nullable Double marks) {
        Assignment assignment = records.setBy(actor, assignmentId);
        if (marks != null && !(marks >= 0 && marks <= assignment.terms().points())) {
            throw new InvalidInput(
                    "classroom.range",
                    Text.of("teach.override"),
                    0,
                    assignment.terms().points());
        }
        String account = submission(assignment, studentId).account();
        records.sql
                .sql("update submission set override = ? where assignment = ? and account = ?")
                .param(marks)
                .param(assignmentId)
                .param(account)
                .update();
    }

    /** What {@link #remark} would change. */
    public List<Change> previewRemark(@Nullable Account actor, String assignmentId, double tolerance) {
        Assignment now = records.setBy(actor, assignmentId);
        Gradebook before = book(now.classId(), List.of(now));
        Gradebook after = book(
                now.classId(),
                List.of(new Assignment(now.id(), now.classId(), now.terms().withTolerance(tolerance))));
        return before.students().stream()
                .map(student -> new Change(student, before.of(student, now), after.of(student, now)))
                .filter(change -> !change.before.marks().equals(change.after.marks()))
                .toList();
    }

    /** Marks every entry again, and all that are still to come, to another tolerance. Overrides stand. */
    public void remark(@Nullable Account actor, String assignmentId, double tolerance) {
        Assignments.store(
                records,
                assignmentId,
                records.setBy(actor, assignmentId).terms().withTolerance(tolerance));
    }

    private Supplier<Rules> checked(@Nullable Account actor, String assignmentId, Rules rules) {
        return () -> {
            records.setBy(actor, assignmentId);
            return rules;
        };
    }

    private Submission submission(Assignment assignment, String studentId) {
        return Submission.drawn(
                records,
                assignment,
                records.student(assignment.classId(), studentId).joinedAccount());
    }

    private Gradebook book(String classId, List<Assignment> assignments) {
        return new Gradebook(
                records.roster(classId),
                assignments,
                assignments.stream().collect(Collectors.toMap(Assignment::id, grades::of)));
    }
}
