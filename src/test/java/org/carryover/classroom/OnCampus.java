package org.carryover.classroom;

import com.zaxxer.hikari.HikariDataSource;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Locale;
import java.util.Map;
import org.carryover.Samples;
import org.carryover.Store;
import org.carryover.progress.Sitting;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A fresh {@link Campus} for each test. */
abstract class OnCampus {
    @TempDir
    Path folder;

    HikariDataSource database;
    Campus campus;
    School school;

    Store store() {
        return Store.SQLITE;
    }

    @BeforeEach
    void open() {
        database = store().create(folder).get();
        campus = new Campus(database, Instant.parse("2030-01-07T10:00:00Z"));
        school = campus.school;
    }

    @AfterEach
    void close() {
        database.close();
    }

    /** Enters a multiple of the cell's true value. */
    static void enter(Sitting sitting, String id, double times) {
        sitting.perform(
                "enter",
                "",
                Map.of(
                        id,
                        String.format(
                                Locale.ROOT,
                                "%.5f",
                                times * Samples.cell(sitting.sheet(), id).number())));
    }
}
