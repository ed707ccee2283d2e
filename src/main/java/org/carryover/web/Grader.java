package org.carryover.web;

import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.TimeUnit;
import org.carryover.classroom.School;
import org.springframework.dao.DataAccessException;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Grades work once its student has paused, so that the gradebook has little left to work out when it is opened. */
@Component
final class Grader {
    private static final Duration PAUSE = Duration.ofSeconds(60);

    private final School school;
    private Instant done = Instant.EPOCH;

    Grader(School school) {
        this.school = school;
    }

    @Scheduled(fixedDelay = 20, timeUnit = TimeUnit.SECONDS)
    void grade() {
        Instant until = Instant.now().minus(PAUSE);
        try {
            school.marks().prepare(done, until);
            done = until;
        } catch (DataAccessException unreachable) {
            Failures.unforeseen(unreachable);
        }
    }
}
