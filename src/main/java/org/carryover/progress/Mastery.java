package org.carryover.progress;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.carryover.worksheet.Skill;

/**
 * How well a learner has one skill, judged on first tries.
 *
 * @param clean how many of the {@code recent} ones were right with no hint
 * @param isMastered whether the last six were all clean, and the skill has been shown in more than one problem
 * @param dueIn the time to the next review; zero once that is due
 */
public record Mastery(Skill skill, int clean, int recent, boolean isMastered, Duration dueIn) {
    private static final int RECENT = 10;
    private static final int RUN = 6;
    private static final double SOUND = 0.8;

    /** Each sound day's practice that comes when it is due earns the next, longer, rest. */
    private static final List<Integer> DAYS_OF_REST = List.of(1, 3, 7, 14, 30, 60);

    record Try(boolean clean, String sitting, Instant at) {}

    /** @param tries in order; at least one */
    static Mastery of(Skill skill, List<Try> tries, Instant now) {
        List<Try> recent = last(tries, RECENT);
        List<Try> run = last(tries, RUN);
        boolean mastered = run.size() == RUN
                && run.stream().allMatch(Try::clean)
                && tries.stream()
                                .filter(Try::clean)
                                .map(Try::sitting)
                                .distinct()
                                .count()
                        > 1;
        Duration wait = Duration.between(now, due(tries));
        return new Mastery(
                skill,
                (int) recent.stream().filter(Try::clean).count(),
                recent.size(),
                mastered,
                wait.isNegative() ? Duration.ZERO : wait);
    }

    public double strength() {
        return (double) clean / recent;
    }

    public boolean isWeak() {
        return strength() < SOUND && !isMastered;
    }

    public boolean needsReview() {
        return isWeak() || dueIn.isZero();
    }

    private static Instant due(List<Try> tries) {
        Instant due = Instant.EPOCH;
        int rests = 0;
        for (List<Try> day : tries.stream()
                .collect(Collectors.groupingBy(
                        each -> each.at.truncatedTo(ChronoUnit.DAYS), TreeMap::new, Collectors.toList()))
                .values()) {
            List<Try> closing = last(day, RECENT);
            Instant end = closing.get(closing.size() - 1).at;
            if (closing.stream().filter(Try::clean).count() < SOUND * closing.size()) {
                rests = 0;
                due = end;
            } else if (!end.isBefore(due)) {
                due = end.plus(Duration.ofDays(DAYS_OF_REST.get(Math.min(rests++, DAYS_OF_REST.size() - 1))));
            }
        }
        return due;
    }

    private static List<Try> last(List<Try> tries, int count) {
        return tries.subList(Math.max(0, tries.size() - count), tries.size());
    }
}
