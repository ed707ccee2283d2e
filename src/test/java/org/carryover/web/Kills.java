package org.carryover.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.carryover.Samples;
import org.carryover.classroom.Assignment;
import org.carryover.classroom.Campus;
import org.carryover.classroom.School;
import org.carryover.progress.Database;

/** Kills the server outright while students are entering values, and looks for every entry that it had acknowledged. */
final class Kills {
    private static final int STUDENTS = 6;

    private Kills() {}

    /** Returns how many moves were acknowledged. It throws if one is lost. */
    static int survive(int kills) {
        Path folder = Server.newFolder();
        var random = new Random(1);
        Campus campus;
        Assignment set;
        List<Script> scripts;
        try (var database = Database.in(folder)) {
            campus = new Campus(database, Instant.now());
            set = campus.assign(Samples.frame(3, 2));
            scripts = campus.enrol(STUDENTS).stream()
                    .map(student -> Script.of(campus, student, set))
                    .toList();
        }
        int[] done = new int[STUDENTS];
        int acknowledged = 0;
        ExecutorService students = Executors.newFixedThreadPool(STUDENTS);
        for (int kill = 0; kill < kills; kill++) {
            var answered = new java.util.concurrent.Semaphore(0);
            var working = new ArrayList<CompletableFuture<Integer>>();
            try (var server = new Server(folder, "--carryover.request-limit=100000")) {
                for (int i = 0; i < STUDENTS; i++) {
                    Script script = scripts.get(i);
                    var tab = new Tab(server, "work/" + set.id(), script.session());
                    List<Script.Move> left =
                            script.moves().subList(done[i], script.moves().size());
                    working.add(CompletableFuture.supplyAsync(() -> untilItDies(tab, left, answered), students));
                }
                answered.drainPermits();
                assertThat(answered.tryAcquire(20 + random.nextInt(60), 60, TimeUnit.SECONDS))
                        .as("students are at work")
                        .isTrue();
            } catch (InterruptedException stopped) {
                throw new IllegalStateException(stopped);
            }
            try (var database = Database.in(folder)) {
                for (int i = 0; i < STUDENTS; i++) {
                    int told = working.get(i).join();
                    int stored = scripts.get(i).stored(School.on(database, Clock.systemUTC()), campus, set);
                    assertThat(stored).isBetween(done[i] + told, done[i] + told + 1);
                    acknowledged += told;
                    done[i] = stored;
                }
            }
        }
        students.shutdown();
        return acknowledged;
    }

    private static int untilItDies(Tab tab, List<Script.Move> moves, java.util.concurrent.Semaphore answered) {
        for (int i = 0; i < moves.size(); i++) {
            try {
                tab.act(moves.get(i).type(), moves.get(i).entries());
                answered.release();
            } catch (UncheckedIOException dead) {
                return i;
            }
        }
        return moves.size();
    }
}
