package org.carryover;

import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.carryover.cli.Commands;
import org.carryover.web.WebApp;

/** Runs a command, or with none starts the web app. */
public final class Carryover {
    private Carryover() {}

    public static void main(String[] arguments) {
        if (Arrays.stream(arguments).allMatch(Carryover::isSetting)) {
            WebApp.start(arguments);
        } else {
            System.exit(Commands.run(utf8(System.out), utf8(System.err), arguments));
        }
    }

    private static boolean isSetting(String argument) {
        return argument.startsWith("--") && argument.contains("=");
    }

    private static PrintWriter utf8(java.io.OutputStream stream) {
        return new PrintWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), true);
    }
}
