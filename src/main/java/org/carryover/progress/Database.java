package org.carryover.progress;

import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.carryover.structure.InvalidInput;
import org.flywaydb.core.Flyway;

/** Opens the store, and brings its tables up to date. */
public final class Database {
    private Database() {}

    /** The SQLite file in a folder, both made if they are not there. */
    public static HikariDataSource in(Path folder) {
        try {
            Files.createDirectories(folder);
        } catch (IOException unwritable) {
            throw new InvalidInput("progress.no-folder", folder.toAbsolutePath());
        }
        var database = new HikariDataSource();
        database.setJdbcUrl("jdbc:sqlite:" + folder.resolve("carryover.db").toUri());
        // A commit is on disk when it returns. With more than one connection, writers would fail instead of waiting.
        database.addDataSourceProperty("journal_mode", "WAL");
        database.addDataSourceProperty("synchronous", "FULL");
        database.addDataSourceProperty("foreign_keys", "true");
        database.setMaximumPoolSize(1);
        // With no patterns ignored, a database that a later release has migrated is refused.
        Flyway.configure()
                .dataSource(database)
                .ignoreMigrationPatterns(new String[0])
                .load()
                .migrate();
        return database;
    }
}
