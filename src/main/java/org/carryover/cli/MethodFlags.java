package org.carryover.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.carryover.course.ProblemFile;
import org.carryover.methods.Method;
import org.carryover.methods.Methods;
import org.carryover.structure.UnitSystem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** The flags that {@code solve} and {@code check} share. */
final class MethodFlags {
    @CommandLine.Option(names = "--method", paramLabel = "M")
    @Nullable
    String method;

    @CommandLine.Option(names = "--option", paramLabel = "K=V")
    Map<String, String> options = new LinkedHashMap<>();

    @CommandLine.Option(names = "--json")
    boolean json;

    @CommandLine.Option(names = "--seed", paramLabel = "N")
    @Nullable
    Long seed;

    @CommandLine.Option(names = "--units", paramLabel = "si|us")
    @Nullable
    UnitSystem units;

    /** The file's variant and system of units, as the flags ask. */
    ProblemFile read(String name) {
        ProblemFile file = ProblemFile.read(Path.of(name));
        ProblemFile drawn = seed == null ? file : file.drawn(seed);
        return units == null ? drawn : drawn.in(units);
    }

    Method methodFor(ProblemFile file) {
        return method == null ? file.method() : Methods.named(method);
    }
}
