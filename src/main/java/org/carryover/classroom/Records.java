package org.carryover.classroom;

import com.fasterxml.jackson.core.type.TypeReference;
import java.security.SecureRandom;
import java.time.Clock;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javax.sql.DataSource;
import org.carryover.progress.Progress;
import org.carryover.progress.SetWork;
import org.carryover.progress.Stored;
import org.carryover.structure.InvalidInput;
import org.carryover.structure.Text;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/** The database and the clock, with the questions of who may do what. */
final class Records {
    private static final SecureRandom RANDOM = new SecureRandom();

    /** No letters that look like digits. */
    private static final String ALPHABET = "ABCDEFGHJKMNPQRSTUVWXYZ23456789";

    final JdbcClient sql;
    final Clock clock;
    final Progress progress;
    final SetWork work;
    private final TransactionTemplate transaction;

    Records(DataSource database, Clock clock) {
        this.clock = clock;
        sql = JdbcClient.create(database);
        progress = new Progress(database, clock);
        work = new SetWork(database, clock);
        transaction = new TransactionTemplate(new JdbcTransactionManager(database));
    }

    static String random(int letters) {
        return RANDOM.ints(letters, 0, ALPHABET.length())
                .mapToObj(i -> ALPHABET.substring(i, i + 1))
                .collect(Collectors.joining());
    }

    static long seed() {
        return RANDOM.nextLong();
    }

    /** Trimmed, on one line, and neither empty nor long. */
    static String words(String typed, String labelKey) {
        String text = typed.replaceAll("[\\p{Cc}\\s]+", " ").strip();
        if (text.isEmpty() || text.length() > 200) {
            throw new InvalidInput("classroom.words", Text.of(labelKey));
        }
        return text;
    }

    <T> T atomically(Supplier<T> change) {
        return Objects.requireNonNull(transaction.execute(status -> change.get()));
    }

    void atomically(Runnable change) {
        transaction.executeWithoutResult(status -> change.run());
    }

    Optional<Account> account(String column, String value) {
        return sql.sql("select * from account where " + column + " = ?")
                .param(value)
                .query((row, index) -> new Account(
                        row.getString("id"),
                        row.getString("login"),
                        row.getString("name"),
                        row.getBoolean("teacher"),
                        row.getString("stamp")))
                .optional();
    }

    /** The account as it is now, unless it has been deleted or its password changed. */
    Account signedIn(@Nullable Account actor) {
        return Optional.ofNullable(actor)
                .flatMap(held ->
                        account("id", held.id()).filter(now -> now.stamp().equals(held.stamp())))
                .orElseThrow(Denied::new);
    }

    Account teacher(@Nullable Account actor) {
        return Optional.of(signedIn(actor)).filter(Account::isTeacher).orElseThrow(Denied::new);
    }

    List<SchoolClass> classes(String where, String value) {
        return sql.sql("select * from class where " + where + " order by name")
                .param(value)
                .query((row, index) -> new SchoolClass(
                        row.getString("id"),
                        row.getString("teacher"),
                        row.getString("name"),
                        ZoneId.of(row.getString("zone")),
                        row.getString("code")))
                .list();
    }

    SchoolClass taughtBy(@Nullable Account actor, String classId) {
        String teacher = teacher(actor).id();
        return classes("id = ?", classId).stream()
                .filter(found -> found.teacher().equals(teacher))
                .findFirst()
                .orElseThrow(Denied::new);
    }

    List<SchoolClass> attendedBy(@Nullable Account actor) {
        return classes(
                "id in (select class from member where account = ?)",
                signedIn(actor).id());
    }

    List<Student> roster(String classId) {
        return sql.sql(
                        "select member.*, account.login from member left join account on account.id = member.account where class = ? order by lower(member.name)")
                .param(classId)
                .query((row, index) -> new Student(
                        row.getString("id"),
                        row.getString("account"),
                        Objects.requireNonNullElse(row.getString("login"), ""),
                        new RosterLine(
                                row.getString("name"),
                                row.getString("email"),
                                row.getString("id_number"),
                                row.getString("canvas_id"),
                                row.getString("sis_login"),
                                row.getString("section")),
                        row.getBoolean("imported")))
                .list();
    }

    Student student(String classId, String memberId) {
        return roster(classId).stream()
                .filter(student -> student.id().equals(memberId))
                .findFirst()
                .orElseThrow(Denied::new);
    }

    List<Assignment> assignments(String column, String value) {
        return sql.sql("select * from assignment where " + column + " = ? order by made, id")
                .param(value)
                .query((row, index) -> new Assignment(
                        row.getString("id"),
                        row.getString("class"),
                        Stored.read(row.getString("terms"), new TypeReference<Terms>() {})))
                .list();
    }

    Assignment assignment(String id) {
        return assignments("id", id).stream().findFirst().orElseThrow(Denied::new);
    }

    Assignment setBy(@Nullable Account actor, String assignmentId) {
        Assignment assignment = assignment(assignmentId);
        taughtBy(actor, assignment.classId());
        return assignment;
    }
}
