package org.carryover.web;

import java.util.Optional;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.carryover.classroom.Denied;
import org.carryover.structure.InvalidInput;
import org.carryover.structure.Refusal;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.transaction.TransactionException;
import org.springframework.util.StringUtils;

/** Puts what can go wrong with an action into words for whoever took it. */
final class Failures {
    private Failures() {}

    /** Empty if the action went through. */
    static Optional<String> of(Runnable action) {
        try {
            action.run();
            return Optional.empty();
        } catch (InvalidInput | Refusal | Denied declined) {
            return Optional.of(StringUtils.capitalize(String.valueOf(declined.getMessage())));
        } catch (DataAccessException | TransactionException unsaved) {
            LoggerFactory.getLogger(Failures.class)
                    .warn(
                            "An action was not stored: {}",
                            unsaved.getMostSpecificCause().toString());
            return Optional.of(Words.of("not-saved"));
        }
    }

    /** Logs a failure that nothing nearer to it has dealt with. */
    static String unforeseen(Throwable failure) {
        if (ExceptionUtils.stream(failure)
                .anyMatch(cause -> cause instanceof DataAccessException || cause instanceof TransactionException)) {
            LoggerFactory.getLogger(Failures.class)
                    .warn("The database failed: {}", ExceptionUtils.getRootCauseMessage(failure));
            return Words.of("fault.database");
        }
        LoggerFactory.getLogger(Failures.class).error("A request failed", failure);
        return Words.of("fault.other");
    }
}
