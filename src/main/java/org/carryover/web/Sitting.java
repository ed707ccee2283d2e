package org.carryover.web;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.carryover.course.ProblemFile;
import org.carryover.marking.Attempt;
import org.carryover.marking.Comma;
import org.carryover.marking.Exercise;
import org.carryover.marking.Guided;
import org.carryover.marking.Unaided;
import org.carryover.methods.Method;
import org.carryover.methods.Methods;
import org.carryover.worksheet.Step;
import org.carryover.worksheet.Worksheet;
import org.jspecify.annotations.Nullable;

/** One visitor's work on one problem. Each mode keeps its own place. */
final class Sitting {
    /** Named in lower case in addresses and on the wire. */
    enum Mode {
        WATCH,
        GUIDED,
        CHECK
    }

    final ProblemFile file;
    /** Those that take the problem, with the reference solver last. */
    final List<Method> methods;

    private final Comma comma;
    private Exercise exercise;
    private Worksheet watched;
    private Mode mode = Mode.WATCH;
    private int position;
    private @Nullable Guided guided;
    private @Nullable Unaided unaided;
    boolean tensionSide = true;

    Sitting(ProblemFile file, Comma comma) {
        this.file = file;
        this.comma = comma;
        exercise = new Exercise(file.problem(), file.lessonMethod(), file.options());
        watched = exercise.sheet(Map.of());
        methods = Methods.taking(file.problem());
    }

    Mode mode() {
        return mode;
    }

    void switchTo(String name) {
        mode = Arrays.stream(Mode.values())
                .filter(each -> each.name().equalsIgnoreCase(name))
                .findFirst()
                .orElse(mode);
    }

    Exercise exercise() {
        return attempt().map(Attempt::exercise).orElse(exercise);
    }

    /** Empty while watching. */
    Optional<Attempt> attempt() {
        return switch (mode) {
            case WATCH -> Optional.empty();
            case GUIDED -> Optional.of(guided());
            case CHECK -> Optional.of(unaided());
        };
    }

    Guided guided() {
        if (guided == null) {
            guided = new Guided(exercise, comma);
        }
        return guided;
    }

    Unaided unaided() {
        if (unaided == null) {
            unaided = new Unaided(exercise, comma);
        }
        return unaided;
    }

    Worksheet sheet() {
        return attempt().map(Attempt::sheet).orElse(watched);
    }

    List<Step> stepsInView() {
        return attempt().map(Attempt::steps).orElseGet(() -> watched.steps().subList(0, position + 1));
    }

    void watch(int step) {
        position = Math.max(0, Math.min(step, watched.steps().size() - 1));
    }

    /** Starts afresh. If the sheet cannot be written, this throws and nothing changes. */
    void set(Method method, Map<String, String> options) {
        use(new Exercise(file.problem(), method, options));
        guided = null;
        unaided = null;
        position = 0;
    }

    void restart() {
        switch (mode) {
            case WATCH -> position = 0;
            case GUIDED -> guided = null;
            case CHECK -> unaided = null;
        }
    }

    void takeOtherConvention() {
        if (mode == Mode.GUIDED) {
            guided = guided().inOtherConvention();
        } else if (mode == Mode.CHECK) {
            unaided = unaided().inOtherConvention();
        }
        use(exercise());
    }

    private void use(Exercise another) {
        watched = another.sheet(Map.of());
        exercise = another;
    }
}
