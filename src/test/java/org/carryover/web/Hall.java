package org.carryover.web;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.carryover.Programs;
import org.carryover.classroom.Account;
import org.carryover.classroom.Assignment;
import org.carryover.classroom.Campus;
import org.carryover.classroom.School;
import org.carryover.course.Course;
import org.carryover.progress.Database;

/**
 * Five hundred students on one assignment, each entering a value every five seconds. They come twice: for half a minute to
 * a server that has only just started, and then for five minutes.
 */
final class Hall {
    static final int STUDENTS = 500;
    private static final long BEAT = TimeUnit.SECONDS.toNanos(5);

    /** They all open the page within this time, and start at once. */
    private static final long ARRIVAL = TimeUnit.SECONDS.toNanos(30);

    private final Queue<Double> opens = new ConcurrentLinkedQueue<>();
    private final Queue<Double> answers = new ConcurrentLinkedQueue<>();
    private final Queue<RuntimeException> errors = new ConcurrentLinkedQueue<>();
    private final Assignment set;
    private final List<Script> scripts;
    private final int seconds;

    private Hall(Campus campus, List<Account> students, int seconds) {
        this.seconds = seconds;
        set = campus.assign(
                Course.builtIn().lesson("three-spans").orElseThrow().file().text());
        scripts = students.stream()
                .map(student -> Script.of(campus, student, set))
                .toList();
    }

    static void run() {
        Path folder = Server.newFolder();
        Campus campus;
        List<Hall> halls;
        try (var database = Database.in(folder)) {
            campus = new Campus(database, Instant.now());
            List<Account> students = campus.enrol(STUDENTS);
            halls = List.of(new Hall(campus, students, 30), new Hall(campus, students, 300));
        }
        try (var server = new Server(folder, "-Xmx1g", "--server.servlet.session.timeout=1m")) {
            new Tab(server, "lesson/three-spans", "").act("show", Map.of());
            double before = liveMegabytes(server);
            halls.forEach(hall -> hall.fill(server));
            double full = liveMegabytes(server);
            sleepUntil(System.nanoTime() + TimeUnit.SECONDS.toNanos(130));
            System.out.printf(
                    Locale.ROOT,
                    "hall: live heap, MB: %.0f before, %.0f with the sheets open (%.2f each), %.0f once the sessions have run out%n",
                    before,
                    full,
                    (full - before) / STUDENTS,
                    liveMegabytes(server));
        }
        try (var database = Database.in(folder)) {
            School school = School.on(database, Clock.systemUTC());
            for (Hall hall : halls) {
                System.out.printf(
                        Locale.ROOT,
                        "hall of %d s: moves answered %d, stored %d%n",
                        hall.seconds,
                        hall.answers.size(),
                        hall.scripts.stream()
                                .mapToInt(script -> script.stored(school, campus, hall.set))
                                .sum());
            }
        }
    }

    private void fill(Server server) {
        ExecutorService threads = Executors.newFixedThreadPool(STUDENTS);
        long start = System.nanoTime();
        IntStream.range(0, STUDENTS)
                .mapToObj(i -> CompletableFuture.runAsync(
                        () -> sit(server, scripts.get(i), start + ARRIVAL * i / STUDENTS), threads))
                .toList()
                .forEach(CompletableFuture::join);
        threads.shutdown();
        System.out.printf(
                Locale.ROOT,
                "hall of %d s, ms: opening %s; answers %s; within 100 ms %.2f%%; errors %d %s%n",
                seconds,
                Benchmarks.spread(opens),
                Benchmarks.spread(answers),
                100.0 * answers.stream().filter(time -> time <= 100).count() / answers.size(),
                errors.size(),
                errors.stream().limit(1).toList());
    }

    /** An entry is timed from when it was due, so a slow answer counts against those that it holds up too. */
    private void sit(Server server, Script script, long arrival) {
        try {
            sleepUntil(arrival);
            var tab = new Tab(server, "work/" + set.id(), script.session());
            tab.act("show", Map.of());
            opens.add((System.nanoTime() - arrival) / 1e6);
            long due = arrival;
            for (Script.Move move : script.moves()) {
                due += move.entries().isEmpty() ? 0 : BEAT;
                if (due - arrival > TimeUnit.SECONDS.toNanos(seconds)) {
                    break;
                }
                long from = move.entries().isEmpty() ? System.nanoTime() : due;
                sleepUntil(from);
                tab.act(move.type(), move.entries());
                answers.add((System.nanoTime() - from) / 1e6);
            }
        } catch (RuntimeException failed) {
            errors.add(failed);
        }
    }

    private static void sleepUntil(long time) {
        while (System.nanoTime() < time) {
            LockSupport.parkNanos(time - System.nanoTime());
        }
    }

    /** The histogram collects the garbage first. */
    private static double liveMegabytes(Server server) {
        try {
            Process jcmd = new ProcessBuilder(
                            Programs.JAVA.replaceFirst("java$", "jcmd"),
                            String.valueOf(server.pid()),
                            "GC.class_histogram")
                    .start();
            return Long.parseLong(new String(jcmd.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                            .replaceAll("(?s).*Total +\\d+ +(\\d+).*", "$1"))
                    / 1e6;
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
    }
}
