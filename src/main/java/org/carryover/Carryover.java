package org.carryover;

import org.carryover.cli.Commands;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;

/** Runs a command, or with none starts the web app. */
public final class Carryover {
    private Carryover() {}

    public static void main(String[] arguments) {
        System.exit(Commands.run(utf8(System.out), utf8(System.err), arguments));
    }

    private static PrintWriter utf8(java.io.PrintStream stream) {
        return new PrintWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), true);
    }
}
