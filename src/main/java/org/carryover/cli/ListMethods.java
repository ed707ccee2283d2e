package org.carryover.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.carryover.course.ProblemFile;
import org.carryover.methods.Method;
import org.carryover.methods.Methods;
import org.carryover.methods.Option;
import org.carryover.structure.Problem;
import org.carryover.structure.Refusal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** Lists the methods; for a file, which apply and why the others do not. */
@CommandLine.Command(name = "methods")
final class ListMethods extends Subcommand {
    @CommandLine.Parameters(arity = "0..1", paramLabel = "FILE")
    @Nullable
    String file;

    @Override
    Outcome run(CommandLine command) {
        var report = new Report(command, false);
        String name = file;
        if (name == null) {
            Methods.all()
                    .forEach(method -> report.say(
                            "cli.listed",
                            method.id(),
                            method.name(),
                            method.options().stream().map(Option::name).toList()));
            return Outcome.SOLVED;
        }
        return report.attempt(name, () -> {
            Problem problem = ProblemFile.read(Path.of(name)).problem();
            Outcome outcome = Outcome.REFUSED;
            for (Method method : Methods.all()) {
                Optional<Refusal> refusal = Methods.refusal(method, problem);
                if (refusal.isPresent()) {
                    report.say("cli.does-not-apply", method.id(), refusal.get().text());
                } else {
                    report.say("cli.applies", method.id());
                    outcome = Outcome.SOLVED;
                }
            }
            return outcome;
        });
    }
}
