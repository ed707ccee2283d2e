package org.carryover.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import org.carryover.course.ProblemFile;
import org.carryover.methods.Method;
import org.carryover.methods.Methods;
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

    Method methodFor(ProblemFile file) {
        return method == null ? file.method() : Methods.named(method);
    }
}
