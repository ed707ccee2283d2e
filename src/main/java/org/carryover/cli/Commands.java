package org.carryover.cli;

import java.io.PrintWriter;
import picocli.CommandLine;

/** The command line. */
@CommandLine.Command(
        name = "carryover",
        resourceBundle = "messages.cli",
        subcommands = {
            Solve.class,
            Check.class,
            Validate.class,
            ListMethods.class,
            Backup.class,
            MoveToPostgresql.class,
            ResetPassword.class
        })
public final class Commands {
    @CommandLine.Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = CommandLine.ScopeType.INHERIT)
    boolean help;

    private Commands() {}

    /** Returns the exit status. */
    public static int run(PrintWriter out, PrintWriter err, String... arguments) {
        int status = new CommandLine(new Commands())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setOut(out)
                .setErr(err)
                .execute(arguments);
        out.flush();
        err.flush();
        return status;
    }
}
