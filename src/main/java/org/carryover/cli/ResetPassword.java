package org.carryover.cli;

import java.time.Clock;
import org.carryover.classroom.School;
import picocli.CommandLine;

/** Prints a one-time link that sets an account's password, for a teacher who has lost theirs. */
@CommandLine.Command(name = "reset-password")
final class ResetPassword extends Subcommand {
    @CommandLine.Parameters(paramLabel = "LOGIN")
    String login = "";

    @CommandLine.Mixin
    StoreFlags store = new StoreFlags();

    @Override
    Outcome run(CommandLine command) {
        var report = new Report(command, false);
        return report.attempt(login, () -> {
            try (var database = store.open()) {
                report.say(
                        "cli.password-link",
                        School.on(database, Clock.systemUTC()).accounts().passwordTokenFor(login));
            }
            return Outcome.SOLVED;
        });
    }
}
