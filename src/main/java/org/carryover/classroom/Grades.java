package org.carryover.classroom;

import com.fasterxml.jackson.core.type.TypeReference;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.carryover.progress.Result;
import org.carryover.progress.SetWork;
import org.carryover.progress.Stored;
import org.carryover.progress.Task;
import org.jspecify.annotations.Nullable;

/** Works out grades from the stored actions, and keeps each until its work or its terms change. */
record Grades(Records records) {
    Grade of(Assignment assignment, Submission submission) {
        return of(
                assignment,
                submission,
                records.work.activity(assignment.place()).get(submission.account()));
    }

    /** By account. */
    Map<String, Grade> of(Assignment assignment) {
        Map<String, SetWork.Activity> activity = records.work.activity(assignment.place());
        return Submission.allOf(records, assignment).values().stream()
                .collect(Collectors.toMap(
                        Submission::account,
                        submission -> of(assignment, submission, activity.get(submission.account()))));
    }

    void prepare(Instant from, Instant until) {
        Set<String> places = records.work.placesTouchedSince(from);
        for (String id : records.sql
                .sql("select id from assignment order by made desc")
                .query(String.class)
                .set()) {
            if (places.contains(Assignment.placeOf(id))) {
                records.assignments("id", id).forEach(assignment -> prepare(assignment, until));
            }
        }
    }

    private void prepare(Assignment assignment, Instant until) {
        Map<String, SetWork.Activity> activities = records.work.activity(assignment.place());
        for (Submission submission : Submission.allOf(records, assignment).values()) {
            SetWork.Activity activity = activities.get(submission.account());
            if (activity != null
                    && !activity.last().isAfter(until)
                    && !inputs(assignment, submission, activity).equals(submission.gradedOn())) {
                result(assignment, submission, activity);
            }
        }
    }

    private static String inputs(Assignment assignment, Submission submission, SetWork.Activity activity) {
        return activity.actions() + " " + assignment.terms().tolerance() + " "
                + submission.deadline(assignment.terms());
    }

    private Grade of(Assignment assignment, Submission submission, SetWork.@Nullable Activity activity) {
        Instant deadline = submission.deadline(assignment.terms());
        Result result = activity == null ? Grade.NONE.result() : result(assignment, submission, activity);
        Double override = submission.override();
        return new Grade(
                override != null
                        ? OptionalDouble.of(override)
                        : activity == null
                                ? OptionalDouble.empty()
                                : OptionalDouble.of(Math.round(100
                                                * result.share()
                                                * assignment.terms().points())
                                        / 100.0),
                activity != null && activity.last().isAfter(deadline),
                override != null,
                submission.extension(),
                result);
    }

    /** Going on after the deadline never lowers a grade: the best of each day's work, less that day's penalty, counts. */
    private Result result(Assignment assignment, Submission submission, SetWork.Activity activity) {
        Terms terms = assignment.terms();
        Instant deadline = submission.deadline(terms);
        String inputs = inputs(assignment, submission, activity);
        if (inputs.equals(submission.gradedOn())) {
            return Stored.read(submission.grade(), new TypeReference<Result>() {});
        }
        Task task = assignment.task(submission.seed());
        Function<Instant, Result> by =
                time -> records.work.result(submission.account(), task, terms.rules(true, true, false), time);
        Result whole = by.apply(Instant.MAX);
        double share = whole.share() * terms.kept(activity.last(), deadline);
        for (Instant day = deadline;
                terms.latePenalty() > 0 && day.isBefore(activity.last()) && terms.kept(day, deadline) > 0;
                day = day.plus(Duration.ofDays(1))) {
            share = Math.max(share, by.apply(day).share() * terms.kept(day, deadline));
        }
        var result = new Result(share, whole.slips(), whole.mistakes());
        records.sql
                .sql("update submission set grade = ?, graded_on = ? where assignment = ? and account = ?")
                .params(Stored.write(result), inputs, assignment.id(), submission.account())
                .update();
        return result;
    }
}
