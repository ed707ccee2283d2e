package org.carryover.progress;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The three ways of going through a sheet. Each keeps its own place. */
public enum Mode {
    WATCH,
    GUIDED,
    CHECK;

    public static Optional<Mode> named(String id) {
        return Arrays.stream(values())
                .filter(mode -> mode.id().equalsIgnoreCase(id))
                .findFirst();
    }

    /** As in addresses, on the wire and in the database. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
