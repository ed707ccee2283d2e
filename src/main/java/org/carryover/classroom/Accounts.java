package org.carryover.classroom;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.carryover.progress.Digest;
import org.carryover.progress.Stored;
import org.carryover.structure.InvalidInput;
import org.jspecify.annotations.Nullable;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.authentication.dao.DaoAuthenticationProvider;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.core.userdetails.User;
import org.springframework.security.core.userdetails.UsernameNotFoundException;
import org.springframework.security.crypto.factory.PasswordEncoderFactories;
import org.springframework.security.crypto.password.PasswordEncoder;

/** Signing in, and the one-time links that make teachers and set passwords. There is no default password. */
public final class Accounts {
    private static final PasswordEncoder ENCODER = PasswordEncoderFactories.createDelegatingPasswordEncoder();
    private static final int SHORTEST_PASSWORD = 8;

    /** bcrypt reads no more. */
    private static final int MOST_PASSWORD_BYTES = 72;

    private static final Duration TICKET_LIFE = Duration.ofDays(7);
    private static final String SESSION = "SESSION";

    /** What a one-time link is for. */
    public enum Purpose {
        FIRST_TEACHER,
        TEACHER,
        PASSWORD
    }

    /** What someone types to make an account. */
    public record Newcomer(String name, String login, String password) {}

    private final Records records;
    private final DaoAuthenticationProvider passwords;

    Accounts(Records records) {
        this.records = records;
        passwords = new DaoAuthenticationProvider(login -> records.sql
                .sql("select password from account where login = ?")
                .param(login)
                .query(String.class)
                .optional()
                .map(hash -> User.withUsername(login).password(hash).build())
                .orElseThrow(() -> new UsernameNotFoundException(login)));
        passwords.setPasswordEncoder(ENCODER);
    }

    /** The account as it stands now. */
    public Account own(@Nullable Account actor) {
        return records.signedIn(actor);
    }

    /** The account takes over the browser's work as a guest. Others at the same address are never locked out. */
    public Account signIn(String login, String password, Caller caller) {
        String name = normal(login);
        Account account = new Limiter(records)
                .guard(
                        Map.of("login " + name + " " + caller.address(), 8, "login " + name, 40),
                        () -> isPassword(name, password) ? records.account("login", name) : Optional.empty(),
                        "classroom.wrong-password");
        records.progress.adopt(caller.guest(), account.id());
        return account;
    }

    /** The token for a browser's cookie. It is kept in the database, so a restart or another instance knows it too. */
    public String openSession(@Nullable Account actor) {
        return ticket(SESSION, records.signedIn(actor).id());
    }

    /** Empty once the session has ended or run out. */
    public Optional<Account> inSession(String token) {
        return records.sql
                .sql("select account from ticket where id = ? and purpose = ? and expires > ?")
                .params(Digest.of(token), SESSION, records.clock.millis())
                .query(String.class)
                .optional()
                .flatMap(id -> records.account("id", id));
    }

    public void endSession(String token) {
        records.sql
                .sql("delete from ticket where id = ? and purpose = ?")
                .params(Digest.of(token), SESSION)
                .update();
    }

    /** The token for the link that the server prints; empty once there is a teacher. */
    public Optional<String> firstTeacherToken() {
        return hasTeacher() ? Optional.empty() : Optional.of(ticket(Purpose.FIRST_TEACHER, null));
    }

    /** The token of a link that makes one more teacher. */
    public String invite(@Nullable Account actor) {
        records.teacher(actor);
        return ticket(Purpose.TEACHER, null);
    }

    /** For the command line, where whoever can read the database may set any password. */
    public String passwordTokenFor(String login) {
        return ticket(
                Purpose.PASSWORD,
                records.account("login", normal(login))
                        .orElseThrow(() -> new InvalidInput("classroom.no-account", login))
                        .id());
    }

    /** Empty if the link is unknown, used or out of date. */
    public Optional<Purpose> purposeOf(String token) {
        return records.sql
                .sql("select purpose from ticket where id = ? and expires > ?")
                .params(Digest.of(token), records.clock.millis())
                .query(String.class)
                .optional()
                .filter(purpose -> !purpose.equals(SESSION))
                .map(Purpose::valueOf)
                .filter(purpose -> purpose != Purpose.FIRST_TEACHER || !hasTeacher());
    }

    /** Uses up a link. One for a password reads nothing else of the form. If the form is refused, the link still works. */
    public Account redeem(String token, Newcomer form, Caller caller) {
        String hash = hash(form.password());
        Account account = records.atomically(() -> {
            Purpose purpose = purposeOf(token).orElseThrow(Denied::new);
            Optional<String> owner = records.sql
                    .sql("select account from ticket where id = ?")
                    .param(Digest.of(token))
                    .query(String.class)
                    .optional();
            if (records.sql
                            .sql("delete from ticket where id = ?")
                            .param(Digest.of(token))
                            .update()
                    == 0) {
                throw new Denied();
            }
            return purpose == Purpose.PASSWORD ? setPassword(owner.orElseThrow(), hash) : create(form, hash, true);
        });
        records.progress.adopt(caller.guest(), account.id());
        return account;
    }

    /** Every other session of the account ends. */
    public Account changePassword(@Nullable Account actor, String old, String password, Caller caller) {
        return setPassword(signIn(records.signedIn(actor).login(), old, caller).id(), hash(password));
    }

    /** The account's own data, as JSON. */
    public String export(@Nullable Account actor) {
        Account account = records.signedIn(actor);
        List<String> classes =
                records.attendedBy(account).stream().map(SchoolClass::name).toList();
        return "{\"name\":%s,\"login\":%s,\"classes\":%s,\"work\":%s}"
                .formatted(
                        Stored.write(account.name()),
                        Stored.write(account.login()),
                        Stored.write(classes),
                        records.progress.export(account.id()));
    }

    Account create(Newcomer form, String hash, boolean teacher) {
        var account = new Account(
                Records.random(16),
                normal(Records.words(form.login(), "teach.login")),
                Records.words(form.name(), "teach.your-name"),
                teacher,
                Records.random(16));
        if (records.sql
                        .sql(
                                "insert into account (id, login, name, password, teacher, stamp) values (?, ?, ?, ?, ?, ?) on conflict (login) do nothing")
                        .params(account.id(), account.login(), account.name(), hash, teacher, account.stamp())
                        .update()
                == 0) {
            throw new InvalidInput("classroom.login-taken", account.login());
        }
        return account;
    }

    String ticket(Purpose purpose, @Nullable String account) {
        return ticket(purpose.name(), account);
    }

    private String ticket(String purpose, @Nullable String account) {
        String token = Records.random(32);
        records.sql
                .sql("delete from ticket where expires <= ?")
                .param(records.clock.millis())
                .update();
        records.sql
                .sql("insert into ticket (id, purpose, expires, account) values (?, ?, ?, ?)")
                .params(Digest.of(token), purpose, records.clock.millis() + TICKET_LIFE.toMillis())
                .param(account)
                .update();
        return token;
    }

    /** It is slow on purpose, so call it outside any transaction. */
    static String hash(String password) {
        if (password.length() < SHORTEST_PASSWORD
                || password.getBytes(StandardCharsets.UTF_8).length > MOST_PASSWORD_BYTES) {
            throw new InvalidInput("classroom.password", SHORTEST_PASSWORD, MOST_PASSWORD_BYTES);
        }
        return ENCODER.encode(password);
    }

    private Account setPassword(String id, String hash) {
        records.sql
                .sql("update account set password = ?, stamp = ? where id = ?")
                .params(hash, Records.random(16), id)
                .update();
        records.sql.sql("delete from ticket where account = ?").param(id).update();
        return records.account("id", id).orElseThrow();
    }

    private boolean isPassword(String login, String password) {
        try {
            return passwords
                    .authenticate(UsernamePasswordAuthenticationToken.unauthenticated(login, password))
                    .isAuthenticated();
        } catch (AuthenticationException | IllegalArgumentException wrong) {
            return false;
        }
    }

    private boolean hasTeacher() {
        return records.sql
                        .sql("select count(*) from account where teacher")
                        .query(Long.class)
                        .single()
                > 0;
    }

    private static String normal(String login) {
        return login.replace("\0", "").strip().toLowerCase(Locale.ROOT);
    }
}
