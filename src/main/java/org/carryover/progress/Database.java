package org.carryover.progress;

import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.ResultSetMetaData;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import javax.sql.DataSource;
import org.carryover.structure.InvalidInput;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationState;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/** Opens the store, and brings its tables up to date. */
public final class Database {
    private static final String FILE = "carryover.db";

    /** Each after those that it refers to. */
    private static final List<String> TABLES = List.of(
            "sitting",
            "action",
            "entry",
            "preference",
            "account",
            "ticket",
            "class",
            "member",
            "assignment",
            "submission");

    private Database() {}

    /** The SQLite file in a folder, both made if they are not there. */
    public static HikariDataSource in(Path folder) {
        try {
            Files.createDirectories(folder);
        } catch (IOException unwritable) {
            throw new InvalidInput("progress.no-folder", folder.toAbsolutePath());
        }
        var database = new HikariDataSource();
        database.setJdbcUrl("jdbc:sqlite:" + folder.resolve(FILE).toUri());
        // A commit is on disk when it returns. With more than one connection, writers would fail instead of waiting.
        database.addDataSourceProperty("journal_mode", "WAL");
        database.addDataSourceProperty("synchronous", "FULL");
        database.addDataSourceProperty("foreign_keys", "true");
        database.setMaximumPoolSize(1);
        return migrated(database);
    }

    public static boolean existsIn(Path folder) {
        return Files.exists(folder.resolve(FILE));
    }

    /** PostgreSQL, which several instances may share. */
    public static HikariDataSource at(String url, @Nullable String user, @Nullable String password) {
        var database = new HikariDataSource();
        database.setJdbcUrl(url);
        database.setUsername(user);
        database.setPassword(password);
        database.setConnectionTimeout(5000);
        return migrated(database);
    }

    /**
     * Copies everything as it stood at one moment, while the source goes on being used. It is all or nothing.
     *
     * @return the number of rows
     * @throws InvalidInput if the target holds any data
     */
    public static long copy(DataSource from, DataSource to) {
        var reading = new TransactionTemplate(new JdbcTransactionManager(from));
        reading.setIsolationLevel(TransactionTemplate.ISOLATION_SERIALIZABLE);
        JdbcClient target = JdbcClient.create(to);
        return Objects.requireNonNull(reading.execute(read -> new TransactionTemplate(new JdbcTransactionManager(to))
                .execute(write -> {
                    if (TABLES.stream()
                            .filter(table -> !table.equals("ticket"))
                            .anyMatch(table -> count(target, table) > 0)) {
                        throw new InvalidInput("progress.not-empty");
                    }
                    target.sql("delete from ticket").update();
                    TABLES.forEach(table -> copy(table, JdbcClient.create(from), target));
                    return TABLES.stream()
                            .mapToLong(table -> count(target, table))
                            .sum();
                })));
    }

    private static void copy(String table, JdbcClient from, JdbcClient to) {
        from.sql("select * from " + table).query(row -> {
            ResultSetMetaData columns = row.getMetaData();
            JdbcClient.StatementSpec insert = to.sql("insert into " + table + " values ("
                    + String.join(", ", Collections.nCopies(columns.getColumnCount(), "?")) + ")");
            for (int i = 1; i <= columns.getColumnCount(); i++) {
                // SQLite keeps a truth value as a number.
                boolean truth =
                        row.getObject(i) != null && columns.getColumnTypeName(i).equalsIgnoreCase("boolean");
                insert = insert.param(truth ? Boolean.valueOf(row.getBoolean(i)) : row.getObject(i));
            }
            insert.update();
        });
    }

    private static long count(JdbcClient database, String table) {
        return database.sql("select count(*) from " + table).query(Long.class).single();
    }

    private static HikariDataSource migrated(HikariDataSource database) {
        try {
            Flyway migrations = Flyway.configure().dataSource(database).load();
            if (Arrays.stream(migrations.info().all())
                    .anyMatch(each -> each.getState() == MigrationState.FUTURE_SUCCESS
                            || each.getState() == MigrationState.FUTURE_FAILED)) {
                throw new InvalidInput("progress.later");
            }
            migrations.migrate();
            return database;
        } catch (RuntimeException unusable) {
            database.close();
            throw new InvalidInput(
                    "progress.no-database",
                    String.valueOf(unusable.getMessage()).lines().limit(3).collect(Collectors.joining(" ")));
        }
    }
}
