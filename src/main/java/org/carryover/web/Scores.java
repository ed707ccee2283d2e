package org.carryover.web;

import org.carryover.marking.Attempt;
import org.carryover.marking.Guided;
import org.carryover.marking.Summary;
import org.carryover.marking.Unaided;
import org.carryover.render.Prose;
import org.carryover.worksheet.Cell;
import org.carryover.worksheet.Skill;

/** An attempt's progress and summary, in words. */
final class Scores {
    private static final int MOST_TO_PRACTISE = 3;

    private Scores() {}

    static Wire.Progress progress(Attempt attempt) {
        Summary summary = attempt.summary();
        boolean summed = attempt instanceof Unaided ? summary.outOf() > 0 : attempt.isFinished();
        return new Wire.Progress(
                attempt instanceof Guided guided && guided.isStepDone(),
                attempt.fillable().isPresent(),
                attempt.flipsMostSigns(),
                attempt instanceof Guided guided && !guided.fadedSkills().isEmpty()
                        ? Words.of(
                                "faded",
                                guided.fadedSkills().stream().map(Skill::name).toList())
                        : null,
                summary.outOf() == 0 ? "" : Words.of("score", summary.marks(), summary.outOf()),
                attempt instanceof Unaided unaided
                        ? unaided.firstSlip().map(Cell::id).orElse(null)
                        : null,
                summed ? summary(summary) : null);
    }

    private static Wire.SummaryView summary(Summary summary) {
        return new Wire.SummaryView(
                Words.of("summary.score", summary.marks(), summary.outOf()),
                Words.of("summary.counts", summary.wrongTries(), summary.hints(), summary.reveals()),
                summary.mistakes().entrySet().stream()
                        .map(made -> made.getValue() == 1
                                ? made.getKey().plain()
                                : Words.of("summary.times", made.getKey(), made.getValue()))
                        .toList(),
                summary.practise().stream()
                        .limit(MOST_TO_PRACTISE)
                        .map(skill -> new Wire.Hint(skill.name().plain(), Prose.of(skill.idea())))
                        .toList());
    }
}
