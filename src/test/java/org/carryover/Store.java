package org.carryover;

import com.zaxxer.hikari.HikariDataSource;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.carryover.progress.Database;

/** The two sorts of database. */
public enum Store {
    SQLITE,
    POSTGRESQL;

    /** Makes an empty database. Each call of the result opens it anew. */
    public Supplier<HikariDataSource> create(Path folder) {
        if (this == SQLITE) {
            return () -> Database.in(folder.resolve("made on demand?"));
        }
        String url = Postgres.shared().newDatabase();
        return () -> Database.at(url, null, null);
    }
}
