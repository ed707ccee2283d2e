package org.carryover.cli;

import org.carryover.progress.Database;
import picocli.CommandLine;

/** Copies a data folder, or a backup, into an empty PostgreSQL database. */
@CommandLine.Command(name = "move-to-postgresql")
final class MoveToPostgresql extends Subcommand {
    @CommandLine.Mixin
    StoreFlags store = new StoreFlags();

    @Override
    Outcome run(CommandLine command) {
        var report = new Report(command, false);
        return report.attempt(store.folder.toString(), () -> {
            try (var from = store.sqlite();
                    var to = store.postgresql()) {
                report.say("cli.copied", Database.copy(from, to));
            }
            return Outcome.SOLVED;
        });
    }
}
