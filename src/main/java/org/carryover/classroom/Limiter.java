package org.carryover.classroom;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.carryover.progress.Digest;
import org.carryover.structure.InvalidInput;

/** Slows guessing. Only failures count, and they are counted in the database, so that every instance sees them. */
record Limiter(Records records) {
    private static final Duration WINDOW = Duration.ofMinutes(15);

    /**
     * Tries something, unless any of its sources has failed too often of late.
     *
     * @param limits the most failures for each source
     */
    <T> T guard(Map<String, Integer> limits, Supplier<Optional<T>> attempt, String failureKey) {
        long now = records.clock.millis();
        limits.forEach((source, most) -> {
            if (records.sql
                            .sql("select count(*) from failure where source = ? and made > ?")
                            .params(Digest.of(source), now - WINDOW.toMillis())
                            .query(Long.class)
                            .single()
                    >= most) {
                throw new InvalidInput("classroom.too-many", WINDOW.toMinutes());
            }
        });
        return attempt.get().orElseThrow(() -> {
            records.sql
                    .sql("delete from failure where made <= ?")
                    .param(now - WINDOW.toMillis())
                    .update();
            limits.keySet()
                    .forEach(source -> records.sql
                            .sql("insert into failure (source, made) values (?, ?)")
                            .params(Digest.of(source), now)
                            .update());
            return new InvalidInput(failureKey);
        });
    }
}
