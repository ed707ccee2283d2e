package org.carryover.classroom;

import java.util.Optional;
import org.carryover.structure.InvalidInput;
import org.jspecify.annotations.Nullable;

/**
 * A place in a class.
 *
 * @param account null until they join; until then {@code login} is empty
 * @param imported whether the line came from the school's system, and so can be exported to it
 */
public record Student(String id, @Nullable String account, String login, RosterLine line, boolean imported) {
    public boolean hasJoined() {
        return account != null;
    }

    String joinedAccount() {
        return Optional.ofNullable(account).orElseThrow(() -> new InvalidInput("classroom.not-joined", line.name()));
    }
}
