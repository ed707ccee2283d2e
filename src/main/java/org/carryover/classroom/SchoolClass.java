package org.carryover.classroom;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import org.carryover.structure.InvalidInput;
import org.carryover.structure.Spelling;

/** A class, with the code that students join it by. Its times are in its own zone. */
public record SchoolClass(String id, String teacher, String name, ZoneId zone, String code) {
    private static final DateTimeFormatter SHOWN =
            DateTimeFormatter.ofPattern("EEE d MMM yyyy, HH:mm z", Locale.ENGLISH);

    /** Reads a date and a time of day, such as 2030-01-31T17:00. */
    public Instant time(String typed) {
        try {
            return LocalDateTime.parse(typed.strip().replace(' ', 'T'))
                    .atZone(zone)
                    .toInstant();
        } catch (DateTimeException unreadable) {
            throw new InvalidInput("classroom.time", Spelling.excerpt(typed));
        }
    }

    /** As {@link #time} reads it. */
    public String typed(Instant time) {
        return LocalDateTime.ofInstant(time, zone)
                .truncatedTo(ChronoUnit.MINUTES)
                .toString();
    }

    public String shown(Instant time) {
        return SHOWN.format(time.atZone(zone));
    }
}
