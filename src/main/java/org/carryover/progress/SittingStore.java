package org.carryover.progress;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.sql.DataSource;
import org.carryover.course.ProblemFile;
import org.carryover.marking.Comma;
import org.carryover.methods.Methods;
import org.carryover.structure.UnitSystem;
import org.carryover.worksheet.Skill;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/** The tables of sittings, their actions and their entries. */
final class SittingStore {

    /** A sitting, stored or not yet. */
    record Row(String id, String learner, Task task, Comma comma, Mode mode, int position) {}

    private final JdbcClient sql;
    private final TransactionTemplate transaction;
    private final Clock clock;

    SittingStore(DataSource database, Clock clock) {
        this.clock = clock;
        sql = JdbcClient.create(database);
        transaction = new TransactionTemplate(new JdbcTransactionManager(database));
    }

    Instant now() {
        return clock.instant();
    }

    /** The learner's sitting for this very task, or a fresh one. Two tabs arrive at the same id without storing it. */
    Row exactly(String learner, Task task, Comma comma, Mode mode) {
        String id = Digest.of(learner + task.digest());
        Optional<Row> stored = byId(id);
        // A guest's sitting keeps its id when an account takes it over.
        while (stored.filter(row -> !row.learner.equals(learner)).isPresent()) {
            id = Digest.of(id);
            stored = byId(id);
        }
        return stored.orElse(new Row(id, learner, task, comma, mode, 0));
    }

    private Optional<Row> byId(String id) {
        return sql.sql("select * from sitting where id = ?")
                .param(id)
                .query(SittingStore::row)
                .optional();
    }

    /** The one last touched at a place. */
    Optional<Row> latest(String learner, String place) {
        return sql.sql("select * from sitting where learner = ? and place = ? order by touched desc limit 1")
                .params(learner, place)
                .query(SittingStore::row)
                .optional();
    }

    void save(Row row, Mode mode, int position) {
        Task task = row.task;
        Skill drill = task.drill();
        sql.sql("""
                insert into sitting (id, learner, place, problem, seed, units, method, options, drill, drill_count, comma, mode, step, touched)
                values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)
                on conflict (id) do update set mode = excluded.mode, step = excluded.step, touched = excluded.touched
                """)
                .params(
                        row.id,
                        row.learner,
                        task.place(),
                        task.file().text(),
                        task.file().seed().map(String::valueOf).orElse(""),
                        task.file().system().id(),
                        task.method().id(),
                        json(task.options()),
                        drill == null ? "" : drill.key(),
                        task.count(),
                        row.comma.name(),
                        mode.id(),
                        position,
                        clock.millis())
                .update();
    }

    /** All or nothing. It fails if the sitting already has an action with this number. */
    void append(Row row, int number, Action action, List<Marked> marked, int position, boolean finished) {
        transaction.executeWithoutResult(status -> {
            save(row, action.mode(), position);
            sql.sql(
                            "insert into action (sitting, number, mode, type, value, entries, made) values (?, ?, ?, ?, ?, ?, ?)")
                    .params(
                            row.id,
                            number,
                            action.mode().id(),
                            action.type(),
                            action.value(),
                            json(action.entries()),
                            action.made().toEpochMilli())
                    .update();
            marked.forEach(entry -> sql.sql(
                            "insert into entry (sitting, number, cell, typed, verdict, skill, clean, mistake) values (?, ?, ?, ?, ?, ?, ?, ?)")
                    .params(row.id, number, entry.cell(), entry.typed(), entry.verdict(), entry.skill())
                    .param(entry.clean())
                    .param(entry.mistake())
                    .update());
            if (finished) {
                sql.sql("update sitting set finished = true where id = ?")
                        .param(row.id)
                        .update();
            }
        });
    }

    List<Action> actions(Row row, int from) {
        return sql.sql("select * from action where sitting = ? and number >= ? order by number")
                .params(row.id, from)
                .query((found, index) -> new Action(
                        Mode.named(found.getString("mode")).orElseThrow(),
                        found.getString("type"),
                        found.getString("value"),
                        map(found.getString("entries")),
                        Instant.ofEpochMilli(found.getLong("made"))))
                .list();
    }

    private static Row row(ResultSet found, int index) throws SQLException {
        ProblemFile usual = ProblemFile.parse(found.getString("problem"));
        String seed = found.getString("seed");
        String drill = found.getString("drill");
        var task = new Task(
                found.getString("place"),
                (seed.isEmpty() ? usual : usual.drawn(Long.parseLong(seed)))
                        .in(UnitSystem.named(found.getString("units")).orElseThrow()),
                Methods.named(found.getString("method")),
                map(found.getString("options")),
                drill.isEmpty() ? null : new Skill(drill),
                found.getInt("drill_count"));
        return new Row(
                found.getString("id"),
                found.getString("learner"),
                task,
                Comma.valueOf(found.getString("comma")),
                Mode.named(found.getString("mode")).orElseThrow(),
                found.getInt("step"));
    }

    private static String json(Map<String, String> map) {
        return Stored.write(map);
    }

    private static Map<String, String> map(String json) {
        return Stored.map(json);
    }
}
